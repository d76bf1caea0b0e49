import fc from 'fast-check';
import { RulePair } from '@worker/compose/rulePair';
import { theoryOf } from '@workspace/workspace';
import { generalWorlds, ruleFigures, rulesWithPatterns, settings, whereDefined } from './arbitraries';
import { figure, meter, workspace } from './notation';
import { often, runs } from './properties';

export const allRows = (listing) => listing.rows(0, listing.count);

export function pairOf(second, first, contents = {}) {
  const theory = theoryOf(workspace(contents));
  return RulePair.of({ ...theory, second: figure(second), first: figure(first) }, meter);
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
        const pair = RulePair.of(question, meter);
        const product = pair.product();
        fc.pre(product.summary.admissible + product.summary.rejected < 120n);
        often(0.05, 'a product of several terms', product.count > 1);
        check({ question, pair, product, pick: (list) => list[choice % list.length] });
      }),
    ),
    { numRuns: runs(50) },
  );
}
