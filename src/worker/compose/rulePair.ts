import { Composites } from '@engine/fast/composites';
import { STOP } from '@engine/graph/matching';
import type { Meter } from '@engine/meter';
import { composeAdmissible, construct, type RuleMatch } from '@engine/rewriting/composition';
import { overlapFault, type OverlapFault } from '@engine/rewriting/overlapFault';
import { countOverlaps } from '@engine/rewriting/overlaps';
import { clones, inputOf, isLinear, outputOf } from '@engine/rewriting/rule';
import { candidatesAt, copyMatch, countCandidates } from '@engine/rewriting/ruleMatches';
import { EMPTY_FIGURE, type Figure } from '@workspace/figure/figure';
import { Translator } from '@workspace/figure/translation';
import { plainName } from '@workspace/text/names';
import { listingOf, MAX_LISTED, type Listing } from '../listings/listing';
import { Tally, type CountedTerm } from '../listings/tally';
import { nameFactors, type NamedRule } from '../naming/attachment';
import { noteOn, type ComparedTheory } from '../naming/namedObstacle';
import { pairings, type Pairing } from '../naming/pairing';
import { CompositionNamer } from './compositionNamer';
import { compositionScene, faultOf, type CompositionScene } from './compositionScene';
import { MatchClasses, type MatchClass } from './matchClasses';
import { wordsOfTerms } from './productWords';
import { TracedEdges } from './tracedEdges';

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

/** An overlap with all that its picture needs. It stands for `size` that symmetries turn into one another. */
export interface PicturedOverlap extends Pairing {
  readonly scene: CompositionScene;
  readonly size: bigint;
  /** What its picture cannot show: how its edges are traced back, where that is a choice. */
  readonly originsText: string;
}

/** What a pairing made by hand comes to. */
export type Verdict =
  | { readonly fault: OverlapFault }
  | {
      readonly fault?: undefined;
      readonly overlap: Pairing;
      /** Its words, without those for its choice of origins. */
      readonly overlapText: string;
      readonly scene: CompositionScene;
      /** The first few ways to trace the overlap back, each in words for that alone. */
      readonly originChoices: readonly Pairing[];
      readonly originChoiceCount: number;
    };

const MOST_ORIGIN_CHOICES = 50;

/** Answers the questions about two rules, one after the other. */
export class RulePair {
  /** Describes an overlap, and says nothing of its choice of origins. */
  private readonly pairingOf: (overlap: RuleMatch) => Pairing;
  private readonly traced: TracedEdges;
  readonly composites: Composites;
  /** In a comparison, the same pair under DPO. */
  private inDpo?: RulePair | 'not defined';

  constructor(
    readonly second: NamedRule,
    readonly first: NamedRule,
    readonly translator: Translator,
    readonly meter: Meter,
  ) {
    const input = translator.graphFigure(inputOf(second.rule), second.inputIds);
    const output = translator.graphFigure(outputOf(first.rule), first.outputIds);
    this.pairingOf = pairings('overlap', input, output, translator.directed);
    this.traced = new TracedEdges(input, first, translator.directed);
    this.composites = new Composites(second.rule, first.rule, translator.theory, meter);
  }

  static of(question: ComposeQuestion, meter: Meter): RulePair {
    const { second, first, compares } = question;
    const translator = new Translator(question, [second, first]);
    const [earlier, later] = nameFactors([first, second], translator);
    const pair = new RulePair(later, earlier, translator, meter);
    if (compares)
      pair.inDpo =
        clones(later.rule) || clones(earlier.rule)
          ? 'not defined'
          : RulePair.of({ ...question, semantics: 'dpo', compares: false }, meter);
    return pair;
  }

  describe(match: RuleMatch): Pairing {
    const pairing = this.pairingOf(match);
    const words = this.traced.words(match);
    return words ? { ...pairing, text: `${pairing.text}; ${words}` } : pairing;
  }

  /** second ⊙ first. Each term is drawn with the names and places of its first match. */
  product(): Listing<OverlapCounts, CountedTerm> {
    const { meter, inDpo } = this;
    const [second, first] = [this.second.rule, this.first.rule];
    const tally = new Tally(
      meter,
      copyMatch,
      inDpo && ((match) => inDpo === 'not defined' || !inDpo.composites.admits(match)),
    );
    this.composites.forEachClass(tally.add);
    const overlaps = countOverlaps(second, first, meter);
    const candidates = isLinear(first) ? overlaps : countCandidates(second, first, meter);
    const summary = { overlaps, admissible: tally.total, rejected: candidates - tally.total };
    const describe = (match: RuleMatch) => this.describe(match);
    const listing = tally.listing(summary, (match) => this.composite(match).figure, describe);
    const bare = () => tally.listing(null, () => EMPTY_FIGURE, describe).rows(0, listing.count);
    const wordsFor = wordsOfTerms(listing.count, bare, {
      second: this.second.figure,
      first: this.first.figure,
      directed: this.translator.directed,
      composites: this.composites,
      overlaps: candidates,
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
    const classes = new MatchClasses(this.second.rule, this.first.rule);
    const each: MatchClass[] = [];
    this.composites[inClasses ? 'forEachClass' : 'forEach']((key, match, size) => {
      if (key !== termKey) return undefined;
      if (inClasses) classes.add(match, size);
      else each.push({ match: copyMatch(match), size });
      return classes.count + each.length < MAX_LISTED ? undefined : STOP;
    });
    return listingOf(null, inClasses ? classes.all : each, (found) => this.pictured(found));
  }

  /** `count` is known from the product. Nothing is stored: a page is enumerated when it is asked for. */
  rejected(count: bigint): Listing<null, PicturedOverlap> {
    const rows = (start: number, end: number) => {
      const found: RuleMatch[] = [];
      let index = 0;
      this.composites.forEachRejected((overlap) => {
        if (index++ >= start) found.push(copyMatch(overlap));
        return index < end && index < count ? undefined : STOP;
      });
      return found.map((match) => this.pictured({ match, size: 1n }));
    };
    return { summary: null, count: Math.min(Number(count), MAX_LISTED), rows };
  }

  /** In a comparison, a note says what DPO has against it. */
  pictured({ match, size }: MatchClass): PicturedOverlap {
    const scene = this.scene(match);
    const obstacle =
      scene.term && this.inDpo instanceof RulePair ? this.inDpo.scene(match).obstacle : undefined;
    return {
      ...this.describe(match),
      note: obstacle && noteOn(obstacle, true, this.translator.directed),
      scene,
      size,
      originsText: this.traced.words(match),
    };
  }

  /** Unless the pairing comes with a choice of origins, the verdict is on the first that is admissible. */
  judge(pairing: RuleMatch): Verdict {
    const fault = overlapFault(inputOf(this.second.rule), pairing, outputOf(this.first.rule));
    if (fault) return { fault };
    const candidates = this.candidatesAt(pairing);
    const admits = (match: RuleMatch) => this.composites.admits(match);
    const chosen = pairing.edgeOrigins ? pairing : (candidates.find(admits) ?? candidates[0]);
    return {
      overlap: this.describe(chosen),
      overlapText: this.pairingOf(chosen).text,
      scene: this.scene(chosen),
      originChoices: candidates.slice(0, MOST_ORIGIN_CHOICES).map((match) => ({
        ...this.pairingOf(match),
        text: this.traced.words(match),
        ...(!admits(match) && { isBlocked: true, note: this.breachNote(match) ?? 'Rejected' }),
      })),
      originChoiceCount: candidates.length,
    };
  }

  /** All that an overlap offers to the product, admissible or not. */
  candidatesAt(overlap: RuleMatch): RuleMatch[] {
    return candidatesAt(this.second.rule, overlap, this.first.rule, this.meter);
  }

  scene(match: RuleMatch): CompositionScene {
    return compositionScene(this.namer(match), this.construct(match), this.translator.theory, this.meter);
  }

  /** The match is admissible. */
  composite(match: RuleMatch): NamedRule {
    const composition = composeAdmissible(this.second.rule, match, this.first.rule, this.translator.theory);
    return this.namer(match).name(composition, this.meter).composite;
  }

  private construct(match: RuleMatch) {
    return construct(this.second.rule, match, this.first.rule, this.translator.theory, this.meter);
  }

  private breachNote(match: RuleMatch): string | undefined {
    const { theory } = this.translator;
    const composition = theory.constraints.length > 0 ? this.construct(match) : undefined;
    const breach = composition && faultOf(composition, theory, this.meter).breach;
    return breach && `Breaks the constraint ${plainName(breach.constraint.name)}`;
  }

  private namer(match: RuleMatch): CompositionNamer {
    return new CompositionNamer(this.second, match, this.first, this.translator);
  }
}
