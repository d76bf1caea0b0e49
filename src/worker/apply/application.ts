import { positioned } from '@drawing/layout/layout';
import { Rewriter } from '@engine/fast/rewriter';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import {
  asHost,
  copyMapping,
  forEachMatch,
  STOP,
  type ClassVisitor,
  type Host,
} from '@engine/graph/matching';
import type { Mapping } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { Admissibility } from '@engine/rewriting/admissibility';
import { derive } from '@engine/rewriting/derivation';
import { clones, inputOf, ruleOf } from '@engine/rewriting/rule';
import type { Figure, Point } from '@workspace/figure/figure';
import { freshIdsBesides } from '@workspace/figure/ids';
import { allKept, sideOf } from '@workspace/figure/sides';
import { idsOf, Translator, type Ids } from '@workspace/figure/translation';
import { describeBreach, type NamedBreach } from '@workspace/text/breachWords';
import type { FigureTheory } from '@workspace/workspace';
import { listingOf, MAX_LISTED, type Listing } from '../listings/listing';
import { Tally, type CountedTerm } from '../listings/tally';
import { attach, idsAfter, nameRule, placedLike, type NamedRule } from '../naming/attachment';
import { namedBreachIn } from '../naming/namedBreach';
import { nameObstacle, noteOn, type ComparedTheory, type NamedObstacle } from '../naming/namedObstacle';
import { pairings, standingFor, type Pairing } from '../naming/pairing';
import { withParallelsLabelled, type DisplayFigure } from '@workspace/figure/display';
import { obstaclesIn } from './obstacles';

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
  /** Why the step may not be taken. */
  readonly obstacle?: NamedObstacle;
  /** If the obstacle is a guard: where the result would break its constraint. */
  readonly breach?: NamedBreach;
}

/** Answers the questions about one rule and one graph. */
export class Application {
  private readonly translator: Translator;
  private readonly named: NamedRule;
  private readonly rewriter: Rewriter;
  private readonly host: Host;
  /** In a comparison, the judge of what DPO allows. */
  private readonly inDpo?: Admissibility;
  private readonly pairingOf: (match: Mapping) => Pairing;
  private readonly obstacleAt: (match: Mapping) => NamedObstacle | undefined;

  constructor(
    private readonly question: ApplyQuestion,
    private readonly meter: Meter,
  ) {
    const { rule, host, directed, compares } = question;
    this.translator = new Translator(question, [rule, host]);
    this.named = nameRule(rule, this.translator);
    this.rewriter = new Rewriter(this.named.rule, question.semantics, meter);
    this.host = asHost(this.translator.graph(host));
    this.inDpo = compares ? new Admissibility(ruleOf(this.named.rule), 'dpo', meter) : undefined;
    this.pairingOf = pairings('match', sideOf(rule, 'input'), host, directed);
    this.obstacleAt = obstaclesIn(question, this.named.rule, this.host, this.translator, meter);
  }

  /** Guards say nothing of a graph that is invalid already. */
  checkHost(): void {
    const { host, directed } = this.question;
    const breach = namedBreachIn(host, this.host, this.translator.theory.constraints, this.meter);
    if (breach) throw new Refusal(describeBreach('The graph', breach, directed));
  }

  /** The key that a result has here, if it is isomorphic to `graph`. */
  keyOf(graph: Figure): string {
    return canonicalKey(this.translator.graph(graph));
  }

  /** All matches, or those that give one term. */
  matches(termKey?: string): Listing<MatchCounts, Pairing> {
    this.checkHost();
    const { rewriter, host } = this;
    const [admitted, blocked] = [Array<[Mapping, bigint]>(), Array<[Mapping, bigint]>()];
    const list: ClassVisitor = (match, size = 1n) => {
      (rewriter.admissibility.admits(host, match) ? admitted : blocked).push([copyMapping(match), size]);
      return admitted.length + blocked.length < MAX_LISTED ? undefined : STOP;
    };
    if (termKey === undefined) forEachMatch(inputOf(rewriter.rule), host, this.meter, list);
    else
      rewriter.forEachClass(host, (match, size) =>
        rewriter.resultKey(host, match) === termKey ? list(match, size) : undefined,
      );
    const all = [...admitted, ...blocked];
    return listingOf({ complete: all.length < MAX_LISTED, blocked: blocked.length }, all, ([match, size]) =>
      this.describe(match, size),
    );
  }

  /** ρ(rule)|host⟩. Each term is drawn as its first match leaves the host. */
  results(): Listing<null, CountedTerm> {
    this.checkHost();
    const { rewriter, host, inDpo } = this;
    const tally = new Tally(
      this.meter,
      copyMapping,
      inDpo && ((match) => clones(rewriter.rule) || !inDpo.admits(host, match)),
    );
    rewriter.forEachClass(host, (match, size) => tally.add(rewriter.resultKey(host, match), match, size));
    return tally.listing(
      null,
      (match) => this.scene(match).result,
      (match) => this.describe(match),
    );
  }

  /** `places` may fix where created vertices go, by their ids in the rule. */
  scene(match: Mapping, places = new Map<string, Point>()): DerivationScene {
    const { host, directed } = this.question;
    const figure = withParallelsLabelled(this.named.figure, 'input', directed, true);
    const attached = attach({ ...this.named, figure }, match, idsOf(host), host);
    const { vertices, edges } = attached.figure;
    const rule = {
      edges,
      vertices: vertices.map((vertex) => ({ ...vertex, at: places.get(vertex.label ?? '') ?? vertex.at })),
    };
    const { span, resultIds } = this.change(match, attached);
    const change = placedLike(span, rule);
    const result = positioned(allKept(sideOf(change, 'output')));
    const obstacle = this.obstacleAt(match);
    const broken =
      obstacle?.kind === 'guard'
        ? this.translator.theory.constraints.find(({ name }) => name === obstacle.constraint)
        : undefined;
    return {
      rule: positioned(rule),
      change: match.edges.length > 0 ? withParallelsLabelled(change, 'input', directed, true) : change,
      result,
      resultIds,
      matchText: this.pairingOf(match).text,
      obstacle,
      breach: broken && namedBreachIn(result, this.translator.graph(result), [broken], this.meter),
    };
  }

  private change(match: Mapping, attached: NamedRule): { span: Figure; resultIds: Ids } {
    const { host } = this.question;
    const step = derive(attached.rule, { from: inputOf(attached.rule), to: this.host, ...match });
    const { context, result } = idsAfter(step, idsOf(host), attached, freshIdsBesides(host, attached.figure));
    const whole = { toInput: step.toHost, toOutput: step.toResult };
    return { span: this.translator.spanFigure(whole, host, context, result), resultIds: result };
  }

  describe(match: Mapping, size = 1n): Pairing {
    const { host, directed } = this.question;
    const found = this.obstacleAt(match);
    const inDpo = this.inDpo?.obstacleAt(this.host, match);
    const shown = found ?? (inDpo && nameObstacle(host, inDpo));
    const note = shown && noteOn(shown, found === undefined, directed);
    return standingFor(size, { ...this.pairingOf(match), note, isBlocked: found !== undefined });
  }
}
