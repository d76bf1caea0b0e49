import {
  isEdge,
  isLinearFigure,
  mapElements,
  parallelEdges,
  patternCount,
  type Edge,
  type Element,
  type Figure,
  type Side,
  type Vertex,
} from './figure';
import { raised } from './ids';
import { outputNames } from './outputNames';
import { inputWithPatterns, sideOf } from './sides';

/** Text that only a picture has. It is never part of the document. */
export interface DisplayText {
  /** A sign or a few words that stand beside an element. */
  readonly tag?: string;
  /** Its name in a diagram, whose objects share ids but not names. Without one, a vertex shows its id. */
  readonly label?: string;
  /** What other rules call a vertex that is glued. */
  readonly aliases?: readonly string[];
  /** On a side of a rule that changes the type of a kept element: the old type goes, and the new one comes. */
  readonly typeFate?: 'delete' | 'create';
  /** In a computed rule: its forbidden pattern is one that a constraint gave. */
  readonly isGuard?: true;
}

export type DisplayElement = Element & DisplayText;

/** A figure on its way to a picture. Any figure will do for one. */
export interface DisplayFigure {
  readonly vertices: readonly (Vertex & DisplayText)[];
  readonly edges: readonly (Edge & DisplayText)[];
}

/** The figure as the document may hold it. */
export const withoutDisplayText = (figure: DisplayFigure): Figure =>
  mapElements(figure, (element) => ({
    ...element,
    tag: undefined,
    label: undefined,
    aliases: undefined,
    isGuard: undefined,
  }));

/** The input, followed by the forbidden patterns. These are tagged "no", with a raised number if there are several. */
function taggedInput(rule: DisplayFigure): DisplayFigure {
  const count = patternCount(rule);
  const { vertices, edges } = inputWithPatterns(rule);
  const ends = new Set(edges.flatMap(({ source, target }) => [source, target]));
  const tagged = <T extends Element>(element: T): T & DisplayText =>
    element.pattern && (isEdge(element) || !ends.has(element.id))
      ? { ...element, tag: `no${count > 1 ? raised(String(element.pattern)) : ''}` }
      : element;
  return { vertices: vertices.map(tagged), edges: edges.map(tagged) };
}

const withTypeFate = (rule: DisplayFigure, typeFate: DisplayText['typeFate']): DisplayFigure =>
  mapElements(rule, (element) => (element.retype === undefined ? element : { ...element, typeFate }));

/** Labels a rule's vertices as its output names them. A diagram's own labels come first. */
function withOutputNames(rule: DisplayFigure): DisplayFigure {
  const names = outputNames(rule);
  if (names.size === 0) return rule;
  return {
    ...rule,
    vertices: rule.vertices.map((vertex) => ({ ...vertex, label: vertex.label ?? names.get(vertex.id) })),
  };
}

/** A side as pictures show it: the input has the forbidden patterns on top, and K says what is one on another side. */
export function picturedSide(rule: DisplayFigure, side: Side): DisplayFigure {
  if (side === 'input') return taggedInput(withTypeFate(rule, 'delete'));
  if (side === 'output') return sideOf(withOutputNames(withTypeFate(rule, 'create')), side);
  if (isLinearFigure(rule)) return sideOf(rule, side);
  const names = new Map(rule.vertices.map(({ id, label }) => [id, label ?? id]));
  const relation = (words: string, id?: string) =>
    id === undefined ? [] : `${words} ${names.get(id) ?? id}`;
  const vertices = rule.vertices.map((vertex) => ({
    ...vertex,
    tag: [relation('copy of', vertex.copyOf), relation('joins', vertex.mergedInto)].flat().join(', '),
  }));
  return sideOf({ ...rule, vertices }, side);
}

/** Labels the parallel edges of one side with their ids, by which a list of matches tells them apart. */
export function withParallelsLabelled(
  figure: Figure,
  side: Side,
  directed: boolean,
  byType = false,
): DisplayFigure {
  const ids = new Set(Array.from(parallelEdges(sideOf(figure, side), directed, byType), ({ id }) => id));
  return {
    ...figure,
    edges: figure.edges.map((edge) => (ids.has(edge.id) ? { ...edge, label: edge.id } : edge)),
  };
}
