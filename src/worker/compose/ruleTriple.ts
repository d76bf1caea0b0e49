import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { inputOf } from '@engine/rewriting/rule';
import { keyGraphOf } from '@engine/ruleKeys/keyGraph';
import { choices } from '@engine/arrays';
import { forEachPair } from '@engine/fast/overlapPairs';
import { STOP } from '@engine/graph/matching';
import type { Meter } from '@engine/meter';
import {
  composeTwice,
  innerFactors,
  OTHER,
  rebracketed,
  outerFactors,
  threeSteps,
  type Bracketing,
  type OverlapPair,
  type Triple,
} from '@engine/rewriting/associativity';
import type { RuleMatch } from '@engine/rewriting/composition';
import { variantsOfFactors } from '@workspace/answers/variantPairs';
import type { Figure } from '@workspace/figure/figure';
import { Translator } from '@workspace/figure/translation';
import type { FigureTheory } from '@workspace/workspace';
import { listingOf, MAX_LISTED, measuredAs, type Listing } from '../listings/listing';
import { Tally, type CountedTerm, type Term } from '../listings/tally';
import { nameFactors, withAllPlaced, type NamedRule } from '../naming/attachment';
import { RulePair } from './rulePair';
import { tripleScene, type TripleScene } from './tripleScene';

export interface TripleQuestion extends Triple<Figure>, FigureTheory {}

export interface TripleSummary {
  readonly pairs: bigint;
  /** Text that two products share exactly when they are the same sum. */
  readonly signature: string;
  /** The key of the last term: the smallest, in which most is glued. */
  readonly lastKey?: string;
}

/** How two bracketings that are not the same sum differ. They act alike all the same. */
export interface TripleDifference {
  /** How many gluings give terms that differ only in how their condition is put. */
  readonly reworded: number;
  /** How many only one bracketing has: the other sees that their condition can never hold. */
  readonly unpaired: Readonly<Record<Bracketing, number>>;
}

interface Gluing extends OverlapPair {
  readonly named: Triple<NamedRule>;
}

const rulesOf = ({ third, second, first }: Triple<NamedRule>): Triple => ({
  third: third.rule,
  second: second.rule,
  first: first.rule,
});

/** Answers the questions about three rules in a row. */
export class RuleTriple {
  readonly translator: Translator;
  /** One for each choice of a variant of each. */
  private readonly triples: readonly Triple<NamedRule>[];

  constructor(
    private readonly question: TripleQuestion,
    private readonly meter: Meter,
  ) {
    const { third, second, first } = question;
    const translator = (this.translator = new Translator(question, [third, second, first]));
    const variants = variantsOfFactors([first, second, third], translator, meter);
    this.triples = Array.from(choices(variants), (chosen) => {
      meter.tick();
      const [p1, p2, p3] = nameFactors(
        chosen.map(({ figure }) => withAllPlaced(figure)),
        translator,
        meter,
      );
      return { third: p3, second: p2, first: p1 };
    });
  }

  /** The product in one bracketing, computed with no look at the other. */
  product(bracketing: Bracketing): Listing<TripleSummary, CountedTerm<null>> {
    const { meter } = this;
    const tally = new Tally<Gluing>(meter, (gluing) => gluing);
    this.forEachGluing(bracketing, tally.add);
    const coefficients = tally.coefficients();
    const summary = {
      pairs: tally.total,
      signature: JSON.stringify(coefficients),
      lastKey: coefficients.at(-1)?.[0],
    };
    return tally.listing(
      summary,
      measuredAs(this.translator, [this.question.third, this.question.second, this.question.first]),
      (gluing) => this.composite(bracketing, gluing).figure,
      () => null,
    );
  }

  /** The gluings that give a term, as one bracketing finds them. They are laid out as `figure`, which is that term. */
  gluingsOfTerm(
    bracketing: Bracketing,
    { key, figure }: Pick<Term, 'key' | 'figure'>,
  ): Listing<null, TripleScene> {
    const { translator, meter } = this;
    const gluings: Gluing[] = [];
    this.forEachGluing(bracketing, (found, gluing) =>
      found === key && gluings.push(gluing) >= MAX_LISTED ? STOP : undefined,
    );
    return listingOf(null, gluings, (gluing) => {
      const own = this.composite(bracketing, gluing);
      const steps = threeSteps(
        rulesOf(gluing.named),
        bracketing,
        gluing,
        translator.theory,
        inputOf(own.rule),
      );
      const partner = this.partnerOf(bracketing, gluing);
      const scene = tripleScene(gluing.named, steps, own, figure, translator, meter);
      if (partner.key === key) return scene;
      const otherTerm =
        partner.key === undefined ? 'none' : this.composite(OTHER[bracketing], partner.gluing).figure;
      return { ...scene, otherTerm };
    });
  }

  /** Pairs each gluing on the left with the same one on the right. */
  difference(): TripleDifference {
    let [paired, reworded, unpaired] = [0, 0, 0];
    this.forEachGluing('left', (key, gluing) => {
      const other = this.partnerOf('left', gluing).key;
      if (other === undefined) unpaired++;
      else paired++;
      if (other !== undefined && other !== key) reworded++;
    });
    let onTheRight = 0;
    this.forEachGluing('right', () => {
      onTheRight++;
    });
    return { reworded, unpaired: { left: unpaired, right: onTheRight - paired } };
  }

  /** A gluing as the other bracketing has it, and unless that rejects it, the key of its term there. */
  private partnerOf(bracketing: Bracketing, { named, ...pair }: Gluing): { gluing: Gluing; key?: string } {
    const [rules, { theory }] = [rulesOf(named), this.translator];
    const partner = rebracketed(rules, bracketing, pair, theory);
    const composite = composeTwice(rules, OTHER[bracketing], partner, theory)?.outer.composite;
    return { gluing: { named, ...partner }, key: composite && canonicalKey(keyGraphOf(composite)) };
  }

  private forEachGluing(
    bracketing: Bracketing,
    visit: (key: string, gluing: Gluing) => typeof STOP | undefined,
  ): void {
    let outcome: typeof STOP | undefined;
    for (const named of this.triples) {
      forEachPair(
        rulesOf(named),
        bracketing,
        this.translator.theory,
        this.meter,
        (key, pair) => (outcome = visit(key, { ...pair, named })),
      );
      if (outcome === STOP) return;
    }
  }

  private composite(bracketing: Bracketing, { named, inner, outer }: Gluing): NamedRule {
    const compose = (factors: [NamedRule, NamedRule], match: RuleMatch) =>
      new RulePair(...factors, this.translator, this.meter).composite(match);
    return compose(outerFactors(named, bracketing, compose(innerFactors(named, bracketing), inner)), outer);
  }
}
