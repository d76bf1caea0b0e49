import { forEachPair } from '@engine/fast/overlapPairs';
import { STOP } from '@engine/graph/matching';
import type { Meter } from '@engine/meter';
import {
  innerFactors,
  outerFactors,
  threeSteps,
  type Bracketing,
  type OverlapPair,
  type Triple,
} from '@engine/rewriting/associativity';
import type { RuleMatch } from '@engine/rewriting/composition';
import type { Figure } from '@workspace/figure/figure';
import { Translator } from '@workspace/figure/translation';
import type { FigureTheory } from '@workspace/workspace';
import { listingOf, MAX_LISTED, type Listing } from '../listings/listing';
import { Tally, type CountedTerm, type Term } from '../listings/tally';
import { nameFactors, type NamedRule } from '../naming/attachment';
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

/** Answers the questions about three rules in a row. */
export class RuleTriple {
  readonly translator: Translator;
  private readonly named: Triple<NamedRule>;
  private readonly rules: Triple;

  constructor(
    question: TripleQuestion,
    private readonly meter: Meter,
  ) {
    const { third, second, first } = question;
    this.translator = new Translator(question, [third, second, first]);
    const [p1, p2, p3] = nameFactors([first, second, third], this.translator);
    this.named = { third: p3, second: p2, first: p1 };
    this.rules = { third: p3.rule, second: p2.rule, first: p1.rule };
  }

  /** The product in one bracketing, computed with no look at the other. */
  product(bracketing: Bracketing): Listing<TripleSummary, CountedTerm<null>> {
    const { meter } = this;
    const tally = new Tally<OverlapPair>(meter, (pair) => pair);
    forEachPair(this.rules, bracketing, this.translator.theory, meter, tally.add);
    const coefficients = tally.coefficients();
    const summary = {
      pairs: tally.total,
      signature: JSON.stringify(coefficients),
      lastKey: coefficients.at(-1)?.[0],
    };
    return tally.listing(
      summary,
      (pair) => this.composite(bracketing, pair).figure,
      () => null,
    );
  }

  /** The gluings that give a term, as one bracketing finds them. They are laid out as `figure`, which is that term. */
  gluingsOfTerm(
    bracketing: Bracketing,
    { key, figure }: Pick<Term, 'key' | 'figure'>,
  ): Listing<null, TripleScene> {
    const { rules, named, translator, meter } = this;
    const pairs: OverlapPair[] = [];
    forEachPair(rules, bracketing, translator.theory, meter, (found, pair) =>
      found === key && pairs.push(pair) >= MAX_LISTED ? STOP : undefined,
    );
    return listingOf(null, pairs, (pair) => {
      const steps = threeSteps(rules, bracketing, pair, translator.theory);
      return tripleScene(named, steps, this.composite(bracketing, pair).inputIds, figure, translator, meter);
    });
  }

  private composite(bracketing: Bracketing, { inner, outer }: OverlapPair): NamedRule {
    const compose = (factors: [NamedRule, NamedRule], match: RuleMatch) =>
      new RulePair(...factors, this.translator, this.meter).composite(match);
    return compose(
      outerFactors(this.named, bracketing, compose(innerFactors(this.named, bracketing), inner)),
      outer,
    );
  }
}
