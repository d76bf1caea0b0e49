import { range } from '../arrays';
import { vertexCount } from '../graph/graph';
import type { Host } from '../graph/matching';
import { NONE, type Mapping, type Morphism } from '../graph/morphism';

/** The vertices of B outside the image of A → B: those that a rule deletes or creates, by which leg is given. */
export const verticesOutside = ({ to, vertices }: Morphism): number[] => {
  const image = new Set(vertices);
  return range(vertexCount(to)).filter((vertex) => !image.has(vertex));
};

/**
 * The dangling condition: the edges of `host` that `match` misses, at the images of the `removed` vertices.
 * The match may be partial, as an overlap is.
 */
export function danglingEdges(removed: readonly number[], match: Mapping, host: Host): number[] {
  let dangling: Set<number> | undefined;
  for (const vertex of removed) {
    const image = match.vertices[vertex];
    if (image === NONE) continue;
    for (let place = 0; place < host.degreeOf(image); place++) {
      const edge = host.edgeAt(image, place);
      if (!match.edges.includes(edge)) (dangling ??= new Set()).add(edge);
    }
  }
  return dangling ? [...dangling] : [];
}
