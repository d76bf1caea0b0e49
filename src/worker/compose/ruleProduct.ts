import { STOP } from '@engine/graph/matching';
import type { Meter } from '@engine/meter';
import { countOverlaps } from '@engine/rewriting/overlaps';
import { isLinear } from '@engine/rewriting/rule';
import { copyMatch, countCandidates } from '@engine/rewriting/ruleMatches';
import { areSameVariants, type NamedOverlap } from '@workspace/answers/namedOverlap';
import { variantPairs } from '@workspace/answers/variantPairs';
import { EMPTY_FIGURE, isDefinedIn, type Figure } from '@workspace/figure/figure';
import { Translator } from '@workspace/figure/translation';
import { listingOf, MAX_LISTED, measuredAs, type Listing } from '../listings/listing';
import { Tally, type CountedTerm } from '../listings/tally';
import { nameFactors, withAllPlaced } from '../naming/attachment';
import { noteOn, type ComparedTheory } from '../naming/namedObstacle';
import type { ProductMatch } from '../naming/pairing';
import { MatchClasses, type MatchClass } from './matchClasses';
import { wordsOfTerms } from './productWords';
import { RulePair, type PicturedOverlap } from './rulePair';

export interface ComposeQuestion extends ComparedTheory {
  readonly second: Figure;
  readonly first: Figure;
}

/** Where the first rule clones or merges, an overlap counts as admissible or rejected once for each choice of origins for its edges. */
export interface OverlapCounts {
  readonly overlaps: bigint;
  readonly admissible: bigint;
  readonly rejected: bigint;
}

/** A match of one of a product's pairs. It is reused, as in any enumeration. */
export interface PairedMatch {
  readonly pair: RulePair;
  readonly match: ProductMatch;
}

export const copyPaired = ({ pair, match }: PairedMatch): PairedMatch => ({ pair, match: copyMatch(match) });

/** Answers the questions about the product of two rules, which is the sum over the pairs of their variants. */
export class RuleProduct {
  readonly translator: Translator;
  readonly pairs: readonly RulePair[];
  /** In a comparison, the same product under DPO. */
  private readonly inDpo?: RuleProduct | 'not defined';

  constructor(
    private readonly question: ComposeQuestion,
    readonly meter: Meter,
  ) {
    const { second, first, compares } = question;
    const translator = (this.translator = new Translator(question, [second, first]));
    this.pairs = variantPairs(question, translator, meter).map((drawn) => {
      const [earlier, later] = nameFactors([drawn.first, drawn.second].map(withAllPlaced), translator, meter);
      return new RulePair(later, earlier, translator, meter, drawn);
    });
    if (!compares) return;
    const dpo = { ...question, semantics: 'dpo', compares: false } as const;
    const isDefined = [second, first].every((rule) => isDefinedIn(dpo, rule));
    this.inDpo = isDefined ? new RuleProduct(dpo, meter) : 'not defined';
  }

  /** The pair that an overlap is of, if the product has it. */
  pairNamed({ variants }: Pick<NamedOverlap, 'variants'>): RulePair | undefined {
    return this.pairs.find(({ drawn }) => areSameVariants(drawn.variants, variants));
  }

  pairOf(match: ProductMatch): RulePair {
    const pair = this.pairNamed(match);
    if (!pair) throw new Error('The match is of another product.');
    return pair;
  }

  /** Visits the admissible matches: one by one, or in classes where that is quicker. */
  forEach(
    inClasses: boolean,
    visit: (key: string, found: PairedMatch, size: bigint) => typeof STOP | undefined,
  ): void {
    let outcome: typeof STOP | undefined;
    for (const pair of this.pairs) {
      pair.composites[inClasses ? 'forEachClass' : 'forEach'](
        (key, match, size) => (outcome = visit(key, { pair, match }, size)),
      );
      if (outcome === STOP) return;
    }
  }

  forEachRejected(visit: (found: PairedMatch) => typeof STOP | undefined): void {
    let outcome: typeof STOP | undefined;
    for (const pair of this.pairs) {
      pair.composites.forEachRejected((match) => (outcome = visit({ pair, match })));
      if (outcome === STOP) return;
    }
  }

  /** second ⊙ first. Each term is drawn with the names and places of its first match. */
  terms(): Listing<OverlapCounts, CountedTerm> {
    const { meter, inDpo } = this;
    const lacks = ({ pair, match }: PairedMatch) => !this.underDpo(pair)?.composites.admits(match);
    const tally = new Tally(meter, copyPaired, inDpo && lacks);
    this.forEach(true, tally.add);
    let [overlaps, candidates] = [0n, 0n];
    for (const { second, first } of this.pairs) {
      const count = countOverlaps(second.rule, first.rule, meter);
      overlaps += count;
      candidates += isLinear(first.rule) ? count : countCandidates(second.rule, first.rule, meter);
    }
    const summary = { overlaps, admissible: tally.total, rejected: candidates - tally.total };
    const describe = ({ pair, match }: PairedMatch) => pair.describe(match);
    const measured = measuredAs(this.translator, [this.question.second, this.question.first]);
    const listing = tally.listing(
      summary,
      measured,
      ({ pair, match }) => pair.composite(match).figure,
      describe,
    );
    const bare = () => tally.listing(null, measured, () => EMPTY_FIGURE, describe).rows(0, listing.count);
    const wordsFor = wordsOfTerms(listing.count, bare, {
      overlaps: candidates,
      pairOf: (match) => this.pairOf(match),
      forEach: (visit) =>
        this.forEach(false, (key, { pair, match }) => {
          visit(key, pair, match);
        }),
    });
    return {
      ...listing,
      rows: (start, end) => listing.rows(start, end).map((term) => ({ ...term, words: wordsFor(term) })),
    };
  }

  /** The key that a term has here, if it is isomorphic to `rule`. */
  keyOf(rule: Figure): string {
    return this.translator.keyOf('rule', rule);
  }

  /** The matches that give a term: one by one, or in classes under the symmetries of both rules. */
  matchesOfTerm(termKey: string, inClasses: boolean): Listing<null, PicturedOverlap> {
    const classes = new MatchClasses();
    const each: MatchClass[] = [];
    this.forEach(inClasses, (key, found, size) => {
      if (key !== termKey) return undefined;
      if (inClasses) classes.add({ ...found, size });
      else each.push({ ...copyPaired(found), size });
      return classes.count + each.length < MAX_LISTED ? undefined : STOP;
    });
    return listingOf(null, inClasses ? classes.all : each, (found) => this.pictured(found));
  }

  /** `count` is known from the product. Nothing is stored: a page is enumerated when it is asked for. */
  rejected(count: bigint): Listing<null, PicturedOverlap> {
    const rows = (start: number, end: number) => {
      const found: PairedMatch[] = [];
      let index = 0;
      this.forEachRejected((overlap) => {
        if (index++ >= start) found.push(copyPaired(overlap));
        return index < end && index < count ? undefined : STOP;
      });
      return found.map((overlap) => this.pictured({ ...overlap, size: 1n }));
    };
    return { summary: null, count: Math.min(Number(count), MAX_LISTED), rows };
  }

  /** In a comparison, a note says what DPO has against it. */
  pictured({ pair, match, size }: MatchClass): PicturedOverlap {
    const pictured = pair.pictured(match, size);
    if (!pictured.scene.term || !(this.inDpo instanceof RuleProduct)) return pictured;
    const inDpo = this.underDpo(pair);
    if (!inDpo) return { ...pictured, note: 'Not in DPO: identification' };
    const { obstacle } = inDpo.scene(match);
    return { ...pictured, note: obstacle && noteOn(obstacle, true, this.translator.directed) };
  }

  private underDpo({ drawn }: RulePair): RulePair | undefined {
    return this.inDpo instanceof RuleProduct ? this.inDpo.pairNamed(drawn) : undefined;
  }
}
