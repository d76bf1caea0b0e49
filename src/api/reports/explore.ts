import { MAX_STATES } from '@engine/limits';
import { PARTIAL_GRAMMAR } from '@workspace/grammar/grammar';
import { counted } from '@workspace/text/words';
import type { Workspace } from '@workspace/workspace';
import { explore, type ExploreOptions, type StartThreads } from '../explore';
import type { ExploreResult } from '../public';
import { cutOffAt } from './cutOff';
import { jsonLine, type OutputOptions, type Reporter } from './report';
import { runsInWords } from '@workspace/text/runWords';

const OUT_OF_WORK = 'the state space is cut off at the default limit on work, which --max-states lifts';

export function exploreReport(
  workspace: Workspace,
  options: ExploreOptions & OutputOptions,
  client: Reporter,
  startThreads: StartThreads,
): string[] {
  const { result, cutOffBy, toDeadEnd, round } = explore(workspace, options, client, startThreads);
  const cutOff = cutOffBy === 'work' ? OUT_OF_WORK : cutOffAt(result.states, options.maxStates ?? MAX_STATES);
  if (!result.complete && !result.path) client.warn(`${cutOff}. The counts are of what was seen.`);
  if (options.json) return [jsonLine(result)];
  const lines = [counts(result)];
  if (options.find !== undefined) lines.push(finding(options.find, result));
  else if (toDeadEnd) lines.push(`The nearest dead end is ${distance(toDeadEnd)}`);
  const runs = runsInWords(round !== undefined, result.complete, result.final);
  if (runs) lines.push(round ? `${runs} One cycle: ${withRepeatsCounted(round).join(', ')}` : runs);
  if (result.leftOut) lines.push(PARTIAL_GRAMMAR);
  return lines.map((line) => `${line}\n`);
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
