import { columnOf, directionIn, isAll, isDictionary, isDirectionWord } from './cells';
import { GEPHI_DIRECTIONS, GEPHI_ENDS, GEPHI_KINDS, hasGephiDirection } from './gephi';
import type { Role } from './options';
import type { Row } from './rows';

// The earlier a word stands, the surer it is: Gephi has times under Start and End, beside Source and Target.
const SOURCES = ['source', 'from', 'src', 'tail', 'start'];
const TARGETS = ['target', 'to', 'dst', 'dest', 'destination', 'tgt', 'head', 'end'];
/** Words that may as well be the names of two vertices. */
const PAIRS = [
  ['subject', 'object'],
  ['parent', 'child'],
  ['origin', 'destination'],
  ['origin', 'dest'],
  ['sender', 'receiver'],
  ['sender', 'recipient'],
  ['follower', 'followee'],
  ['follower', 'followed'],
  ['caller', 'callee'],
  ['citing', 'cited'],
  ['predecessor', 'successor'],
  ['regulator', 'target'],
  ['state', 'nextstate'],
  ...GEPHI_ENDS,
];
const RELATIONS = ['relation', 'relationship', 'predicate', 'interaction', 'sharedinteraction', 'rel'];
const TYPES = [
  'type',
  'edgetype',
  'edgelabel',
  ...GEPHI_KINDS,
  ...RELATIONS.flatMap((word) => [word, `${word}type`]),
];
const VERTEX_TYPES = ['type', 'nodetype', 'vertextype', 'kind', 'class', 'category', 'group'];
const IDS = ['id', 'node', 'vertex', 'nodes', 'vertices', 'name', 'key'];
const OTHERS = ['label', 'weight', 'value', 'count', 'cost', 'distance', 'time', 'timestamp', 'date'];

/** A heading without its case and punctuation, and without the endings of FromNodeId and :START_ID(Person). */
export const wordOf = (heading: string): string =>
  heading
    .slice(0, 100)
    .toLowerCase()
    .replace(/^.*:(?=id\b)|\(.*\)$|[^\p{L}\p{N}]/gu, '')
    .replace(/(?<=.)(id|node|vertex|name)+$/, '')
    .replace(/^(node|id)(?=from|to$|source|target)/, '');

const placeOf = (words: readonly string[], wanted: readonly string[]) =>
  wanted.map((word) => words.indexOf(word)).find((place) => place >= 0) ?? -1;

/** The columns of the source and the target, if the row names them. */
export function namedEnds({ cells }: Row, body: readonly Row[]): [number, number] | undefined {
  const words = cells.map(wordOf);
  const [source, target] = [placeOf(words, SOURCES), placeOf(words, TARGETS)];
  if (source >= 0 && target >= 0) {
    // In graph theory an edge runs from its tail to its head, but in a knowledge graph from its head to its tail.
    const isTriple = words[source] === 'tail' && target < source && placeOf(words, RELATIONS) >= 0;
    return isTriple ? [target, source] : [source, target];
  }
  // Such as V1 and V2, or protein_a and protein_b, unless the rows go on with V3.
  const numbered = words.slice(0, 50).flatMap((word) => {
    const stem = /^(\p{L}{3,}(?=[1a]$)|[vxn](?=1$))/u.exec(word)?.[0];
    if (!stem) return [];
    const isAlike = (cell: string) => new RegExp(`^${stem}(\\d+|\\p{L})$`, 'u').test(wordOf(cell));
    const goesOn = columnOf(body, words.indexOf(word)).some(isAlike) || body.length === 0;
    return goesOn ? [] : [[word, stem + (word.endsWith('1') ? '2' : 'b')]];
  });
  for (const pair of [...PAIRS, ...numbered]) {
    const [one, other] = pair.map((word) => words.indexOf(word));
    const recurs = () =>
      body.some((row) => row.cells.includes(cells[one]) !== row.cells.includes(cells[other]));
    if (one >= 0 && other >= 0 && !recurs()) return [one, other];
  }
  return undefined;
}

export const isUsualHeading = (cell: string): boolean =>
  [TYPES, IDS, OTHERS].some((words) => words.includes(wordOf(cell)));

export const idColumn = ({ cells }: Row): number => placeOf(cells.map(wordOf), IDS);

export function edgeRoles({ cells }: Row, body: readonly Row[], [source, target]: readonly number[]): Role[] {
  const roles = cells.map((cell, column): Role => {
    const word = wordOf(cell);
    if (column === source || column === target) return column === source ? 'source' : 'target';
    const saysDirection = (value: string) =>
      GEPHI_DIRECTIONS.includes(word)
        ? isDirectionWord(value)
        : /^direct(ed|ion)$/.test(word) && directionIn(value) !== undefined;
    if (isAll(body, column, saysDirection)) return 'direction';
    if (isAll(body, column, isDictionary)) return 'attributes';
    return word === 'id' || word === 'label' ? word : '-';
  });
  const free = cells.map((cell, column) => (roles[column] === '-' ? wordOf(cell) : ''));
  if (hasGephiDirection(cells.map(wordOf), body)) free[2] = '';
  // An empty column does not take the place of one that is filled in.
  const filled = free.map((word, column) => (columnOf(body, column).length > 0 ? word : ''));
  const type = placeOf(TYPES.some((word) => filled.includes(word)) ? filled : free, TYPES);
  return type >= 0 ? roles.with(type, 'type') : roles.map((role) => (role === 'label' ? 'type' : role));
}

export function vertexRoles(header: Row): Role[] {
  const words = header.cells.map((cell) => (cell === ':LABEL' ? 'type' : wordOf(cell)));
  const [id, type] = [Math.max(0, idColumn(header)), placeOf(words, VERTEX_TYPES)];
  return words.map((word, column) => {
    if (column === id || column === type) return column === id ? 'id' : 'type';
    return word === 'x' || word === 'y' ? word : '-';
  });
}
