import { Refusal } from '@engine/refusal';
import {
  elementsIn,
  EMPTY_FIGURE,
  filterElements,
  isEdge,
  joined,
  keyOf,
  keysOf,
  mapElements,
  mapParts,
  mapVertices,
  plain,
  positionOf,
  vertexKey,
  withFate,
  type Edge,
  type Element,
  type Elements,
  type Fate,
  type Figure,
  type Point,
  type Selection,
  type Vertex,
} from '../figure/figure';
import { EDGE_IDS, FreshIds, freshIdsBesides, type IdStyle, withIds } from '../figure/ids';
import {
  overlaid,
  ownPartOf,
  pathTo,
  patternOf,
  withAdded,
  withForbidden,
  type Role,
} from '../figure/patterns';
import { withLinesOf } from './ruleDraft';

// Every function here takes a valid figure to one that `repaired` makes valid again. A line of a condition may
// lose its elements on the way, and `withLinesOf` then keeps the others from changing their meaning.

export const CLEARANCE = 36;

/** The vertex, moved aside if it would hide one that shares a canvas with it. */
export function movedClear(vertex: Vertex, others: readonly Vertex[]): Vertex {
  const occupied = others
    .filter(
      ({ id, fate }) =>
        id !== vertex.id &&
        ([fate, vertex.fate].includes('keep') || (fate === 'create') === (vertex.fate === 'create')),
    )
    .map(positionOf);
  const { y } = positionOf(vertex);
  let { x } = positionOf(vertex);
  while (occupied.some((at) => Math.hypot(at.x - x, at.y - y) < CLEARANCE / 2)) x += CLEARANCE;
  return { ...vertex, at: { x, y } };
}

export function addVertex(
  figure: Figure,
  at: Point,
  role: Role,
  type: string,
  style: IdStyle,
): [Figure, Vertex] {
  const others = elementsIn(figure, 'vertices');
  const vertex = movedClear({ id: FreshIds.besides(others).next(style), fate: role.fate, type, at }, others);
  return [withAdded(figure, { vertices: [vertex], edges: [] }, role), vertex];
}

/** Both ends can hold an edge of this role. */
export function addEdge(
  figure: Figure,
  source: string,
  target: string,
  role: Role,
  type: string,
): [Figure, Edge] {
  const edge = { id: freshIdsBesides(figure).edges.next(EDGE_IDS), fate: role.fate, type, source, target };
  return [withAdded(figure, { vertices: [], edges: [edge] }, role), edge];
}

export const endsIn = (selection: Selection, { source, target }: Edge) =>
  [source, target].filter((end) => selection.has(vertexKey(end)));

export function remove(figure: Figure, selection: Selection): Figure {
  return filterElements(
    figure,
    (element) =>
      !selection.has(keyOf(element)) && !(isEdge(element) && endsIn(selection, element).length > 0),
  );
}

export function move(figure: Figure, selection: Selection, by: Point): Figure {
  const moved = (vertex: Vertex) => {
    const { x, y } = positionOf(vertex);
    return { ...vertex, at: { x: Math.round(x + by.x), y: Math.round(y + by.y) } };
  };
  return mapVertices(figure, (vertex) => (selection.has(keyOf(vertex)) ? moved(vertex) : vertex));
}

export function reverse(figure: Figure, selection: Selection): Figure {
  const turned = (edge: Edge) => ({ ...edge, source: edge.target, target: edge.source });
  return mapParts(figure, ({ vertices, edges }) => ({
    vertices,
    edges: edges.map((edge) => (selection.has(keyOf(edge)) ? turned(edge) : edge)),
  }));
}

function withNewFate<T extends Element>(element: T, fate: Fate): T {
  if (fate === element.fate) return element;
  const type = fate === 'create' ? (element.retype ?? element.type) : element.type;
  return { ...element, fate, type, retype: undefined };
}

/** The selection, with the ends of its edges. */
export function withEnds(figure: Figure, selection: Selection): Selection {
  const edges = elementsIn(figure, 'edges').filter((edge) => selection.has(keyOf(edge)));
  return new Set([...selection, ...edges.flatMap(({ source, target }) => [source, target].map(vertexKey))]);
}

/** The elements that pass a test, wherever they are, and the figure without them. A test of a type stays in its pattern. */
function takenOut(figure: Figure, test: (element: Vertex | Edge) => boolean): [Elements, Figure] {
  const { vertices, edges } = overlaid(figure);
  return [
    { vertices: vertices.filter(test), edges: edges.filter(test) },
    filterElements(figure, (element) => element.narrows !== undefined || !test(element)),
  ];
}

/**
 * Gives the selection a fate, with all that this forces. A chosen edge makes its ends kept where they
 * could not hold it. Any other edge follows an end that is deleted or created, and goes if it has one of each.
 * It goes too if it was created or deleted between kept ends, and following would turn that into the opposite.
 */
export function setFate(before: Figure, selection: Selection, fate: Exclude<Fate, 'forbid'>): Figure {
  const needed = withEnds(before, selection);
  const [allowed, rest] = takenOut(
    before,
    (element) => element.fate === 'forbid' && needed.has(keyOf(element)),
  );
  const figure = joined(rest, plain(allowed));
  const changed = figure.vertices.map((vertex) => {
    if (selection.has(keyOf(vertex))) return withNewFate(vertex, fate);
    return needed.has(keyOf(vertex)) && vertex.fate !== fate ? withNewFate(vertex, 'keep') : vertex;
  });
  const others = elementsIn({ ...figure, vertices: changed }, 'vertices');
  const vertices = changed.map((vertex, n) =>
    vertex === figure.vertices[n] ? vertex : movedClear(vertex, others),
  );

  const fates = new Map(vertices.map((vertex) => [vertex.id, vertex.fate]));
  const wasKept = new Set(withFate(figure, 'keep').vertices.map(({ id }) => id));
  const edges = figure.edges.flatMap((edge) => {
    if (selection.has(keyOf(edge))) return [withNewFate(edge, fate)];
    const ends = [fates.get(edge.source), fates.get(edge.target)];
    const forced = (['delete', 'create'] as const).filter((candidate) => ends.includes(candidate));
    const next = forced.at(0) ?? edge.fate;
    const hasOwnFate = edge.fate !== 'keep' && wasKept.has(edge.source) && wasKept.has(edge.target);
    return forced.length > 1 || (hasOwnFate && next !== edge.fate) ? [] : [withNewFate(edge, next)];
  });
  return { ...figure, vertices, edges };
}

/** Moves the selection into a pattern. The edges at a chosen vertex go with it, unless they are further inside. */
export function forbid(figure: Figure, selection: Selection, pattern: number): Figure {
  const needed = withEnds(figure, selection);
  const path = pathTo(figure, pattern);
  const inside = keysOf(path.at(-1) ?? EMPTY_FIGURE);
  const around = new Set(path.flatMap((outer) => [...keysOf(ownPartOf(outer))]));
  const [moved, rest] = takenOut(figure, (element) => {
    const key = keyOf(element);
    if (selection.has(key)) return patternOf(figure, element)?.id !== pattern;
    return isEdge(element)
      ? element.fate !== 'create' && endsIn(selection, element).length > 0 && !inside.has(key)
      : element.fate === 'forbid' && needed.has(key) && !around.has(key);
  });
  const held = mapVertices(rest, (vertex) =>
    vertex.fate === 'create' && needed.has(keyOf(vertex)) ? withNewFate(vertex, 'keep') : vertex,
  );
  return withForbidden(withLinesOf(figure, held), plain(moved), pattern);
}

/** Sets the selection's type. An element that is retyped keeps the type it ends with. */
export function setType(figure: Figure, selection: Selection, type: string): Figure {
  return mapElements(figure, (element) => {
    if (!selection.has(keyOf(element))) return element;
    return { ...element, type, retype: element.retype === type ? undefined : element.retype };
  });
}

/** Sets the type that the selection's kept elements have in the output. Without one, they keep theirs. */
export function setOutputType(figure: Figure, selection: Selection, type: string | undefined): Figure {
  return mapElements(figure, (element) => {
    if (!selection.has(keyOf(element)) || element.fate !== 'keep') return element;
    return { ...element, retype: type === element.type ? undefined : type };
  });
}

export function renameElement(figure: Figure, element: Element, id: string): Figure {
  if (id === element.id) return figure;
  if (id === '') throw new Refusal('A name cannot be empty.');
  if (keysOf(figure).has(keyOf({ ...element, id }))) {
    throw new Refusal(`Another ${isEdge(element) ? 'edge' : 'vertex'} is already named ${id}.`);
  }
  const renamed = (old: string) => (old === element.id ? id : old);
  const same = (old: string) => old;
  return isEdge(element) ? withIds(figure, same, renamed) : withIds(figure, renamed, same);
}
