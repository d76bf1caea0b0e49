import {
  figureMerges,
  hasEnds,
  withFate,
  type Edge,
  type Element,
  type Elements,
  type Figure,
} from '../../figure/figure';
import { quoted } from '../../file/fileFault';
import { listed } from '../../text/words';
import type { Difference } from './grammarCollector';

// Where both tools may mean something else than is computed here.

export const NO_ATTRIBUTES =
  'attributes were left out, so graphs that differ only in them are the same here.';
export const NO_ORDER = 'Here any rule may apply at any time.';

/** Whether two elements that are matched together, in the input or with one pattern, pass a test. */
export function someMatchedPair<T extends Element>(
  rule: Figure,
  listOf: (part: Elements) => readonly T[],
  test: (a: T, b: T) => boolean,
): boolean {
  const input = listOf(rule).filter(({ fate }) => fate !== 'create');
  return [input, ...rule.condition.forbid.map((pattern) => [...input, ...listOf(pattern)])].some((matched) =>
    matched.some((a, index) => matched.slice(0, index).some((b) => test(a, b))),
  );
}

export const areParallel = (a: Edge, b: Edge, directed = true): boolean =>
  a.type === b.type && hasEnds(a, b.source, b.target, directed);

/** The `sentence`, if the rule can give an edge a parallel one of the same type. */
export function doubledEdges(rule: Figure, directed: boolean, sentence: string): Difference[] {
  const created = new Set(rule.vertices.flatMap(({ id, fate }) => (fate === 'create' ? id : [])));
  const absent = [
    ...withFate(rule, 'delete').edges,
    ...rule.condition.forbid.flatMap(({ vertices, edges }) =>
      vertices.length === 0 && edges.length === 1 ? edges : [],
    ),
  ];
  const doubled = rule.edges.filter(
    (edge) =>
      edge.fate === 'create' &&
      !created.has(edge.source) &&
      !created.has(edge.target) &&
      !absent.some((other) => areParallel(edge, other, directed)),
  );
  const types = new Set(doubled.map(({ type }) => (type ? quoted(type) : 'an edge without a type')));
  if (figureMerges(rule)) return [[sentence, 'by merging']];
  return types.size > 0 ? [[sentence, listed([...types])]] : [];
}
