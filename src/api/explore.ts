import type { WayStep } from '@engine/analysis/exploration';
import { ExplorationWithCycles } from '@engine/analysis/explorationWithCycles';
import { holding } from '@engine/analysis/goals';
import { successorsIn, type Grammar } from '@engine/analysis/grammar';
import { LookAhead, type SuccessorThread } from '@engine/analysis/lookAhead';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { NONE } from '@engine/graph/morphism';
import { MAX_STATES, MAX_WORK } from '@engine/limits';
import { Meter } from '@engine/meter';
import { GrammarCompiler } from '@workspace/grammar/grammarCompiler';
import type { Workspace } from '@workspace/workspace';
import type { Client } from './client';
import type { Checked, EXPLORE_OPTIONS } from './options';
import type { ExploreResult } from './public';

export type ExploreOptions = Checked<typeof EXPLORE_OPTIONS>;

export type StartThreads = (grammar: Grammar) => SuccessorThread[];

/** A smaller space is done before a thread has started. */
const FEWEST_SHARED = 2000;
const BATCH_SIZE = 128;

/** The result, and what a report for people needs besides. */
export function explore(
  workspace: Workspace,
  options: ExploreOptions,
  client: Client,
  startThreads?: StartThreads,
) {
  const meter = new Meter(undefined, client.onProgress);
  const compiler = new GrammarCompiler(workspace, meter);
  const grammar = compiler.grammar(options.rules);
  const start = canonicalKey(compiler.start(options.from));
  const isGoal = options.find !== undefined && holding(compiler.sought(options.find), meter);
  const own = successorsIn(grammar, meter);
  let lookAhead: LookAhead | undefined;
  const successors = (key: string) => {
    const isNext = key === space.keys[space.expanded - 1];
    if (!startThreads || !isNext || space.expanded < FEWEST_SHARED) return own(key);
    lookAhead ??= new LookAhead(own, startThreads(grammar), BATCH_SIZE);
    return lookAhead.successorsOf(space.expanded - 1, space.keys);
  };
  // Whoever names a number of states gets them, however long that takes.
  const maxWork = options.maxStates === undefined ? MAX_WORK : Infinity;
  const space: ExplorationWithCycles = new ExplorationWithCycles(
    [start],
    successors,
    options.maxStates ?? MAX_STATES,
    maxWork,
  );
  const rulesOf = (way: readonly WayStep[]) => way.map(({ rule }) => grammar.rules[rule].name);
  const rulesTo = (state: number) => rulesOf(space.wayTo(state));

  const goal = isGoal ? space.find(isGoal) : NONE;
  if (goal === NONE) space.finish();
  const cycle = space.cycle();
  const result: ExploreResult = {
    states: space.keys.length,
    transitions: space.transitions,
    final: space.deadEnds.length,
    complete: space.isComplete,
    cyclic: cycle ? true : space.isComplete ? false : null,
    ...(isGoal && { path: goal === NONE ? null : rulesTo(goal) }),
    ...(workspace.leftOut && { leftOut: workspace.leftOut }),
  };
  const deadEnd = space.deadEnds.at(0);
  return {
    result,
    cutOffBy: space.cutOffBy,
    round: cycle && rulesOf(cycle.round),
    toDeadEnd: deadEnd === undefined ? undefined : rulesTo(deadEnd),
  };
}
