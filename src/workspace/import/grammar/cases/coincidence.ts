import { isEdge, type Edge, type Vertex } from '@workspace/figure/figure';
import { ownElements } from '../../../figure/figure';
import { type ForeignPattern } from './foreignRule';
import { identifiesHere, identifiesThere, typeOfBoth, type SourceTheory } from './sourceTheory';
import { loopsBetween, traitsOf, type CanMeet } from './traits';

type Element = Vertex | Edge;

/** Whether the source tells matches apart by the elements that they identify, as a rule with any matches cannot. */
export function dependsOnIdentity(input: ForeignPattern, theory: SourceTheory, canMeet: CanMeet): boolean {
  const visit = (part: ForeignPattern, around: readonly Element[]): boolean => {
    const all = [...around, ...ownElements(part)];
    const edges = all.filter(isEdge);
    const byId = new Map(all.map((element) => [element.id, element]));

    const mayCoincide = (ids: readonly string[]): boolean => {
      const [a, b] = ids.map((id) => byId.get(id));
      if (!a || !b || isEdge(a) !== isEdge(b) || typeOfBoth(a, b, theory) === undefined) return false;
      if (!isEdge(a) || !isEdge(b))
        return (
          a === b ||
          canMeet(
            [...traitsOf(a, edges, theory), ...loopsBetween(a.id, b.id, edges)],
            traitsOf(b, edges, theory),
          )
        );
      const joins = (source: string, target: string) =>
        mayCoincide([a.source, source]) && mayCoincide([a.target, target]);
      return joins(b.source, b.target) || (!theory.directed && joins(b.target, b.source));
    };
    const matters = (a: Element, b: Element) =>
      part.injective === 'all' ||
      (part.injective === 'vertices' && !isEdge(a)) ||
      (part === input && identifiesHere(theory, a.fate, b.fate) !== identifiesThere(theory, a.fate, b.fate));

    return (
      part.same.some(mayCoincide) ||
      ownElements(part).some((own, index) =>
        all
          .slice(0, around.length + index)
          .some((other) => matters(own, other) && mayCoincide([own.id, other.id])),
      ) ||
      part.forbid.some((inner) => visit(inner, all))
    );
  };
  return visit(input, []);
}
