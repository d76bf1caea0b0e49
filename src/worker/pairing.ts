import { NONE, type Mapping } from '../engine/graph/morphism';
import { edgeKey, vertexKey, type Edge, type Figure, type Selection } from '../workspace/figure';
import { edgeText } from '../workspace/words';

/** A match or an overlap, with what the page needs to list it and to light it. */
export interface Pairing {
  readonly mapping: Mapping;
  /** Such as "a ↦ 1, b ↦ 2". */
  readonly text: string;
  /** The elements that it reaches. */
  readonly image: Selection;
}

const arrow = (from: string, to: string) => `${from}\u00a0↦\u00a0${to}`;

/** The edges that their ends do not identify. */
function parallelEdges({ edges }: Figure, directed: boolean): Set<Edge> {
  const endsOf = ({ source, target }: Edge) =>
    JSON.stringify(directed ? [source, target] : [source, target].sort());
  const counts = new Map<string, number>();
  for (const ends of edges.map(endsOf)) counts.set(ends, (counts.get(ends) ?? 0) + 1);
  return new Set(edges.filter((edge) => counts.get(endsOf(edge)) !== 1));
}

/** Describes mappings from one graph to another. An edge is named only where the vertices leave a choice. */
export function pairings(kind: 'match' | 'overlap', from: Figure, to: Figure, directed: boolean) {
  const parallel = new Set([...parallelEdges(from, directed), ...parallelEdges(to, directed)]);
  const pairs = <T>(images: readonly number[], sources: readonly T[], targets: readonly T[]) =>
    images.flatMap((image, index) => (image === NONE ? [] : [[sources[index], targets[image]]]));
  const edgeWords = ([edge, image]: Edge[]) => {
    if (parallel.has(edge) || parallel.has(image)) return [arrow(edge.id, image.id)];
    if (kind === 'match') return [];
    return [`${from.edges.length === 1 ? 'edge' : edgeText(edge, directed)} shared`];
  };

  return (mapping: Mapping): Pairing => {
    const vertices = pairs(mapping.vertices, from.vertices, to.vertices);
    const edges = pairs(mapping.edges, from.edges, to.edges);
    const words = [
      ...vertices.map(([vertex, image]) => arrow(vertex.id, image.id)),
      ...edges.flatMap(edgeWords),
    ];
    return {
      mapping,
      text: words.join(', ') || (kind === 'match' ? 'the empty match' : 'nothing shared'),
      image: new Set([
        ...vertices.map(([, { id }]) => vertexKey(id)),
        ...edges.map(([, { id }]) => edgeKey(id)),
      ]),
    };
  };
}
