import { scan } from '@engine/algebra/expression/tokens';
import { panelAskedBy, panelShown } from './explorePanel';
import type { Exercise, Show } from '../lesson';
import type { Hideable } from '../lessonParts';
import { definedNames, linesOf, readLine } from '../notebook/notebook';
import type { Workspace } from '../workspace';

/** A page cannot ask for a chain, but a student can make one. */
export type Shown = Show & { readonly chain?: readonly string[] };

/** Whether a view displays the very result, sum or count that an exercise asks for. */
export function displaysAnswer(
  show: Shown,
  hidden: readonly Hideable[],
  exercise: Exercise,
  workspace: Workspace,
): boolean {
  const { tab, rule, graph, second, first, start, rules } = show;
  switch (exercise.kind) {
    case 'result':
      return tab === 'Apply' && rule === exercise.rule && graph === exercise.graph;
    case 'overlaps':
      return tab === 'Compose' && exercise.second === second && exercise.first === first;
    case 'states':
      // Their count stays in view beside the table.
      return (
        tab === 'Explore' &&
        !hidden.includes('states') &&
        start === exercise.start &&
        rules?.toSorted().join() === exercise.rules.toSorted().join()
      );
    case 'conflicts':
      return (
        tab === 'Explore' &&
        panelShown(panelAskedBy(show), hidden) === (exercise.relation ?? 'conflicts') &&
        [exercise.first, exercise.second].every((name) => rules?.includes(name) ?? true)
      );
    case 'count':
    case 'terms':
    case 'coefficient': {
      const asked = spelling(exercise.expression, workspace);
      return sumsIn(show, workspace).some((source) => spelling(source, workspace) === asked);
    }
    case 'corner':
    case 'kinds':
      return tab === 'Edit' && show.square === exercise.square;
    case 'rule':
    case 'rejected':
    case 'reach':
      return false;
  }
}

function sumsIn({ tab, rule, graph, third, second, first, chain }: Shown, workspace: Workspace): string[] {
  if (tab === 'Algebra') return linesOf(workspace).map((line) => readLine(line).source);
  if (tab === 'Apply') return [`${rule} |${graph}>`];
  return tab === 'Compose' ? [(chain ?? [third ?? [], second, first].flat()).join(' * ')] : [];
}

const MOST_DEFINITIONS = 10;
const SMALL_POWER = /(\S+) \^ ([23])(?!\S)/g;

/** One text for the usual ways to write a sum: with or without its name, its brackets, a power, or the total's `<|`. */
function spelling(source: string, workspace: Workspace): string {
  const definitions = definedNames(workspace);
  let spelt = source.trim();
  for (let depth = 0; depth < MOST_DEFINITIONS; depth++) spelt = definitions.get(spelt)?.source ?? spelt;
  return scan(spelt)
    .map(({ text }) => text)
    .filter((text) => text !== '(' && text !== ')')
    .join(' ')
    .replace(/^< \| /, '')
    .replace(SMALL_POWER, (_, name: string, power: string) =>
      Array<string>(Number(power)).fill(name).join(' * '),
    );
}
