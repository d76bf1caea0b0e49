import { Refusal } from '@engine/refusal';
import {
  elementsIn,
  joined,
  keyOf,
  mapElements,
  plain,
  positionOf,
  vertexKey,
  withFate,
  type Edge,
  type Element,
  type Figure,
  type Selection,
  type Vertex,
} from '../figure/figure';
import { endPairs, type EdgePlace } from '../figure/edgePlaces';
import { FreshIds, freshIdsBesides } from '../figure/ids';
import { outputNames } from '../figure/outputNames';
import { sideOf, withLinked } from '../figure/sides';
import { remove, setFate, movedClear } from './figureEdits';

// Cloning and merging. As with other edits, `repaired` finishes the work.

const COPY_OFFSET = { x: 0, y: 80 };

/** A kept edge that joins other copies of its ends. */
const edgeCopy = (edge: Edge, source: string, target: string, fresh: FreshIds): Edge => ({
  ...edge,
  id: fresh.copyOf(edge.copyOf ?? edge.id),
  source,
  target,
  copyOf: edge.copyOf ?? edge.id,
  mergedInto: undefined,
});

/** Gives a vertex a copy, which to begin with has all its kept edges, just as it will have all others of the host. */
export function clone(before: Figure, id: string, directed: boolean): [Figure, Vertex] {
  const figure = setFate(before, new Set([vertexKey(id)]), 'keep');
  const fresh = freshIdsBesides(figure);
  const [original] = figure.vertices.filter((vertex) => vertex.id === id);
  const { x, y } = positionOf(original);
  const copyOf = original.copyOf ?? id;
  const copy = movedClear(
    {
      ...original,
      id: fresh.vertices.copyOf(copyOf),
      copyOf,
      mergedInto: undefined,
      outputName: undefined,
      at: { x: x + COPY_OFFSET.x, y: y + COPY_OFFSET.y },
    },
    elementsIn(figure, 'vertices'),
  );
  const choices = (end: string) => (end === id ? [id, copy.id] : [end]);
  const edges = withFate(figure, 'keep').edges.flatMap((edge) =>
    endPairs(choices(edge.source), choices(edge.target), !directed && edge.source === edge.target)
      .slice(1)
      .map(([source, target]) => edgeCopy(edge, source, target, fresh.edges)),
  );
  return [joined(figure, plain({ vertices: [copy], edges })), copy];
}

/** Makes the chosen vertices one in the output, and the chosen edges too if that makes them parallel. */
export function merge(before: Figure, selection: Selection): Figure {
  const figure = setFate(before, selection, 'keep');
  const chosen = withLinked(figure, selection, 'mergedInto');
  const merged = <T extends Element>(elements: readonly T[], isChosen: (element: T) => boolean): T[] => {
    const head = elements.find(isChosen);
    return elements.map((element) =>
      isChosen(element) ? { ...element, mergedInto: element === head ? undefined : head?.id } : element,
    );
  };
  const vertices = merged(figure.vertices, (vertex) => chosen.has(keyOf(vertex)));
  // A box round some vertices catches the edges between them, which nobody means to merge.
  const hasVertices = figure.vertices.some((vertex) => chosen.has(keyOf(vertex)));
  return {
    ...figure,
    vertices,
    edges: merged(figure.edges, (edge) => !hasVertices && chosen.has(keyOf(edge))),
  };
}

/** Names a kept vertex in the output. Without a name it has its id there. */
export function nameInOutput(figure: Figure, id: string, name: string): Figure {
  const names = outputNames(figure);
  const others = sideOf(figure, 'output').vertices.filter((vertex) => vertex.id !== id);
  if (others.some((vertex) => (names.get(vertex.id) ?? vertex.id) === (name || id)))
    throw new Refusal(`Another vertex of the output is already named ${name || id}.`);
  const outputName = name === '' || name === id ? undefined : name;
  return {
    ...figure,
    vertices: figure.vertices.map((vertex) => (vertex.id === id ? { ...vertex, outputName } : vertex)),
  };
}

/** Unties the selection's merges. */
export function separate(figure: Figure, selection: Selection): Figure {
  const chosen = withLinked(figure, selection, 'mergedInto');
  return mapElements(figure, (element) =>
    chosen.has(keyOf(element)) ? { ...element, mergedInto: undefined } : element,
  );
}

/** Keeps an edge at a place, or no longer. An edge that is kept nowhere is deleted. */
export function toggleEdge(figure: Figure, { edge, source, target, keepers }: EdgePlace): Figure {
  const key = keyOf(edge);
  const changed = (change: Partial<Edge>) => ({
    ...figure,
    edges: figure.edges.map((other) => (other.id === edge.id ? { ...other, ...change } : other)),
  });
  if (keepers.size === 0) {
    if (edge.fate === 'delete') return changed({ fate: 'keep', source, target });
    const [original] = figure.edges.filter(({ id }) => id === edge.id);
    return {
      ...figure,
      edges: [...figure.edges, edgeCopy(original, source, target, freshIdsBesides(figure).edges)],
    };
  }
  if (withLinked(figure, keepers, 'copyOf').size > keepers.size) return remove(figure, keepers);
  return remove(
    changed({ fate: 'delete', retype: undefined }),
    new Set([...keepers].filter((other) => other !== key)),
  );
}
