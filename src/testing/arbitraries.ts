import fc from 'fast-check';
import { allKept, mapElements } from '../workspace/figure';
import { withIds } from '../workspace/figureEdits';

const FATES = ['keep', 'keep', 'delete', 'create'];

/** Small rules, rich in loops and parallel edges; some have types, and retype. */
export function ruleFigures(maxVertices = 3, maxEdges = 3) {
  return fc.constantFrom([''], [''], ['', 'A']).chain((types) => {
    const element = {
      fate: fc.constantFrom(...FATES),
      type: fc.constantFrom(...types),
      after: fc.constantFrom(...types),
    };
    const vertices = fc.array(fc.record(element), { maxLength: maxVertices, size: 'max' });
    const edges = fc.array(fc.record({ ...element, from: fc.nat(99), to: fc.nat(99) }), {
      maxLength: maxEdges,
      size: 'max',
    });
    return fc.tuple(vertices, edges).map(assemble);
  });
}

function assemble([vertexSeeds, edgeSeeds]) {
  const element = (id, fate, { type, after }) => ({
    id,
    fate,
    type,
    retype: fate === 'keep' && after !== type ? after : undefined,
  });
  const vertices = vertexSeeds.map((seed, n) => ({
    ...element(`v${n}`, seed.fate, seed),
    at: { x: 70 * (n % 3), y: 70 * Math.floor(n / 3) },
  }));
  const edges = (vertices.length === 0 ? [] : edgeSeeds).flatMap((seed, n) => {
    const ends = [vertices[seed.from % vertices.length], vertices[seed.to % vertices.length]];
    const forced = [...new Set(ends.map(({ fate }) => fate))].filter((fate) => fate !== 'keep');
    if (forced.length > 1) return [];
    return [{ ...element(`e${n}`, forced[0] ?? seed.fate, seed), source: ends[0].id, target: ends[1].id }];
  });
  return { vertices, edges };
}

export const graphFigures = (maxVertices = 4, maxEdges = 5) =>
  ruleFigures(maxVertices, maxEdges).map((rule) =>
    mapElements(allKept(rule), (e) => ({ ...e, retype: undefined })),
  );

/** The same figure under other ids and in another order; if undirected, with some edges turned round. */
export function disguises(figure, directed) {
  const shuffled = (list) => fc.shuffledSubarray([...list], { minLength: list.length });
  const turns = fc.array(fc.boolean(), { minLength: figure.edges.length, maxLength: figure.edges.length });
  return fc
    .tuple(shuffled(figure.vertices), shuffled(figure.edges), turns)
    .map(([vertices, edges, turned]) => {
      const turn = (edge, n) =>
        turned[n] && !directed ? { ...edge, source: edge.target, target: edge.source } : edge;
      return withIds(
        { vertices, edges: edges.map(turn) },
        (id) => `${id}'`,
        (id) => `${id}'`,
      );
    });
}
