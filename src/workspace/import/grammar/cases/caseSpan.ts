import { DisjointSets } from '@engine/graph/disjointSets';
import { isEdge, type Edge, type Elements, type Vertex } from '@workspace/figure/figure';
import { endIdsOf } from '../../../figure/figure';
import { Inexpressible } from '../inexpressible';
import type { ForeignRule } from './foreignRule';
import { mergedType } from './mergedTypes';
import { imageIn, withEndsIn, type ForeignQuotient } from './quotients';
import type { SourceTheory } from './sourceTheory';

/** What a rule does at the matches of one quotient of its input. Deleting wins, also over what is merged or created. */
export function caseSpan(rule: ForeignRule, quotient: ForeignQuotient, theory: SourceTheory): Elements {
  const matched = [...quotient.elements.values()];
  const indexOf = (id: string) => matched.findIndex((element) => element.id === imageIn(quotient, id));
  const sets = new DisjointSets(matched.length);
  for (const [a, b] of rule.merged) sets.unite(indexOf(a), indexOf(b));
  const groups = new Map(
    matched.map(({ id }, index) => [id, matched.filter((_, other) => sets.find(other) === sets.find(index))]),
  );
  const goes = (id: string): boolean =>
    (groups.get(id) ?? []).some((one) => one.fate === 'delete' || (isEdge(one) && endIdsOf(one).some(goes)));

  const withFate = (element: Vertex | Edge): Vertex | Edge => {
    const group = groups.get(element.id) ?? [];
    if (goes(element.id)) {
      if (theory.semantics === 'dpo' && !isEdge(element) && element.fate !== 'delete')
        throw new Inexpressible(
          'may merge a node with one that it deletes, while dangling edges are checked',
        );
      return { ...element, fate: 'delete' };
    }
    if (group[0] !== element) return { ...element, mergedInto: group[0].id };
    if (group.length === 1 || isEdge(element)) return element;
    const types = group.map(({ type }) => type);
    return { ...element, retype: mergedType(types, theory.typeGraph) };
  };
  const elements = matched.map(withFate);
  const created = rule.created.edges.map((edge) => withEndsIn(quotient, edge));
  return {
    vertices: [...elements.filter((element) => !isEdge(element)), ...rule.created.vertices],
    edges: [...elements.filter(isEdge), ...created.filter((edge) => !endIdsOf(edge).some(goes))],
  };
}

/** Whether a deleted vertex has an edge that the rule has only at another vertex with the same image. */
export const leavesEdgeDangling = ({ input }: ForeignRule, quotient: ForeignQuotient): boolean =>
  input.vertices.some(({ id, fate }) => {
    const imagesAt = (isEnd: (end: string) => boolean) =>
      new Set(input.edges.flatMap((edge) => (endIdsOf(edge).some(isEnd) ? imageIn(quotient, edge.id) : [])));
    const sharesImage = (end: string) => imageIn(quotient, end) === imageIn(quotient, id);
    return fate === 'delete' && imagesAt(sharesImage).size > imagesAt((end) => end === id).size;
  });
