import fc from 'fast-check';
import { RuleProduct } from '@worker/compose/ruleProduct';
import { theoryOf } from '@workspace/workspace';
import { generalWorlds, ruleFigures, rulesWithPatterns, settings, whereDefined } from './arbitraries';
import { figure, meter, workspace } from './notation';
import { often, runs } from './properties';

export const allRows = (listing) => listing.rows(0, listing.count);

/** A product that also answers for its pairs, as the worker's calls do. */
class Product extends RuleProduct {
  scene = (match) => this.pairOf(match).scene(match);
  judge = (match) => this.pairOf(match).judge(match);
  composite = (match) => this.pairOf(match).composite(match);
  describe = (match) => this.pairOf(match).describe(match);
}

export const productOf = (question) => new Product(question, meter);

export function pairOf(second, first, contents = {}) {
  const theory = theoryOf(workspace(contents));
  return productOf({ ...theory, second: figure(second), first: figure(first) });
}

/** Pairs of rules: linear ones of some size, or small ones that clone, merge and have constraints. */
export const composeQuestions = fc.oneof(
  fc
    .tuple(settings, fc.oneof(ruleFigures(), rulesWithPatterns(2, 2)), ruleFigures())
    .map(([theory, second, first]) => ({ ...theory, second, first })),
  generalWorlds.map((world) => ({
    ...theoryOf(workspace(world)),
    second: world.rules.A,
    first: world.rules.B,
  })),
);

/** Checks random products that are small enough to go through. `pick` chooses from a list at random. */
export function forAllProducts(check) {
  fc.assert(
    fc.property(composeQuestions, fc.nat(), (question, choice) =>
      whereDefined(() => {
        const pair = productOf(question);
        const product = pair.terms();
        fc.pre(product.summary.admissible + product.summary.rejected < 120n);
        often(0.05, 'a product of several terms', product.count > 1);
        check({ question, pair, product, pick: (list) => list[choice % list.length] });
      }),
    ),
    { numRuns: runs(50) },
  );
}
