import {
  elementCount,
  elementsIn,
  EMPTY_FIGURE,
  filterElements,
  isEdge,
  isEmpty,
  joined,
  keyOf,
  keysOf,
  mapElements,
  positionOf,
  withoutCondition,
  withPatternList,
  type Edge,
  type Figure,
  type Pattern,
  type Point,
  type Selection,
  type Vertex,
} from '../figure/figure';
import { EDGE_IDS, freshIdsBesides, type IdStyle, withIds } from '../figure/ids';
import {
  filterPatterns,
  onlyForbids,
  overlaid,
  pathTo,
  withAdded,
  withForbidden,
  type Role,
} from '../figure/patterns';
import { repaired } from '../figure/repair';
import { CLEARANCE, endsIn, move, withEnds } from './figureEdits';
import { inForce } from './ruleDraft';

/**
 * The selection as a figure of its own: with the ends of its edges, and the edges between its vertices. A part of a nested
 * condition would mean something else, so a selection with one is just a graph.
 */
export function extract(figure: Figure, selection: Selection): Figure {
  const wanted = withEnds(figure, selection);
  const isWanted = (element: Vertex | Edge): boolean =>
    element.narrows === undefined
      ? wanted.has(keyOf(element)) || (isEdge(element) && endsIn(selection, element).length === 2)
      : isWanted({ ...element, id: element.narrows, narrows: undefined });
  const isWhole = (pattern: Pattern) => {
    const [whole] = pathTo(inForce(figure), pattern.id);
    return onlyForbids(withPatternList(figure, [whole])) || elementCount(whole) === elementCount(pattern);
  };
  const part = filterPatterns(
    repaired(filterElements(inForce(figure), isWanted)),
    (pattern) => isWhole(pattern) || !isEmpty(overlaid(withPatternList(EMPTY_FIGURE, [pattern]))),
  );
  const drawn = overlaid(filterElements(figure, isWanted));
  if (part.condition.forbid.every(isWhole) && elementCount(overlaid(part)) === elementCount(drawn))
    return part;
  return repaired(mapElements(drawn, (element) => ({ ...element, fate: 'keep', retype: undefined })));
}

/** Adds a copy of `part` under fresh ids, clear of what is there, and returns the copy's keys. With a role, all of it takes that. */
export function paste(figure: Figure, part: Figure, style: IdStyle, role?: Role): [Figure, Selection] {
  const fresh = freshIdsBesides(figure);
  const vertexIds = new Map(elementsIn(part, 'vertices').map(({ id }) => [id, fresh.vertices.next(style)]));
  const edgeIds = new Map(elementsIn(part, 'edges').map(({ id }) => [id, fresh.edges.next(EDGE_IDS)]));
  let copy = withIds(
    part,
    (id) => vertexIds.get(id) ?? id,
    (id) => edgeIds.get(id) ?? id,
  );
  const keys = keysOf(copy);
  const taken = elementsIn(figure, 'vertices').map(positionOf);
  const covers = ({ x, y }: Point) => taken.some((at) => Math.hypot(at.x - x, at.y - y) < CLEARANCE);
  while (elementsIn(copy, 'vertices').map(positionOf).some(covers))
    copy = move(copy, keys, { x: CLEARANCE / 2, y: CLEARANCE * 2 });
  if (role) return [withAdded(figure, { vertices: copy.vertices, edges: copy.edges }, role), keys];
  const span = joined(figure, withoutCondition(copy));
  return [
    copy.condition.forbid.reduce((rule, pattern) => withForbidden(rule, pattern), span),
    keysOf(overlaid(copy)),
  ];
}
