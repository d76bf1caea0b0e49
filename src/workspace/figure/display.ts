import { platesOf, withQuantifiers, type Plate, type Quantified } from './conditionDisplay';
import {
  isLinearFigure,
  mapElements,
  parallelEdges,
  patternCount,
  patternsIn,
  withoutPatterns,
  type Element,
  type Figure,
  type Side,
} from './figure';
import { outputNames } from './outputNames';
import { narrowingsOf } from './quantifiers';
import { inputWithPatterns, observableOf, sideOf } from './sides';
import { onlyForbids, withGuardsUnfolded, withOnly } from './patterns';

/** Text that only a picture has. It is never part of the document. */
export interface DisplayText extends Quantified {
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
    quantifier: undefined,
    label: undefined,
    aliases: undefined,
  }));

function taggedInput(rule: DisplayFigure): DisplayFigure {
  const { condition, ...input } = withQuantifiers(inputWithPatterns(rule));
  return { ...input, condition: { forbid: condition.forbid } };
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

/** A side as pictures show it: the input has the patterns, and K says what is one on another side. */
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

/** Whether a picture of the input can hold the whole condition, and still be read in just one way. */
export const liesOnInput = (rule: Figure): boolean =>
  onlyForbids(rule)
    ? patternCount(rule) < 2
    : patternsIn(rule).every((pattern) => patternCount(pattern) < 2 && narrowingsOf(pattern).length === 0) &&
      platesOf(rule).length === 1;

export interface InputPlate extends Plate {
  readonly figure: DisplayFigure;
  /** Counts the plates after the input's own. */
  readonly pattern?: number;
}

/** A condition lies on the input if it can, unless it is wanted apart. Else its patterns have copies of the input to themselves. */
export function inputAndPatterns(rule: DisplayFigure, isApart = false): InputPlate[] {
  const input = picturedSide(rule, 'input');
  if (isApart ? patternCount(input) === 0 : liesOnInput(input)) return [{ figure: input }];
  const plates = onlyForbids(input)
    ? input.condition.forbid.map((pattern) => ({ figure: withOnly(input, pattern) }))
    : platesOf(input);
  return [{ figure: withoutPatterns(input) }, ...plates.map((plate, n) => ({ ...plate, pattern: n + 1 }))];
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

interface Drawn {
  readonly kind: 'rule' | 'graph';
  readonly figure: Figure;
}

/** A rule that is a constraint does nothing, so it is pictured as what it finds. */
export const picturedItem = ({
  kind,
  figure,
  isConstraint,
}: Drawn & { readonly isConstraint?: boolean }): Drawn =>
  kind === 'rule' && isConstraint
    ? { kind: 'graph', figure: picturedSide(observableOf(figure), 'input') }
    : { kind, figure };
