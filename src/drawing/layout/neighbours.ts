import type { Figure } from '@workspace/figure/figure';

/** Each vertex's neighbours, whichever way its edges point, without itself. */
export function neighboursIn({ vertices, edges }: Figure): (id: string) => ReadonlySet<string> {
  const neighbours = new Map(vertices.map(({ id }) => [id, new Set<string>()]));
  for (const { source, target } of edges) {
    if (source === target) continue;
    neighbours.get(source)?.add(target);
    neighbours.get(target)?.add(source);
  }
  return (id) => neighbours.get(id) ?? new Set();
}

/** The number of edges from `start` to each vertex that it reaches, nearest first. */
export function hopsFrom(start: string, neighbours: (id: string) => Iterable<string>): Map<string, number> {
  const hops = new Map([[start, 0]]);
  for (const [id, count] of hops)
    for (const next of neighbours(id)) if (!hops.has(next)) hops.set(next, count + 1);
  return hops;
}

export function connectedGroups(
  ids: readonly string[],
  neighbours: (id: string) => Iterable<string>,
): string[][] {
  const left = new Set(ids);
  const groups: string[][] = [];
  for (const start of left) {
    const group = [...hopsFrom(start, (id) => [...neighbours(id)].filter((next) => left.has(next))).keys()];
    for (const id of group) left.delete(id);
    groups.push(group);
  }
  return groups;
}
