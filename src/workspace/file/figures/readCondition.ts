import {
  elementsOf,
  EMPTY_FIGURE,
  hasEnds,
  isEdge,
  isEmpty,
  keyOf,
  vertexKey,
  withPatternList,
  type Edge,
  type ElementKey,
  type Elements,
  type Figure,
  type Pattern,
  type Vertex,
} from '../../figure/figure';
import { FreshIds, freshIdsBesides } from '../../figure/ids';
import { typeText } from '../../typing/typeSets';
import { FileFault, quoted } from '../fileFault';
import { entry } from '../place';
import type { ConditionJson, PatternJson } from '../schema';
import { readGraph } from './readFigure';

/** How a file's patterns are to be read. */
export interface Dialect {
  readonly directed: boolean;
  /** Before version 3, an edge with the id of one of the input is a further edge, and nothing can be narrowed. */
  readonly isOlder?: boolean;
}

/** Each enclosing element as the file has it, under its key there, with the id that it has in the figure. */
type Enclosing = ReadonlyMap<ElementKey, { readonly element: Vertex | Edge; readonly id: string }>;

/** The patterns of a rule or pattern, each with its place after that of its owner. */
export const patternsWithPlaces = ({ forbid = [], require = [] }: ConditionJson): [PatternJson, string][] => [
  ...forbid.map((pattern, n): [PatternJson, string] => [pattern, `forbid[${n}]`]),
  ...require.flatMap((entry, n) => alternativesOf(entry, `require[${n}]`)),
];

const alternativesOf = (entry: PatternJson | PatternJson[], place: string): [PatternJson, string][] =>
  Array.isArray(entry)
    ? entry.map((pattern, n) => [pattern, `${place}, alternative ${n + 1}`])
    : [[entry, place]];

export const allPatternJson = (owner: ConditionJson): PatternJson[] =>
  patternsWithPlaces(owner).flatMap(([pattern]) => [pattern, ...allPatternJson(pattern)]);

/** `span` with the condition that a rule's file gives it. `freshEdges` names the edges that have no id there. */
export function withConditionRead(
  span: Figure,
  input: Figure,
  json: ConditionJson,
  rulePlace: string,
  freshEdges: FreshIds,
  { directed, isOlder }: Dialect,
): Figure {
  // Each pattern has ids of its own, but in a figure they share one space.
  const fresh = freshIdsBesides(span);
  let lastId = 0;

  const patternsOf = (
    { forbid = [], require = [] }: ConditionJson,
    place: string,
    enclosing: Enclosing,
  ): Pattern[] => [
    ...forbid.map((pattern, n) => read(pattern, `${place}, forbid[${n}]`, enclosing)),
    ...require.map((entry, n) => {
      const [id, alternatives] = [++lastId, alternativesOf(entry, `${place}, require[${n}]`)];
      if (alternatives.length === 0)
        throw new FileFault(
          `${place}, require[${n}]`,
          'this list has no alternative, so it would block every match. Add one, or remove the list.',
        );
      return {
        id,
        ...withPatternList(
          EMPTY_FIGURE,
          alternatives.map(([pattern, where]) => read(pattern, where, enclosing)),
        ),
      };
    }),
  ];

  function read(pattern: PatternJson, place: string, enclosing: Enclosing): Pattern {
    const outerVertices = [...enclosing.values()].flatMap(({ element }) =>
      isEdge(element) ? [] : element.id,
    );
    const listed = readGraph(pattern, `${place}, `, freshEdges, outerVertices);
    const scope = new Map(enclosing);
    const own = <T extends Vertex | Edge>(list: keyof Elements, elements: readonly T[]) =>
      elements.flatMap((element, index): T[] => {
        const fault = (problem: string) =>
          new FileFault(`${place}, ${entry(list, index, element.id)}`, problem);
        const outer = isOlder && isEdge(element) ? undefined : enclosing.get(keyOf(element));
        if (!outer) {
          const id = fresh[list].like(element.id);
          scope.set(keyOf(element), { element, id });
          return [{ ...element, id, fate: 'forbid' }];
        }
        if (
          isEdge(element) &&
          isEdge(outer.element) &&
          !hasEnds(outer.element, element.source, element.target, directed)
        )
          throw fault(
            'this id names an enclosing edge, which has other ends. Use another id for a further edge.',
          );
        if (element.type === '' || element.type === outer.element.type) return [];
        if (isOlder)
          throw fault(
            `this is the input’s vertex, which is not of type ${quoted(typeText(element.type))}. Leave the type out here, or use another id for a further vertex.`,
          );
        return [{ ...element, id: fresh[list].copyOf(outer.id), fate: 'forbid', narrows: outer.id }];
      });
    const end = (id: string) => scope.get(vertexKey(id))?.id ?? id;
    const result = {
      id: ++lastId,
      vertices: own('vertices', listed.vertices),
      edges: own('edges', listed.edges).map((edge) => ({
        ...edge,
        source: end(edge.source),
        target: end(edge.target),
      })),
      condition: { forbid: patternsOf(pattern, place, scope) },
    };
    if (isEmpty(result)) {
      const effect = /forbid\[\d+\]$/.test(place) ? 'it would block every match' : 'it is always found';
      throw new FileFault(
        place,
        `this pattern adds nothing to the input, so ${effect}. Add a vertex or an edge to it, or remove it.`,
      );
    }
    return result;
  }

  const ofInput = new Map(elementsOf(input).map((element) => [keyOf(element), { element, id: element.id }]));
  return withPatternList(span, patternsOf(json, rulePlace, ofInput));
}
