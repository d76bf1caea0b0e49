import { filled, sortNumbers } from '../arrays';
import { vertexCount, type Graph } from './graph';

/** Ascending counts: of the edges that leave each vertex, that arrive at it, and of each bundle of loops, and of other parallel edges. */
export type DegreeSequences = readonly (readonly number[])[];

export function sequencesOf(graph: Graph): DegreeSequences {
  const { directed, sources, targets } = graph;
  const [leaving, arriving, loops] = [0, 0, 0].map((none) => filled(vertexCount(graph), none));
  const bundles = new Map<number, number>();
  sources.forEach((source, edge) => {
    const target = targets[edge];
    leaving[source]++;
    (directed ? arriving : leaving)[target]++;
    const [from, to] = directed || source < target ? [source, target] : [target, source];
    const ends = from * vertexCount(graph) + to;
    if (source === target) loops[source]++;
    else bundles.set(ends, (bundles.get(ends) ?? 0) + 1);
  });
  return [leaving, arriving, loops, [...bundles.values()]].map(sortNumbers);
}

/** An injective match needs this: the host's largest count is at least the sought graph's, and so on down. */
export const fitsIn = (sought: DegreeSequences, host: DegreeSequences): boolean =>
  sought.every((counts, kind) => {
    const spare = host[kind].length - counts.length;
    return spare >= 0 && counts.every((count, n) => count <= host[kind][spare + n]);
  });
