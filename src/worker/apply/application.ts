import { positioned } from '@drawing/layout/layout';
import { compile, resultKey, type CompiledRule } from '@engine/compile/compile';
import { asHost, copyMapping, STOP, type ClassVisitor, type Host } from '@engine/graph/matching';
import { isInjective, isTotal, NONE, type Mapping } from '@engine/graph/morphism';
import { byList } from '@engine/lists';
import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { isApplicable } from '@engine/rewriting/admissibility';
import { derive, wholeStep } from '@engine/rewriting/derivation';
import { forbidding, inputOf } from '@engine/rewriting/rule';
import {
  elementsOf,
  keyOf,
  mapVertices,
  outside,
  type Figure,
  type Point,
  type Selection,
  type Vertex,
} from '@workspace/figure/figure';
import { freshIdsBesides } from '@workspace/figure/ids';
import { allKept, inputWithPatterns, sideOf } from '@workspace/figure/sides';
import { asStart } from '@workspace/figure/start';
import { quotientFigureAt } from '@workspace/figure/variantFigures';
import { idsOf, Translator, type Ids } from '@workspace/figure/translation';
import { describeBreach, type NamedBreach } from '@workspace/text/breachWords';
import type { FigureTheory } from '@workspace/workspace';
import { listingOf, MAX_LISTED, measuredAs, type Listing } from '../listings/listing';
import { Tally, type CountedTerm } from '../listings/tally';
import { asDrawn, attach, idsAfter, nameRule, placedLike, type NamedRule } from '../naming/attachment';
import { namedBreachIn } from '../naming/namedBreach';
import {
  namedObstacleAt,
  nameObstacle,
  noteOn,
  type ComparedTheory,
  type NamedObstacle,
} from '../naming/namedObstacle';
import { pairings, standingFor, type Pairing } from '../naming/pairing';
import { withParallelsLabelled, type DisplayFigure, type DisplayText } from '@workspace/figure/display';

export interface ApplyQuestion extends ComparedTheory {
  readonly rule: Figure;
  readonly host: Figure;
}

/** Steps in a row. Each match counts the elements of the result before it. */
export interface TraceQuestion extends FigureTheory {
  readonly start: Figure;
  readonly steps: readonly { readonly rule: Figure; readonly match: Mapping }[];
}

export interface MatchCounts {
  readonly complete: boolean;
  /** These are listed last. */
  readonly blocked: number;
}

/** One derivation, under the ids and positions of its host. */
export interface DerivationScene {
  readonly rule: DisplayFigure;
  /** The whole step as a rule: its input is the host, its context K̄ and its output the result. */
  readonly change: DisplayFigure;
  readonly result: Figure;
  /** Its ids in the engine's order, which is another where the rule clones or merges. */
  readonly resultIds: Ids;
  readonly matchText: string;
  /** Where the match identifies elements, `rule` is its quotient. This is the rule as it is drawn, with any two elements that block it. */
  readonly unidentified?: { readonly rule: DisplayFigure; readonly atFault: Selection };
  /** Whether SPO deletes something that the rule would keep. */
  readonly isOverruled?: boolean;
  /** Where parallel edges merge: those of the change's output that the result has only once. */
  readonly doubled?: Figure;
  /** Why the step may not be taken. */
  readonly obstacle?: NamedObstacle;
  /** If the obstacle is a guard: where the result would break its constraint. */
  readonly breach?: NamedBreach;
}

/** Answers the questions about one rule and one graph. */
export class Application {
  private readonly translator: Translator;
  private readonly named: NamedRule;
  private readonly compiled: CompiledRule;
  private readonly input: Figure;
  /** The same with the rule's condition. */
  private readonly conditioned: Figure;
  private readonly host: Host;
  /** In a comparison, the judge of what DPO allows. */
  private readonly inDpo?: CompiledRule;
  private readonly pairingOf: (match: Mapping) => Pairing;

  constructor(
    private readonly question: ApplyQuestion,
    private readonly meter: Meter,
  ) {
    const { rule, host, directed, compares } = question;
    this.translator = new Translator(question, [rule, host]);
    this.named = nameRule(rule, this.translator, meter);
    const { theory } = this.translator;
    this.compiled = compile(this.named.rule, theory, meter);
    this.host = asHost(this.translator.graph(host));
    this.inDpo = compares
      ? compile(forbidding(this.named.rule, []), { ...theory, semantics: 'dpo' }, meter)
      : undefined;
    this.input = sideOf(rule, 'input');
    this.conditioned = { ...this.input, condition: inputWithPatterns(rule).condition };
    this.pairingOf = pairings('match', this.input, host, directed);
  }

  /** Guards say nothing of a graph that is invalid already. */
  checkHost(): void {
    const { host } = this.question;
    const breach = namedBreachIn(host, this.host, this.translator.theory.constraints, this.meter);
    if (breach) throw new Refusal(describeBreach('The graph', breach, this.question));
  }

  /** The key that a result has here, if it is isomorphic to `graph`. */
  keyOf(graph: Figure): string {
    return this.translator.keyOf('graph', graph);
  }

  /** All matches, or those that give one term. */
  matches(termKey?: string): Listing<MatchCounts, Pairing> {
    this.checkHost();
    const { compiled, host } = this;
    const [admitted, blocked] = [Array<[Mapping, bigint]>(), Array<[Mapping, bigint]>()];
    const list: ClassVisitor = (match, size = 1n) => {
      (compiled.admits(host, match) ? admitted : blocked).push([copyMapping(match), size]);
      return admitted.length + blocked.length < MAX_LISTED ? undefined : STOP;
    };
    if (termKey === undefined) compiled.forEachCandidate(host, list);
    else
      compiled.forEachClass(host, (match, size) =>
        resultKey(compiled, host, match) === termKey ? list(match, size) : undefined,
      );
    const all = [...admitted, ...blocked];
    return listingOf({ complete: all.length < MAX_LISTED, blocked: blocked.length }, all, ([match, size]) =>
      this.describe(match, size),
    );
  }

  /** ρ(rule)|host⟩. Each term is drawn as its first match leaves the host. */
  results(): Listing<null, CountedTerm> {
    this.checkHost();
    const { compiled, host, inDpo } = this;
    const tally = new Tally(
      this.meter,
      copyMapping,
      inDpo && ((match) => !isApplicable(inDpo.rule, inDpo.theory) || !inDpo.admits(host, match)),
    );
    compiled.forEachClass(host, (match, size) => tally.add(resultKey(compiled, host, match), match, size));
    return tally.listing(
      null,
      measuredAs(this.translator),
      (match) => this.scene(match).result,
      (match) => this.describe(match),
    );
  }

  /** `places` may fix where created vertices go, by their ids in the rule. */
  scene(match: Mapping, places = new Map<string, Point>()): DerivationScene {
    const { host, directed } = this.question;
    const obstacle = this.obstacleAt(match);
    const { named, own } = this.actingAt(match);
    const figure = withParallelsLabelled(named.figure, 'input', directed, true);
    const attached = attach({ ...named, figure }, own, idsOf(host), host);
    const rule = mapVertices(attached.figure, (vertex: Vertex & DisplayText) => ({
      ...vertex,
      at: places.get(vertex.label ?? '') ?? vertex.at,
    }));
    const { span, resultIds } = this.change(own, attached);
    const change = placedLike(span, rule);
    const unmerged = positioned(allKept(sideOf(change, 'output')));
    const result = asStart(unmerged, this.question);
    // A bound, or a rule with any matches, is several constraints of one name.
    const broken =
      obstacle?.kind === 'guard'
        ? this.translator.theory.constraints.filter(({ name }) => name === obstacle.constraint)
        : undefined;
    return {
      rule: positioned(rule),
      change: match.edges.length > 0 ? withParallelsLabelled(change, 'input', directed, true) : change,
      result,
      resultIds,
      ...(named !== this.named && {
        unidentified: this.unidentified(match, obstacle),
        isOverruled: !obstacle && !isTotal(this.compiled.step(this.host, match).contextMatch),
      }),
      ...(result !== unmerged && { doubled: outside(unmerged, result) }),
      matchText: this.pairingOf(match).text,
      obstacle,
      breach: broken && namedBreachIn(result, this.translator.graph(result), broken, this.meter),
    };
  }

  private obstacleAt(match: Mapping): NamedObstacle | undefined {
    return namedObstacleAt(this.compiled, this.host, match, this.question.host, this.conditioned);
  }

  /** The injective rule that acts at a match, with its own match. Where an identification blocks it, that rule only finds the image. */
  private actingAt(match: Mapping): { named: NamedRule; own: Mapping } {
    if (isInjective(match)) return { named: this.named, own: match };
    const { translator } = this;
    const quotient =
      quotientFigureAt(this.named.figure, match, translator) ??
      quotientFigureAt(allKept(this.input), match, translator);
    if (!quotient) throw new Error('A graph has every quotient.');
    const own = { vertices: [...new Set(match.vertices)], edges: [...new Set(match.edges)] };
    return { named: nameRule(quotient.figure, translator, this.meter), own };
  }

  /** The rule in its own places. The first element of each class has the id of their image, so that it is lit with that. */
  private unidentified(match: Mapping, obstacle?: NamedObstacle): DerivationScene['unidentified'] {
    const { host, directed } = this.question;
    const named = {
      ...this.named,
      figure: withParallelsLabelled(this.named.figure, 'input', directed, true),
    };
    const attached = attach(
      named,
      byList((list) => match[list].map((image, n) => (match[list].indexOf(image) === n ? image : NONE))),
      idsOf(host),
      host,
    );
    const rule = asDrawn(attached, this.named);
    const [own, renamed] = [this.input, sideOf(rule, 'input')].map(elementsOf);
    const atFault =
      obstacle?.kind === 'identification'
        ? obstacle.elements.map((element) => keyOf(renamed[own.indexOf(element)]))
        : [];
    return { rule, atFault: new Set(atFault) };
  }

  private change(match: Mapping, attached: NamedRule): { span: Figure; resultIds: Ids } {
    const { host } = this.question;
    const step = derive(attached.rule, { ...match, from: inputOf(attached.rule), to: this.host });
    const { context, result } = idsAfter(step, idsOf(host), attached, freshIdsBesides(host, attached.figure));
    return { span: this.translator.stepFigure(wholeStep(step), host, context, result), resultIds: result };
  }

  describe(match: Mapping, size = 1n): Pairing {
    const { host, directed } = this.question;
    const found = this.obstacleAt(match);
    const inDpo = this.inDpo?.obstacleAt(this.host, match);
    const shown = found ?? (inDpo && nameObstacle(host, inDpo, this.input));
    const note = shown && noteOn(shown, found === undefined, directed);
    const identified = shown?.kind === 'identification' ? new Set(shown.elements.map(keyOf)) : undefined;
    return standingFor(size, { ...this.pairingOf(match), note, identified, isBlocked: found !== undefined });
  }
}
