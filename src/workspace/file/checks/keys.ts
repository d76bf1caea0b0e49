import { distance } from 'fastest-levenshtein';
import type * as z from 'zod/mini';
import { nearest } from '@engine/suggest';
import { valueAt, type Path } from '../place';

// Which keys are valid at a place in a file, and which of them an unknown key stands for.

/** The keys that the object at `path` in `json` may have. */
export function keysAt(schema: z.core.$ZodType, json: unknown, path: Path): string[] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  const inside = (part: z.core.$ZodType) => keysAt(part, valueAt(json, path.slice(0, 1)), path.slice(1));
  if (def.type === 'object')
    return path.length === 0 ? Object.keys(def.shape) : inside(def.shape[String(path[0])]);
  if (def.type === 'array') return inside(def.element);
  if (def.type === 'optional' || def.type === 'nullable') return keysAt(def.innerType, json, path);
  if (def.type === 'pipe') return [def.in, def.out].flatMap((part) => keysAt(part, json, path));
  if (def.type === 'lazy') return keysAt(def.getter(), json, path);
  if (def.type !== 'union') return [];
  const isList = ({ _zod }: z.core.$ZodType) => _zod.def.type === 'array';
  if (def.options.some(isList))
    return def.options.flatMap((option) =>
      isList(option) === Array.isArray(json) ? keysAt(option, json, path) : [],
    );
  const kind = folded(String(valueAt(json, ['kind'])));
  const option = def.options.find(({ _zod }) => _zod.propValues?.kind.has(kind));
  return option ? keysAt(option, json, path) : [];
}

const folded = (key: string) => key.toLowerCase().replace(/[\s_-]/g, '');

/** What textbooks and other tools call our keys. A word may stand for several, of which a place has one. */
const OTHER_WORDS = Object.entries({
  vertices: 'nodes node vertex vertexes verts',
  edges: 'links link arcs arrows',
  type: 'label labels kind sort class',
  id: 'name key',
  source: 'from src start tail',
  target: 'to dst dest destination tgt end head',
  input: 'lhs left l in i before from pattern',
  output: 'rhs right r out o after to replacement',
  context: 'interface k gluing glue keep kept preserve mapping morphism',
  forbid: 'nac nacs not unless negative without conditions negativeapplicationconditions',
  require: 'pac pacs needs positive exists positiveapplicationconditions',
  anyOf: 'oneof types',
  anyBut: 'except but not noneof',
  extends: 'parent parents super supertype supertypes inherits isa',
  typeGraph: 'types metamodel',
  semantics: 'approach mode',
  matches: 'matching injective matchinjective noninjective',
  parallelEdges: 'parallel multigraph simple simplegraphs',
  directed: 'undirected isdirected',
  rules: 'productions',
  find: 'kind type construction compute',
  constraints: 'forbid forbidden invariants',
  parameters: 'params constants rates',
  definitions: 'defs',
  initial: 'start',
  start: 'initial',
  rate: 'weight',
  description: 'comment comments note notes doc desc title text',
  value: 'answer',
  student: 'name',
}).map(([key, words]) => [key, words.split(' ')] as const);

const sorted = (word: string) => Array.from(word).sort().join('');

function isSlipOf(word: string, key: string): boolean {
  const shorter = Math.min(word.length, key.length);
  if (shorter < 3) return word === key;
  return (
    distance(word, key) <= (shorter < 6 ? 1 : 2) ||
    sorted(word) === sorted(key) ||
    word.startsWith(key) ||
    key.startsWith(word)
  );
}

/** The one of `keys` for which an unknown key stands beyond fair doubt: another word for it, or a slip of the pen. */
export function keyMeantBy(unknown: string, keys: readonly string[]): string | undefined {
  const word = folded(unknown);
  return (
    keys.find((key) => folded(key) === word) ??
    OTHER_WORDS.find(([key, words]) => keys.includes(key) && words.includes(word))?.[0] ??
    nearest(
      word,
      keys.filter((key) => isSlipOf(word, folded(key))),
    ) ??
    keys.find((key) => isSlipOf(word, folded(key)))
  );
}
