import {
  isLinearFigure,
  mapElements,
  parallelEdges,
  patternCount,
  withoutPatterns,
  type Element,
  type Figure,
  type Side,
} from './figure';
import { raised } from './ids';
import { outputNames } from './outputNames';
import { inputWithPatterns, sideOf } from './sides';
import { withGuardsUnfolded, withOnly } from './patterns';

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
}

export type DisplayElement = Element & DisplayText;

/** A figure on its way to a picture. Any figure will do for one. */
export type DisplayFigure = Figure<DisplayText>;

/** The figure as the document may hold it. */
export const withoutDisplayText = (figure: DisplayFigure): Figure =>
  mapElements(withGuardsUnfolded(figure), (element) => ({
    ...element,
    tag: undefined,
    label: undefined,
    aliases: undefined,
  }));

/** The input with its patterns. These are tagged "no", with a raised number if there are several. */
function taggedInput(rule: DisplayFigure): DisplayFigure {
  const { condition, ...input } = inputWithPatterns(rule);
  const forbid = condition.forbid.map((pattern, index) => {
    const tag = `no${condition.forbid.length > 1 ? raised(String(index + 1)) : ''}`;
    const ends = new Set(pattern.edges.flatMap(({ source, target }) => [source, target]));
    return {
      ...pattern,
      vertices: pattern.vertices.map((vertex) => (ends.has(vertex.id) ? vertex : { ...vertex, tag })),
      edges: pattern.edges.map((edge) => ({ ...edge, tag })),
    };
  });
  return { ...input, condition: { forbid } };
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

/** A side as pictures show it: the input has the forbidden patterns, and K says what is one on another side. */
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

/** A single pattern lies on the input, unless it is wanted apart. Several would tangle there, so each has a copy of the input to itself. */
export function inputAndPatterns(
  rule: DisplayFigure,
  isApart = false,
): { figure: DisplayFigure; pattern?: number }[] {
  const input = picturedSide(rule, 'input');
  if (patternCount(input) < (isApart ? 1 : 2)) return [{ figure: input }];
  return [
    { figure: withoutPatterns(input) },
    ...input.condition.forbid.map((pattern, index) => ({
      figure: withOnly(input, pattern),
      pattern: index + 1,
    })),
  ];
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
