import { formatCount } from '@engine/limits';
import type { Semantics } from '@engine/theory';
import {
  elementCount,
  elementsOf,
  filterElements,
  isEdge,
  keyOf,
  keysOf,
  parallelEdges,
  patternCount,
  withFate,
  type Edge,
  type Elements,
  type Figure,
  type Vertex,
} from '../figure/figure';
import { raised } from '../figure/ids';
import { onlyForbids, overlaid } from '../figure/patterns';
import { linkedPart, sideOf } from '../figure/sides';
import { ofType, typeText } from '../typing/typeSets';

/** "1 edge", "2 edges". */
export function counted(count: number | bigint, one: string, many = `${one}s`): string {
  return `${briefCount(count)} ${Number(count) === 1 ? one : many}`;
}

const MOST_DIGITS = 15;

/** A count that fits in a sentence: past fifteen digits, 8.16 × 10⁴⁷. */
export function briefCount(count: number | bigint): string {
  const digits = String(count);
  if (digits.length <= MOST_DIGITS) return formatCount(count);
  const exponent = raised(String(digits.length - 1));
  return `${digits[0]}.${digits.slice(1, 3)}…\u00a0×\u00a010${exponent}`;
}

/** "a", "a and b", "a, b and c"; past `most`, "a, b and 7 more". */
export function listed(parts: readonly string[], most = 4): string {
  const shown =
    parts.length > most
      ? [...parts.slice(0, most - 1), `${formatCount(parts.length - most + 1)} more`]
      : parts;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} and ${shown[shown.length - 1]}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "2 vertices and 1 edge". */
export function sizeInWords(figure: Figure): string {
  const { vertices, edges } = overlaid(figure);
  const parts = [];
  if (vertices.length > 0) parts.push(counted(vertices.length, 'vertex', 'vertices'));
  if (edges.length > 0) parts.push(counted(edges.length, 'edge'));
  return listed(parts) || 'no vertices';
}

export const edgeText = ({ source, target }: Edge, directed: boolean): string =>
  `${source}\u00a0${directed ? '→' : '–'}\u00a0${target}`;

/** Parallel edges have one name: "a → b twice". */
function onceEach(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return Array.from(counts, ([name, count]) =>
    count === 1 ? name : `${name} ${count === 2 ? 'twice' : `${formatCount(count)} times`}`,
  );
}

/** "the vertices a and b and the edge a → b". */
export function named({ vertices, edges }: Elements, directed: boolean): string {
  const parallel = parallelEdges({ vertices, edges }, directed);
  const group = (one: string, many: string, names: string[]) =>
    names.length === 0 ? [] : [`the ${names.length === 1 ? one : many} ${listed(onceEach(names))}`];
  const groups = [
    ...group(
      'vertex',
      'vertices',
      vertices.map(({ id }) => id),
    ),
    ...group(
      'edge',
      'edges',
      edges.map(
        (edge) =>
          edgeText(edge, directed) + (parallel.has(edge) && edge.type ? ` (${typeText(edge.type)})` : ''),
      ),
    ),
  ];
  return groups.join(vertices.length > 1 ? ', and ' : ' and ') || 'nothing';
}

export function describeElement(element: Vertex | Edge, directed: boolean): string {
  const what = isEdge(element) ? `edge ${edgeText(element, directed)}` : `vertex ${element.id}`;
  return element.type ? `${what} ${ofType(element.type)}` : what;
}

/** "b from S to I"; empty if the rule retypes nothing. */
export function describeRetyping(rule: Figure, directed: boolean): string {
  const changes = elementsOf(rule).flatMap((element) => {
    const what = isEdge(element) ? edgeText(element, directed) : element.id;
    return element.retype === undefined
      ? []
      : [`${what} from ${typeText(element.type) || 'no type'} to ${typeText(element.retype) || 'no type'}`];
  });
  return listed(changes);
}

function silentDeletion({ vertices, edges }: Figure, semantics?: Semantics): string {
  if (vertices.length === 0) return '';
  if (semantics === 'dpo') return ', provided that no edge is left dangling';
  if (edges.length > 0) return ', and every other edge at a deleted vertex';
  return `, and every edge at ${vertices.length === 1 ? 'it' : 'them'}`;
}

/** What a rule does, as in "deletes 1 vertex, and every edge at it; creates 2 vertices". */
export function describeRule(rule: Figure, semantics?: Semantics): string {
  const found = keysOf(sideOf(rule, 'input'));
  const cloned = new Set(
    elementsOf(rule).flatMap((element) =>
      element.copyOf === undefined ? [] : keyOf({ ...element, id: element.copyOf }),
    ),
  );
  const patterns = patternCount(rule);
  const copies = rule.vertices.filter(({ copyOf }) => copyOf !== undefined).length;
  const deleted = withFate(rule, 'delete');
  const clauses: [string, Figure, string][] = [
    ['keeps', filterElements(withFate(rule, 'keep'), (element) => found.has(keyOf(element))), ''],
    [
      'clones',
      filterElements(rule, (element) => cloned.has(keyOf(element))),
      copies > 1 ? `, making ${copies} copies` : '',
    ],
    ['merges', linkedPart(rule, 'mergedInto'), ''],
    ['deletes', deleted, silentDeletion(deleted, semantics)],
    ['creates', withFate(rule, 'create'), ''],
    ['retypes', filterElements(rule, ({ retype }) => retype !== undefined), ''],
  ];
  const said = clauses.filter(([, part]) => elementCount(part) > 0);
  const effects =
    said.map(([verb, part, more]) => `${verb} ${sizeInWords(part)}${more}`).join('; ') || 'does nothing';
  const { matches } = rule.condition;
  return [
    effects,
    patterns > 0 && `has ${counted(patterns, onlyForbids(rule) ? 'forbidden pattern' : 'condition')}`,
    matches && `has ${matches} matches`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** A coefficient's text without the sign that all its monomials share. */
export function signApart(coefficient: string): { isNegative: boolean; size: string } {
  const isNegative = coefficient.startsWith('-') && !coefficient.includes(' + ');
  return { isNegative, size: isNegative ? coefficient.slice(1).replaceAll(' - ', ' + ') : coefficient };
}

/** A coefficient's text as a factor: in brackets if it has any of the `signs`, which a sum does. */
export const bracketed = (text: string, signs = / /): string => (signs.test(text) ? `(${text})` : text);
