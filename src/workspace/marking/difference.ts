import { hasEnds, type Element, type Figure } from '../figure/figure';
import { identityOf } from '../notebook/identity';
import { counted, edgeText } from '../text/words';

const typesOf = (elements: readonly Element[]) =>
  elements
    .map(({ type }) => type)
    .sort()
    .join('\n');
const loopsIn = ({ edges }: Figure) => edges.filter(({ source, target }) => source === target).length;

function miscount(found: number, wanted: number, one: string, many?: string): string | undefined {
  if (found === wanted) return undefined;
  return `has ${counted(Math.abs(found - wanted), one, many)} too ${found > wanted ? 'many' : 'few'}`;
}

/** The plainest way in which a graph differs from one that it is not isomorphic to, as in "has 1 edge too many". */
export function differenceOf(found: Figure, wanted: Figure, directed: boolean): string {
  const areTurned = directed && identityOf('graph', found, false) === identityOf('graph', wanted, false);
  const areTypesOff =
    typesOf(found.vertices) !== typesOf(wanted.vertices) || typesOf(found.edges) !== typesOf(wanted.edges);
  return (
    miscount(found.vertices.length, wanted.vertices.length, 'vertex', 'vertices') ??
    miscount(found.edges.length, wanted.edges.length, 'edge') ??
    miscount(loopsIn(found), loopsIn(wanted), 'loop') ??
    (areTurned
      ? 'has an edge that points the wrong way'
      : areTypesOff
        ? 'has a wrong type'
        : 'has the right numbers of vertices and edges, but joins them differently')
  );
}

/** What a drawing still holds of the part that a step deletes, going by the names that it had in the host. */
export function leftoverIn(
  drawn: Figure,
  deleted: Figure,
  result: Figure,
  directed: boolean,
): string | undefined {
  const vertex = deleted.vertices.find(({ id }) => drawn.vertices.some((other) => other.id === id));
  if (vertex && drawn.vertices.length > result.vertices.length) {
    const hasEdge = drawn.edges.some(({ source, target }) => source === vertex.id || target === vertex.id);
    return hasEdge
      ? `still has an edge at the deleted vertex ${vertex.id}`
      : `still has the deleted vertex ${vertex.id}`;
  }
  const edge = deleted.edges.find(({ id, source, target }) =>
    drawn.edges.some((other) => other.id === id && hasEnds(other, source, target, directed)),
  );
  return edge && drawn.edges.length > result.edges.length
    ? `still has the deleted edge ${edgeText(edge, directed)}`
    : undefined;
}
