import { Composites } from '@engine/fast/composites';
import type { Meter } from '@engine/meter';
import { construct, type RuleMatch } from '@engine/rewriting/composition';
import { overlapFault, type OverlapFault } from '@engine/rewriting/overlapFault';
import { inputOf, outputOf } from '@engine/rewriting/rule';
import { candidatesAt } from '@engine/rewriting/ruleMatches';
import { mappingOf, namedOverlap, variantWords, type NamedOverlap } from '@workspace/answers/namedOverlap';
import type { VariantPair } from '@workspace/answers/variantPairs';
import { sideOf } from '@workspace/figure/sides';
import type { Translator } from '@workspace/figure/translation';
import { tracedAs } from '@workspace/file/originsByIds';
import { plainName } from '@workspace/text/names';
import type { NamedRule } from '../naming/attachment';
import { pairings, type Pairing } from '../naming/pairing';
import { faultOf } from './compositionFault';
import { CompositionNamer } from './compositionNamer';
import { compositionScene, type CompositionScene } from './compositionScene';
import { TracedEdges } from './tracedEdges';

/** An overlap with all that its picture needs. It stands for `size` that symmetries turn into one another. */
export interface PicturedOverlap extends Pairing {
  readonly scene: CompositionScene;
  readonly size: bigint;
  /** What its picture cannot show: which variants it is of, and how its edges are traced back. */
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

/** Answers the questions about the overlaps of two injective rules. */
export class RulePair {
  /** Describes an overlap, and says nothing of its choice of origins. */
  private readonly pairingOf: (overlap: RuleMatch) => Pairing;
  private readonly traced: TracedEdges;
  readonly composites: Composites;

  constructor(
    readonly second: NamedRule,
    readonly first: NamedRule,
    readonly translator: Translator,
    readonly meter: Meter,
    /** The two rules under the ids by which files and links name their overlaps. */
    readonly drawn: VariantPair = { second: second.figure, first: first.figure, variants: undefined },
  ) {
    const input = translator.soughtFigure(inputOf(second.rule), second.inputIds);
    const output = translator.soughtFigure(outputOf(first.rule), first.outputIds);
    this.pairingOf = pairings('overlap', input, output, translator.directed);
    this.traced = new TracedEdges(input, first, translator.directed);
    this.composites = new Composites(second.rule, first.rule, translator.theory, meter);
  }

  describe(match: RuleMatch): Pairing {
    const pairing = this.pairingOf(match);
    const text = [pairing.text, this.choicesIn(match)].filter(Boolean).join('; ');
    return {
      ...pairing,
      mapping: { ...match, ...(this.drawn.variants && { variants: this.drawn.variants }) },
      text,
      named: this.named(match),
    };
  }

  named(match: RuleMatch): NamedOverlap {
    const { second, first, variants } = this.drawn;
    return { ...namedOverlap(match, second, first, this.translator.directed), ...(variants && { variants }) };
  }

  /** The matches that an overlap by ids stands for, admissible or not. */
  matchesNamed(overlap: NamedOverlap): RuleMatch[] {
    const { second, first } = this.drawn;
    const mapping = mappingOf(overlap, sideOf(second, 'input'), sideOf(first, 'output'));
    const [input, output] = this.composites.graphs;
    if (!mapping || overlapFault(input, mapping, output)) return [];
    return this.candidatesAt(mapping).filter(tracedAs(overlap.tracing, first, this.translator.directed));
  }

  pictured(match: RuleMatch, size: bigint): PicturedOverlap {
    return { ...this.describe(match), scene: this.scene(match), size, originsText: this.choicesIn(match) };
  }

  private choicesIn(match: RuleMatch): string {
    return [variantWords(this.drawn.variants), this.traced.words(match)].filter(Boolean).join('; ');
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
    const scene = compositionScene(
      this.namer(match),
      this.construct(match),
      this.translator.theory,
      this.meter,
    );
    return this.drawn.variants ? { ...scene, variants: this.drawn.variants } : scene;
  }

  /** The match has a diagram, though its condition may be one that never holds. */
  composite(match: RuleMatch): NamedRule {
    const composition = this.construct(match);
    if (!composition) throw new Error('The match cannot be traced back.');
    return this.namer(match).name(composition).composite;
  }

  construct(match: RuleMatch) {
    return construct(this.second.rule, match, this.first.rule, this.translator.theory, this.meter);
  }

  private breachNote(match: RuleMatch): string | undefined {
    const { theory } = this.translator;
    const composition = theory.constraints.length > 0 ? this.construct(match) : undefined;
    const breach = composition && faultOf(composition, theory, this.meter)?.breach;
    if (breach?.constraint.isTyping) return 'Breaks the type graph';
    return breach && `Breaks the constraint ${plainName(breach.constraint.name)}`;
  }

  private namer(match: RuleMatch): CompositionNamer {
    return new CompositionNamer(this.second, match, this.first, this.translator);
  }
}
