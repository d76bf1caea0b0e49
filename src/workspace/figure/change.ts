import { hasEnds, type Figure } from './figure';
import { EDGE_IDS, FreshIds } from './ids';
import { ruleBetween } from './span';

/** All of one graph turning into another, as a rule whose input is the first. Vertices of one name are the same. */
export function changeBetween(from: Figure, to: Figure, directed: boolean): Figure {
  const unpaired = [...from.edges];
  const fresh = FreshIds.besides(from.edges);
  const edges = to.edges.map((edge) => {
    const index = unpaired.findIndex(
      (other) => other.type === edge.type && hasEnds(other, edge.source, edge.target, directed),
    );
    return index < 0 ? { ...edge, id: fresh.next(EDGE_IDS) } : unpaired.splice(index, 1)[0];
  });
  return ruleBetween(from, { ...to, edges });
}
