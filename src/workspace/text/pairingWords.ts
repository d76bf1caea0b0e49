import { NONE } from '@engine/arrays';
import type { Mapping } from '@engine/graph/morphism';
import { parallelEdges, type Edge, type Figure } from '../figure/figure';
import { edgeText } from './words';

/** Each element that a mapping reaches from, with its image. */
export const pairsAlong = <T>(
  images: readonly number[],
  sources: readonly T[],
  targets: readonly T[],
): [T, T][] => images.flatMap((image, index) => (image === NONE ? [] : [[sources[index], targets[image]]]));

const arrow = (from: string, to: string) => `${from}\u00a0↦\u00a0${to}`;

/** Describes mappings from one graph to another. An edge is named only where the vertices leave a choice. */
export function pairingWords(kind: 'match' | 'overlap', from: Figure, to: Figure, directed: boolean) {
  const parallel = new Set(
    [from, to].flatMap((figure) => [...parallelEdges(figure, directed, kind === 'match')]),
  );
  const edgeWords = ([edge, image]: Edge[]) => {
    const name = (one: Edge) => (parallel.has(one) ? one.id : edgeText(one, directed));
    if (parallel.has(edge) || parallel.has(image)) return [arrow(name(edge), name(image))];
    if (kind === 'match') return [];
    return [`${from.edges.length === 1 ? 'edge' : edgeText(edge, directed)} shared`];
  };

  const hasBothEndsIn = (mapping: Mapping) => {
    const glued = new Set(from.vertices.filter((_, n) => mapping.vertices[n] !== NONE).map(({ id }) => id));
    return (
      to.edges.length > 0 && from.edges.some(({ source, target }) => glued.has(source) && glued.has(target))
    );
  };

  return (mapping: Mapping): string => {
    const edges = pairsAlong(mapping.edges, from.edges, to.edges);
    const words = [
      ...pairsAlong(mapping.vertices, from.vertices, to.vertices).map(([vertex, image]) =>
        arrow(vertex.id, image.id),
      ),
      ...edges.flatMap(edgeWords),
      ...(kind === 'overlap' && edges.length === 0 && hasBothEndsIn(mapping) ? ['no edge shared'] : []),
    ];
    return words.join(', ') || (kind === 'match' ? 'the empty match' : 'nothing shared');
  };
}
