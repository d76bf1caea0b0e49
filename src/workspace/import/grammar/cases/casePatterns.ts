import { MAX_CONDITION_DEPTH } from '@engine/limits';
import { isEdge, type Edge, type Figure, type Pattern, type Vertex } from '@workspace/figure/figure';
import { EDGE_IDS, FreshIds } from '@workspace/figure/ids';
import { isRequirement } from '@workspace/figure/patterns';
import { Inexpressible } from '../inexpressible';
import type { ForeignPattern } from './foreignRule';
import { foreignQuotientsOf, type ForeignQuotient, type QuotientSearch } from './quotients';

/** A condition's patterns at a quotient of what is around them, still without ids of their own. Nothing if it never holds. */
export function casePatterns(
  parts: readonly ForeignPattern[],
  around: ForeignQuotient,
  search: QuotientSearch,
): Pattern[] | undefined {
  const patterns = parts
    .flatMap((part) => foreignQuotientsOf(part, around, search).map((quotient) => ({ part, quotient })))
    .flatMap(({ part, quotient }): readonly Pattern[] => {
      const forbid = casePatterns(part.forbid, quotient, search);
      if (!forbid) return [];
      const added = [...quotient.elements.values()].flatMap((element) => {
        const outer = around.elements.get(element.id);
        if (outer?.type === element.type) return [];
        return { ...element, fate: 'forbid' as const, ...(outer && { narrows: outer.id, at: undefined }) };
      });
      // Two negations cancel.
      if (added.length === 0 && forbid.length === 1 && isRequirement(forbid[0]))
        return forbid[0].condition.forbid;
      const vertices = added.filter((element) => !isEdge(element));
      return [{ id: 0, vertices, edges: added.filter((element) => isEdge(element)), condition: { forbid } }];
    });
  if (patterns.some((part) => isRequirement(part) && part.condition.forbid.length === 0)) return undefined;
  // A file lists them in this order.
  return patterns.toSorted((a, b) => Number(isRequirement(a)) - Number(isRequirement(b)));
}

/** The figure with ids that people can read, none of which occurs twice, although several patterns have one origin. */
export function withOwnIds(figure: Figure, nameOf: (vertex: string) => string): Figure {
  const [freshVertices, freshEdges] = [new FreshIds([]), new FreshIds([])];
  let lastPattern = 0;
  const renamed = (part: Figure, around: ReadonlyMap<string, string>, depth: number): Figure => {
    if (depth > MAX_CONDITION_DEPTH)
      throw new Inexpressible(`has conditions that are more than ${MAX_CONDITION_DEPTH} deep`);
    const ids = new Map(around);
    const idOf = (id: string) => ids.get(id) ?? id;
    const named = <T extends Vertex | Edge>(element: T): T => {
      const fresh = isEdge(element) ? freshEdges : freshVertices;
      const { id, narrows, mergedInto } = element;
      if (narrows !== undefined) return { ...element, id: fresh.copyOf(idOf(id)), narrows: idOf(id) };
      ids.set(id, isEdge(element) ? fresh.next(EDGE_IDS) : fresh.like(nameOf(id)));
      return { ...element, id: idOf(id), ...(mergedInto !== undefined && { mergedInto: idOf(mergedInto) }) };
    };
    const vertices = part.vertices.map(named);
    const edges = part.edges.map((edge) => ({
      ...named(edge),
      source: idOf(edge.source),
      target: idOf(edge.target),
    }));
    const forbid = part.condition.forbid.map((inner) => ({
      id: ++lastPattern,
      ...renamed(inner, ids, depth + 1),
    }));
    return { vertices, edges, condition: { ...part.condition, forbid } };
  };
  return renamed(figure, new Map(), 0);
}
