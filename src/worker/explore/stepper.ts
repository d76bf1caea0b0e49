import { withLeavesFollowing } from '@drawing/layout/following';
import type { WayStep } from '@engine/analysis/exploration';
import type { Grammar } from '@engine/analysis/grammar';
import { holdsBack, leaderOf } from '@engine/precedence';
import { compile, resultKey, type CompiledRule } from '@engine/compile/compile';
import { asHost, copyMapping, STOP } from '@engine/graph/matching';
import type { Mapping } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import type { Figure } from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import type { Translator } from '@workspace/figure/translation';
import { whyHeldBack } from '@workspace/grammar/precedence';
import { itemNamed, type FigureTheory, type Item } from '@workspace/workspace';
import { Application, type DerivationScene } from '../apply/application';
import { listingOf, MAX_LISTED, type Listing } from '../listings/listing';
import { pairings, type Pairing } from '../naming/pairing';

/** A step that can be taken, with the index of its rule and the key of its result. */
export interface PossibleStep extends WayStep {
  readonly match: Pairing;
}

export interface StepCounts {
  /** For each rule. */
  readonly counts: readonly number[];
  /** Otherwise a rule has more matches than are listed. */
  readonly complete: boolean;
  /** For each rule that has a match but may not go now, why. */
  readonly waiting: ReadonlyMap<number, string>;
  /** The rule whose match stops the state. */
  readonly stoppedBy?: number;
}

export interface TakenStep {
  /** The index of the rule. */
  readonly rule: number;
  readonly match: Pairing;
  readonly scene: DerivationScene;
  readonly result: Figure;
}

/** Takes the steps of a grammar on figures, whose elements keep their names and places. */
export class Stepper {
  private readonly rules: readonly CompiledRule[];
  private readonly figures: readonly Figure[];

  constructor(
    private readonly theory: FigureTheory,
    items: readonly Item[],
    private readonly grammar: Grammar,
    private readonly translator: Translator,
    private readonly meter: Meter,
  ) {
    this.rules = grammar.rules.map(({ rule }) => compile(rule, grammar, meter));
    this.figures = grammar.rules.map(({ name }) => itemNamed({ items }, name).figure);
  }

  keyOf(figure: Figure): string {
    return this.translator.keyOf('graph', figure);
  }

  /** Every admissible match of every rule that may go now. */
  possibleSteps(figure: Figure): Listing<StepCounts, PossibleStep> {
    const host = asHost(this.translator.graph(figure));
    const matches = this.rules.map((compiled, rule) => {
      const found: { rule: number; match: Mapping }[] = [];
      compiled.forEachMatch(host, (match) => {
        found.push({ rule, match: copyMapping(match) });
        return found.length < MAX_LISTED ? undefined : STOP;
      });
      return found;
    });
    const { waiting, stoppedBy } = this.turnOf(matches.map(({ length }) => length > 0));
    const byRule = matches.map((found, rule) => (waiting.has(rule) ? [] : found));
    const counts = byRule.map(({ length }) => length);
    const describers = this.figures.map((rule) =>
      pairings('match', sideOf(rule, 'input'), figure, this.theory.directed),
    );
    return listingOf(
      { counts, complete: !counts.includes(MAX_LISTED), waiting, stoppedBy },
      byRule.flat(),
      ({ rule, match }) => ({
        rule,
        match: describers[rule](match),
        key: resultKey(this.rules[rule], host, match),
      }),
    );
  }

  take(host: Figure, rule: number, match: Mapping): TakenStep {
    const question = { ...this.theory, rule: this.figures[rule], host };
    const application = new Application(question, this.meter);
    const scene = application.scene(match);
    return {
      rule,
      scene,
      match: application.describe(match),
      result: withLeavesFollowing(host, scene.result),
    };
  }

  /** Takes a step that an exploration has found, which knows it only up to isomorphism. */
  takeTo(figure: Figure, { rule, key }: WayStep): TakenStep {
    const [compiled, host] = [this.rules[rule], asHost(this.translator.graph(figure))];
    let found: Mapping | undefined;
    compiled.forEachClass(host, (match) => {
      if (resultKey(compiled, host, match) !== key) return undefined;
      found = copyMapping(match);
      return STOP;
    });
    if (!found) throw new Error('No step leads to the next state of the way.');
    return this.take(figure, rule, found);
  }

  follow(start: Figure, way: readonly WayStep[]): TakenStep[] {
    const steps: TakenStep[] = [];
    for (const step of way) steps.push(this.takeTo(steps.at(-1)?.result ?? start, step));
    return steps;
  }

  private turnOf(hasMatch: readonly boolean[]): Pick<StepCounts, 'waiting' | 'stoppedBy'> {
    const { rules } = this.grammar;
    const leader = leaderOf(rules, (rule) => hasMatch[rule]);
    const waiting = new Map<number, string>();
    if (leader === undefined) return { waiting };
    for (const [index, rule] of rules.entries())
      if (hasMatch[index] && holdsBack(rules[leader], rule))
        waiting.set(index, whyHeldBack(rule, rules[leader]));
    return { waiting, stoppedBy: rules[leader].stops ? leader : undefined };
  }
}
