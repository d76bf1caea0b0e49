import type { DrawnState } from '@drawing/pictures/states/stateGraph';
import { Exploration, type WayStep } from '@engine/analysis/exploration';
import { ExplorationWithCycles, type Cycle } from '@engine/analysis/explorationWithCycles';
import { successorsIn, type Grammar, type Successor, type Successors } from '@engine/analysis/grammar';
import { compile, firstMatch } from '@engine/compile/compile';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { decode, sizeOf } from '@engine/graph/canonical/key';
import type { Graph } from '@engine/graph/graph';
import { asHost } from '@engine/graph/matching';
import { NONE } from '@engine/graph/morphism';
import { MAX_STATES, MAX_WORK } from '@engine/limits';
import { memoised } from '@engine/memo';
import { Meter } from '@engine/meter';
import { observable } from '@engine/rewriting/rule';
import type { Figure, Selection } from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import { GrammarCompiler } from '@workspace/grammar/grammarCompiler';
import { itemNamed, theoryOf, type Workspace } from '@workspace/workspace';
import { pairings } from '../naming/pairing';
import { Stepper, type TakenStep } from './stepper';

/** What has been seen of a state space. */
export interface SpaceCounts {
  readonly states: number;
  /** The states whose steps are known. The next two count only within these. */
  readonly expanded: number;
  readonly transitions: number;
  readonly deadEnds: number;
  /** A shortest way to one, which spares a second search. */
  readonly toDeadEnd?: readonly WayStep[];
  readonly cycle?: Cycle;
  readonly cutOffBy: Exploration['cutOffBy'];
}

/** A shortest way with the match of the pattern at its end, or else how far the search has looked. */
export type Finding =
  | { readonly way: readonly TakenStep[]; readonly image?: Selection }
  | { readonly way?: undefined; readonly searched: SpaceCounts };

/** A walk as states. */
export interface WalkKeys {
  /** Of each of its graphs. */
  readonly keys: readonly string[];
  /** The walk without its cycles. */
  readonly way: readonly string[];
}

export interface Surroundings extends WalkKeys {
  readonly states: readonly DrawnState[];
}

/** Large states are cut off sooner, before a tab runs out of memory. */
const MOST_KEY_BYTES = 200e6;

/** Whoever asks for more states than usual allows as much more work. */
const limitsFor = (start: string, maxStates: number): [states: number, work: number] => [
  Math.min(maxStates, Math.ceil(MOST_KEY_BYTES / (start.length + 1))),
  MAX_WORK * Math.max(1, maxStates / MAX_STATES),
];

const MOST_DRAWN_WHOLE = 100;
const MOST_DRAWN_AROUND = 20;
const MOST_DRAWN_BEFORE = 12;
/** Fewer states are drawn if they are large: about so many vertices and edges in all. */
const ELEMENT_BUDGET = 2500;
const FEWEST_DRAWN = 8;

const mostDrawn = (key: string, most: number) =>
  Math.min(most, Math.max(FEWEST_DRAWN, Math.floor(ELEMENT_BUDGET / (sizeOf(key) + 1))));

type Placed = Omit<DrawnState, 'jumps'>;

/** Answers the questions about the grammar of a workspace. Its progress is the number of states found. */
export class Explorer {
  readonly stepper: Stepper;
  private readonly meter: Meter;
  private readonly compiler: GrammarCompiler;
  private readonly grammar: Grammar;
  private readonly successors: Successors;
  private readonly startKey: string;
  private searched?: ExplorationWithCycles;
  private counted?: ExplorationWithCycles;

  constructor(
    private readonly workspace: Workspace,
    onProgress?: (states: number) => void,
  ) {
    this.meter = new Meter(undefined, () => onProgress?.(this.searched?.keys.length ?? 0));
    this.compiler = new GrammarCompiler(workspace, this.meter);
    this.grammar = this.compiler.grammar();
    this.startKey = canonicalKey(this.compiler.start());
    this.successors = successorsIn(this.grammar, this.meter);
    this.stepper = new Stepper(
      theoryOf(workspace),
      workspace.items,
      this.grammar,
      this.compiler.translator,
      this.meter,
    );
  }

  keysOf(walk: readonly Figure[]): WalkKeys {
    const keys = walk.map((graph) => this.stepper.keyOf(graph));
    const way: string[] = [];
    for (let at = keys.length - 1; at >= 0; at = keys.indexOf(keys[at]) - 1) way.push(keys[at]);
    return { keys, way: way.reverse() };
  }

  /** It stops at the first state too many, since the counts are then only bounds whatever follows. A further count goes on from there. */
  count(maxStates: number): SpaceCounts {
    this.counted?.raiseLimits(...limitsFor(this.startKey, maxStates));
    const space = (this.counted ??= this.search(this.startKey, maxStates));
    while (!space.isFinished && space.cutOffBy !== 'states') space.expandNext();
    return countsOf(space);
  }

  /** Looks for a state that holds a graph of the library, or in which a rule can act, or else for a dead end. */
  find(from: Figure, goalName: string | undefined, maxStates: number): Finding {
    const space = this.search(this.stepper.keyOf(from), maxStates);
    const goal = goalName === undefined ? undefined : this.goalNamed(goalName);
    const state = goal ? space.find(goal.isMet) : nearestDeadEnd(space);
    if (state === NONE) return { searched: countsOf(space) };
    const way = this.stepper.follow(from, space.wayTo(state));
    return { way, image: goal?.imageIn(way.at(-1)?.result ?? from) };
  }

  /** All the states, unless they are more than `most`. */
  wholeSpace(start: Figure, most = mostDrawn(this.startKey, MOST_DRAWN_WHOLE)): DrawnState[] | undefined {
    const successors = this.remembering();
    const space = new Exploration([this.startKey], successors, most);
    while (!space.isFinished && !space.cutOffBy) space.expandNext();
    return space.isComplete ? this.withJumps(this.placed(space, start), successors) : undefined;
  }

  /** The last graph of a walk, the end of the way to it, and the states that lie nearest after it. */
  surroundings(walk: readonly Figure[]): Surroundings {
    const { keys, way } = this.keysOf(walk);
    const [key, figure] = [keys[keys.length - 1], walk[walk.length - 1]];
    const most = mostDrawn(key, MOST_DRAWN_AROUND);
    const before = way.slice(-1 - Math.min(MOST_DRAWN_BEFORE, most), -1).map((earlier, n, { length }) => ({
      key: earlier,
      figure: walk[keys.lastIndexOf(earlier)],
      depth: n - length,
    }));
    const successors = this.remembering();
    const isNew = (next: Successor) => before.every((state) => state.key !== next.key);
    const space = new Exploration([key], (state) => successors(state).filter(isNew), most);
    while (!space.isFinished && !space.cutOffBy) space.expandNext();
    return { keys, way, states: this.withJumps([...before, ...this.placed(space, figure)], successors) };
  }

  private search(start: string, maxStates: number): ExplorationWithCycles {
    return (this.searched = new ExplorationWithCycles(
      [start],
      this.successors,
      ...limitsFor(start, maxStates),
    ));
  }

  private remembering(): Successors {
    const known = new Map<string, readonly Successor[]>();
    return (key) => memoised(known, key, () => this.successors(key));
  }

  /** Each state is drawn as the step that found it leaves its parent. */
  private placed(space: Exploration, first: Figure): Placed[] {
    const figures = [first];
    return space.keys.map((key, state) => {
      const way = space.wayTo(state);
      if (state > 0)
        figures.push(this.stepper.takeTo(figures[space.parentOf(state)], way[way.length - 1]).result);
      return { key, figure: figures[state], depth: way.length };
    });
  }

  private withJumps(states: readonly Placed[], successors: Successors): DrawnState[] {
    const indices = new Map(states.map(({ key }, index) => [key, index]));
    return states.map((state) => ({
      ...state,
      jumps: successors(state.key).map(({ rule, key, matches }) => ({
        to: indices.get(key),
        rule: this.grammar.rules[rule].name,
        matches,
      })),
    }));
  }

  private goalNamed(name: string) {
    const { translator } = this.compiler;
    const { directed } = this.grammar;
    const { kind, figure } = itemNamed(this.workspace, name);
    const rule =
      kind === 'rule' ? translator.rule(figure, this.meter) : observable(translator.sought(figure));
    const compiled = compile(rule, this.grammar, this.meter);
    const matchIn = (graph: Graph) => firstMatch(compiled, asHost(graph));
    return {
      isMet: (key: string) => matchIn(decode(key, directed)) !== undefined,
      imageIn: (host: Figure): Selection | undefined => {
        const match = matchIn(translator.graph(host));
        return match && pairings('match', sideOf(figure, 'input'), host, directed)(match).image;
      },
    };
  }
}

function nearestDeadEnd(space: Exploration): number {
  while (space.deadEnds.length === 0 && !space.isFinished) space.expandNext();
  return space.deadEnds.at(0) ?? NONE;
}

const countsOf = (space: ExplorationWithCycles): SpaceCounts => ({
  states: space.keys.length,
  expanded: space.expanded,
  transitions: space.transitions,
  deadEnds: space.deadEnds.length,
  toDeadEnd: space.deadEnds.length > 0 ? space.wayTo(space.deadEnds[0]) : undefined,
  cycle: space.cycle(),
  cutOffBy: space.cutOffBy,
});
