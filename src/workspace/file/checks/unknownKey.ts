import { nearest } from '@engine/suggest';
import { quoted } from '../fileFault';
import { keyMeantBy } from './keys';
import { valueAt, type Path } from '../place';

/** No result and no mark changes without these. */
const HARMLESS = new Set([
  ...['$schema', 'title', 'name', 'description', 'x', 'y', 'loopsAsLabels', 'typeOrder', 'leftOut'],
  ...['paper', 'steps', 'hide', 'hint', 'point', 'show', 'student'],
  ...['sheetId', 'sheetTitle', 'forStudents', 'given', 'drafts'],
]);

/** Keys that people put a level too high or too low, with where they belong. */
const HOMES = new Map(
  Object.entries({
    forbid: 'in a rule, beside "input" and "output"',
    require: 'in a rule, beside "input" and "output"',
    typeGraph: 'at the top of a workspace file',
    context: 'in a rule, beside "input" and "output"',
    input: 'in an entry of "rules"',
    output: 'in an entry of "rules"',
    vertices: 'in an entry of "graphs", or in a rule’s "input" or "output"',
    edges: 'in an entry of "graphs", or in a rule’s "input" or "output"',
    semantics: 'at the top of a workspace file, and holds for all its rules',
    matches: 'at the top of a workspace file, or in a rule',
    parallelEdges: 'at the top of a workspace file',
    directed: 'at the top of a workspace file, and holds for all its graphs',
    squares: 'at the top of a workspace file',
    constraints: 'at the top of a workspace file',
    parameters: 'at the top of a workspace file',
  }),
);

/** Out of place, short words such as `left` and `to` may well be another tool's own. */
function homeOf(key: string): string | undefined {
  const meant = keyMeantBy(key, [...HOMES.keys()]);
  const isClear = /^(nodes|nacs?)$/i.test(key) || meant?.slice(0, 4) === key.slice(0, 4).toLowerCase();
  return meant && isClear ? HOMES.get(meant) : undefined;
}

interface Verdict {
  /** Whether the file would say something else without the key. */
  readonly isRefused: boolean;
  readonly message: string;
}

/** What becomes of a key that is none of the `keys` of its `owner`, which is at `path`. */
export function verdictOn(key: string, owner: unknown, path: Path, keys: readonly string[]): Verdict {
  const isAbsent = (known: string) => valueAt(owner, [known]) === undefined;
  const meant = keyMeantBy(key, keys);
  // A page of a lesson only shows things, and an answer that is left out is said to be unanswered.
  const isIdle =
    path.includes('steps') || path.includes('show') || (path[0] === 'answers' && path.length === 2);
  // Beside a "type", a "label" is a remark. Beside "forbid", the list in "forbidden" would still be lost.
  const isNeeded = meant && (isAbsent(meant) || Array.isArray(valueAt(owner, [key])));
  // An exercise gets an id if it has none.
  const isOptional = meant === 'id' && path[0] === 'lessons';
  if (isNeeded && !isIdle && !isOptional && !HARMLESS.has(meant)) {
    return {
      isRefused: true,
      message: `the key ${quoted(key)} is unknown. Did you mean "${meant}"? Write that, or remove the key.`,
    };
  }
  // A vertex, an edge or a lesson may carry a remark under any name.
  const isFree = ['lessons', 'vertices', 'edges'].some((list) => path.includes(list));
  const home = meant || isFree ? undefined : homeOf(key);
  if (home) return { isRefused: true, message: `${quoted(key)} cannot stand here. It belongs ${home}.` };

  const hint = isNeeded ? meant : meant ? undefined : nearest(key.trim(), keys.filter(isAbsent));
  return {
    isRefused: false,
    message: `the unknown key ${quoted(key)} was left out.${hint ? ` Did you mean "${hint}"?` : ''}`,
  };
}
