import { Refusal } from '@engine/refusal';
import {
  edgeKey,
  filterElements,
  isEdge,
  joined,
  keyOf,
  keysOf,
  mapElements,
  positionOf,
  vertexKey,
  withFate,
  type Edge,
  type Element,
  type Fate,
  type Figure,
  type Point,
  type Role,
  type Selection,
  type Vertex,
} from '../figure/figure';
import { EDGE_IDS, FreshIds, type IdStyle, withIds } from '../figure/ids';
import { repaired } from '../figure/repair';

// Every function here takes a valid figure to one that `repaired` makes valid again.

const CLEARANCE = 36;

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
  const id = FreshIds.besides(figure.vertices).next(style);
  const vertex = movedClear({ id, ...role, type, at }, figure.vertices);
  return [{ ...figure, vertices: [...figure.vertices, vertex] }, vertex];
}

/** Both ends can hold an edge of this role. */
export function addEdge(
  figure: Figure,
  source: string,
  target: string,
  role: Role,
  type: string,
): [Figure, Edge] {
  const edge = { id: FreshIds.besides(figure.edges).next(EDGE_IDS), ...role, type, source, target };
  return [{ ...figure, edges: [...figure.edges, edge] }, edge];
}

const endsIn = (selection: Selection, { source, target }: Edge) =>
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
  return { ...figure, vertices: figure.vertices.map((v) => (selection.has(keyOf(v)) ? moved(v) : v)) };
}

export function reverse(figure: Figure, selection: Selection): Figure {
  const turned = (edge: Edge) => ({ ...edge, source: edge.target, target: edge.source });
  return { ...figure, edges: figure.edges.map((edge) => (selection.has(keyOf(edge)) ? turned(edge) : edge)) };
}

function withNewFate<T extends Element>(element: T, fate: Fate): T {
  if (fate === element.fate) return element;
  const type = fate === 'create' ? (element.retype ?? element.type) : element.type;
  return { ...element, fate, type, retype: undefined, pattern: undefined };
}

/**
 * Gives the selection a fate, with all that this forces. A chosen edge makes its ends kept where they
 * could not hold it. Any other edge follows an end that is deleted or created, and goes if it has one of each.
 * It goes too if it was created or deleted between kept ends, and following would turn that into the opposite.
 */
export function setFate(figure: Figure, selection: Selection, fate: Exclude<Fate, 'forbid'>): Figure {
  const chosenEdges = figure.edges.filter((edge) => selection.has(keyOf(edge)));
  const needed = new Set(chosenEdges.flatMap(({ source, target }) => [source, target]));
  const changed = figure.vertices.map((vertex) => {
    if (selection.has(keyOf(vertex))) return withNewFate(vertex, fate);
    return needed.has(vertex.id) && vertex.fate !== fate ? withNewFate(vertex, 'keep') : vertex;
  });
  const vertices = changed.map((vertex, n) =>
    vertex === figure.vertices[n] ? vertex : movedClear(vertex, changed),
  );

  const fates = new Map(vertices.map((vertex) => [vertex.id, vertex.fate]));
  const wasKept = new Set(withFate(figure, 'keep').vertices.map(({ id }) => id));
  const edges = figure.edges.flatMap((edge) => {
    if (selection.has(keyOf(edge))) return [withNewFate(edge, fate)];
    if (edge.fate === 'forbid') return [edge];
    const ends = [fates.get(edge.source), fates.get(edge.target)];
    const forced = (['delete', 'create'] as const).filter((candidate) => ends.includes(candidate));
    const next = forced.at(0) ?? edge.fate;
    const hasOwnFate = edge.fate !== 'keep' && wasKept.has(edge.source) && wasKept.has(edge.target);
    return forced.length > 1 || (hasOwnFate && next !== edge.fate) ? [] : [withNewFate(edge, next)];
  });
  return { vertices, edges };
}

/** Moves the selection into a forbidden pattern. The input's edges at a chosen vertex go with it. */
export function forbid(figure: Figure, selection: Selection, pattern: number): Figure {
  const needed = new Set(
    figure.edges
      .filter((edge) => selection.has(keyOf(edge)))
      .flatMap(({ source, target }) => [source, target]),
  );
  return mapElements(figure, (element) => {
    const follows = isEdge(element) && element.fate !== 'create' && endsIn(selection, element).length > 0;
    if (selection.has(keyOf(element)) || follows) return { ...withNewFate(element, 'forbid'), pattern };
    if (isEdge(element) || !needed.has(element.id)) return element;
    return element.fate === 'forbid'
      ? { ...element, pattern }
      : element.fate === 'create'
        ? withNewFate(element, 'keep')
        : element;
  });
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

/** The selection as a figure of its own: with the ends of its edges, and the edges between its vertices. */
export function extract(figure: Figure, selection: Selection): Figure {
  const edges = figure.edges.filter(
    (edge) => selection.has(edgeKey(edge.id)) || endsIn(selection, edge).length === 2,
  );
  const ends = new Set(edges.flatMap(({ source, target }) => [source, target]));
  return repaired({
    vertices: figure.vertices.filter((v) => selection.has(keyOf(v)) || ends.has(v.id)),
    edges,
  });
}

/** Adds a copy of `part` under fresh ids, clear of what is there, and returns the copy's keys. */
export function paste(figure: Figure, part: Figure, style: IdStyle): [Figure, Selection] {
  const freshVertices = FreshIds.besides(figure.vertices);
  const freshEdges = FreshIds.besides(figure.edges);
  const vertexIds = new Map(part.vertices.map(({ id }) => [id, freshVertices.next(style)]));
  const edgeIds = new Map(part.edges.map(({ id }) => [id, freshEdges.next(EDGE_IDS)]));
  let copy = withIds(
    part,
    (id) => vertexIds.get(id) ?? id,
    (id) => edgeIds.get(id) ?? id,
  );
  const keys = keysOf(copy);
  const taken = figure.vertices.map(positionOf);
  const covers = ({ x, y }: Point) => taken.some((at) => Math.hypot(at.x - x, at.y - y) < CLEARANCE);
  while (copy.vertices.map(positionOf).some(covers))
    copy = move(copy, keys, { x: CLEARANCE / 2, y: CLEARANCE * 2 });
  return [joined(figure, copy), keys];
}

export const withoutTypes = (figure: Figure): Figure =>
  mapElements(figure, (element) => ({ ...element, type: '', retype: undefined }));
