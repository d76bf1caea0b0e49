import { explore as exploreWorkspace, type ExploreOptions } from '@api/explore';
import type { ExploreResult } from '@api/public';
import { MAX_STATES } from '@engine/limits';
import { PARTIAL_GRAMMAR } from '@workspace/grammar/grammar';
import { counted } from '@workspace/text/words';
import { startThreads } from './successorThreads';
import { COMMAND, onFile } from './client';
import { cutOffAt } from './cutOff';
import { openFile, type OpenFlags } from './openFile';
import { jsonLine, print, warn, type OutputOptions } from './output';

export type ExploreFlags = ExploreOptions & OpenFlags & OutputOptions;

const OUT_OF_WORK = 'the state space is cut off at the default limit on work, which --max-states lifts';

export async function explore(path: string, options: ExploreFlags): Promise<void> {
  const workspace = await openFile(path, options);
  const { result, cutOffBy, toDeadEnd } = await onFile(path, () =>
    exploreWorkspace(workspace, options, COMMAND, startThreads),
  );
  const cutOff = cutOffBy === 'work' ? OUT_OF_WORK : cutOffAt(result.states, options.maxStates ?? MAX_STATES);
  if (!result.complete && !result.path) warn(path, `${cutOff}. The counts are of what was seen.`);
  if (options.json) return print([jsonLine(result)]);
  const lines = [counts(result)];
  if (options.find !== undefined) lines.push(finding(options.find, result));
  else if (toDeadEnd) lines.push(`The nearest dead end is ${distance(toDeadEnd)}`);
  if (result.leftOut) lines.push(PARTIAL_GRAMMAR);
  return print(lines.map((line) => `${line}\n`));
}

function counts({ states, transitions, final, complete }: ExploreResult): string {
  const all = `${counted(states, 'state')}, ${counted(transitions, 'transition')}, ${counted(final, 'dead end')}`;
  return complete ? `${all}. These are all.` : `${all} so far.`;
}

function finding(goal: string, { path, complete }: ExploreResult): string {
  if (path) return `The nearest state that holds ${goal} is ${distance(path)}`;
  return complete ? `No reachable state holds ${goal}.` : `None of these holds ${goal}. A further state may.`;
}

const distance = (rules: readonly string[]) =>
  rules.length === 0
    ? 'the start.'
    : `${counted(rules.length, 'step')} away: ${withRepeatsCounted(rules).join(', ')}`;

function withRepeatsCounted(rules: readonly string[]): string[] {
  const starts = rules.flatMap((rule, n) => (n > 0 && rule === rules[n - 1] ? [] : n));
  return starts.map((start, n) => {
    const times = (starts.at(n + 1) ?? rules.length) - start;
    return times > 1 ? `${rules[start]} ${times} times` : rules[start];
  });
}
