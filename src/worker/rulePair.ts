import { copyMapping, STOP } from '../engine/graph/matching';
import type { Mapping } from '../engine/graph/morphism';
import type { Meter } from '../engine/meter';
import { composeAdmissible } from '../engine/rewriting/composition';
import { forEachComposite } from '../engine/rewriting/fastComposition';
import { ruleKey } from '../engine/rewriting/flatRule';
import { overlapFault, type OverlapFault } from '../engine/rewriting/overlapFault';
import { forEachOverlap, forEachRejectedOverlap, type Overlap } from '../engine/rewriting/overlaps';
import { inputOf, outputOf } from '../engine/rewriting/rule';
import type { Figure } from '../workspace/figure';
import { Translator } from '../workspace/translation';
import { nameRule, type NamedRule } from './attachment';
import { CompositionNamer, type CompositionScene } from './compositionScene';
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

/** What a pairing made by hand comes to. */
export type Verdict =
  | { readonly fault: OverlapFault }
  | { readonly fault?: undefined; readonly overlap: Pairing; readonly scene: CompositionScene };

/** Answers the questions about two rules, one after the other. */
export class RulePair {
  readonly describe: (overlap: Overlap) => Pairing;

  constructor(
    private readonly second: NamedRule,
    private readonly first: NamedRule,
    private readonly translator: Translator,
  ) {
    const input = translator.graphFigure(inputOf(second.rule), second.inputIds);
    const output = translator.graphFigure(outputOf(first.rule), first.outputIds);
    this.describe = pairings('overlap', input, output, translator.directed);
  }

  static of({ directed, second, first }: ComposeQuestion): RulePair {
    const translator = new Translator(directed, [second, first]);
    return new RulePair(nameRule(second, translator), nameRule(first, translator), translator);
  }

  /** second ⊙ first. Each term is drawn with the names and places of its first match. */
  product(meter: Meter): Listing<OverlapCounts, CountedTerm> {
    const tally = new Tally(meter, copyMapping);
    forEachComposite(this.second.rule, this.first.rule, meter, tally.add);
    let overlaps = 0;
    forEachOverlap(this.second.rule, this.first.rule, meter, () => {
      overlaps++;
    });
    return tally.listing(
      { overlaps, admissible: tally.total },
      (overlap) => this.composite(overlap).figure,
      this.describe,
    );
  }

  /** The key that a term has here, if it is isomorphic to `rule`. */
  keyOf(rule: Figure): string {
    return ruleKey(this.translator.rule(rule));
  }

  matchesOfTerm(termKey: string, meter: Meter): Listing<null, Pairing> {
    const found: Overlap[] = [];
    forEachComposite(this.second.rule, this.first.rule, meter, (key, overlap) =>
      key === termKey && found.push(copyMapping(overlap)) >= MAX_LISTED ? STOP : undefined,
    );
    return listingOf(null, found, this.describe);
  }

  /** `count` is known from the product. Nothing is stored: a page is enumerated when it is asked for. */
  rejected(count: number, meter: Meter): Listing<null, Pairing> {
    const rows = (start: number, end: number) => {
      const found: Pairing[] = [];
      let index = 0;
      forEachRejectedOverlap(this.second.rule, this.first.rule, meter, (overlap) => {
        if (index++ >= start) found.push(this.describe(copyMapping(overlap)));
        return index < end ? undefined : STOP;
      });
      return found;
    };
    return { summary: null, count: Math.min(count, MAX_LISTED), rows };
  }

  judge(pairing: Mapping): Verdict {
    const fault = overlapFault(inputOf(this.second.rule), pairing, outputOf(this.first.rule));
    return fault ? { fault } : { overlap: this.describe(pairing), scene: this.scene(pairing) };
  }

  scene(overlap: Overlap): CompositionScene {
    return this.namer(overlap).scene();
  }

  /** The overlap is admissible. */
  composite(overlap: Overlap): NamedRule {
    return this.namer(overlap).composite(composeAdmissible(this.second.rule, overlap, this.first.rule));
  }

  private namer(overlap: Overlap): CompositionNamer {
    return new CompositionNamer(this.second, overlap, this.first, this.translator);
  }
}
