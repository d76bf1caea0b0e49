import { copyMapping, STOP } from '../engine/graph/matching';
import type { Meter } from '../engine/meter';
import { compose } from '../engine/rewriting/composition';
import { resultOf } from '../engine/rewriting/derivation';
import { compositeKey } from '../engine/rewriting/fastComposition';
import { flatten } from '../engine/rewriting/flatRule';
import { forEachAdmissibleOverlap, forEachOverlap, type Overlap } from '../engine/rewriting/overlaps';
import type { Rule } from '../engine/rewriting/rule';
import { EMPTY_FIGURE, ruleBetween, sideOf, type Figure } from '../workspace/figure';
import { idsOf, Translator } from '../workspace/translation';
import { attach, gluedIds, idsAfter, idsBefore, placedLike } from './attachment';
import { listingOf, MAX_LISTED, type Listing } from './listing';
import { pairings, type Pairing } from './pairing';
import { Tally, type CountedTerm } from './tally';

export interface ComposeQuestion {
  readonly directed: boolean;
  readonly second: Figure;
  readonly first: Figure;
}

export interface OverlapCounts {
  readonly overlaps: number;
  readonly admissible: number;
}

/** Answers the questions about two rules, one after the other. */
export class RulePair {
  private readonly translator: Translator;
  private readonly second: Rule;
  private readonly first: Rule;

  constructor(private readonly question: ComposeQuestion) {
    this.translator = new Translator(question.directed, [question.second, question.first]);
    this.second = this.translator.rule(question.second);
    this.first = this.translator.rule(question.first);
  }

  /** second ⊙ first. Each term is drawn with the names and places of its first match. */
  product(meter: Meter): Listing<OverlapCounts, CountedTerm> {
    const tally = new Tally(meter);
    this.forEachComposite(meter, (key, overlap) => {
      tally.add(key, overlap);
    });
    let overlaps = 0;
    forEachOverlap(this.second, this.first, meter, () => {
      overlaps++;
    });
    return tally.listing(
      { overlaps, admissible: tally.total },
      (overlap) => this.composite(overlap),
      this.describer(),
    );
  }

  matchesOfTerm(termKey: string, meter: Meter): Listing<null, Pairing> {
    const found: Overlap[] = [];
    this.forEachComposite(meter, (key, overlap) =>
      key === termKey && found.push(copyMapping(overlap)) >= MAX_LISTED ? STOP : undefined,
    );
    return listingOf(null, found, this.describer());
  }

  private composite(overlap: Overlap): Figure {
    const composition = compose(this.second, overlap, this.first);
    if (!composition) return EMPTY_FIGURE;
    const { first } = this.question;
    const outputIds = idsOf(sideOf(first, 'output'));
    const second = attach(this.question.second, overlap, outputIds, first);
    const { outputInUnion, inputInUnion, firstStep, secondStep } = composition;
    const unionIds = gluedIds(outputInUnion, outputIds, inputInUnion, idsOf(sideOf(second, 'input')));
    const before = this.translator.graphFigure(firstStep.match.to, idsBefore(firstStep, unionIds, first));
    const after = this.translator.graphFigure(resultOf(secondStep), idsAfter(secondStep, unionIds, second));
    return placedLike(ruleBetween(before, after), first, second);
  }

  private forEachComposite(
    meter: Meter,
    visit: (key: string, overlap: Overlap) => typeof STOP | undefined,
  ): void {
    const [second, first] = [this.second, this.first].map(flatten);
    forEachAdmissibleOverlap(this.second, this.first, meter, (overlap) =>
      visit(compositeKey(second, overlap, first), overlap),
    );
  }

  private describer() {
    const { second, first, directed } = this.question;
    return pairings('overlap', sideOf(second, 'input'), sideOf(first, 'output'), directed);
  }
}
