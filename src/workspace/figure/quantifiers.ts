import { patternCount, type Edge, type Elements, type Figure, type Vertex } from './figure';

/** How a pattern reads: "for every", "there is", or "there is no". */
export type Quantifier = 'every' | 'some' | 'no';

/** A pattern at an odd depth is one of the alternatives of that around it. At an even depth, all must hold. */
export const isAlternative = (depth: number): boolean => depth % 2 === 1;

/** `depth` counts the patterns around it. */
export function quantifierOf(pattern: Figure, depth: number): Quantifier {
  if (isAlternative(depth)) return 'some';
  return patternCount(pattern) > 0 ? 'every' : 'no';
}

/** The further elements of a pattern, without its tests of types. */
export const addedBy = <Text>({ vertices, edges }: Elements<Text>): Elements<Text> => ({
  vertices: vertices.filter(({ narrows }) => narrows === undefined),
  edges: edges.filter(({ narrows }) => narrows === undefined),
});

/** A pattern's own tests of types, each under the id of the element that it tests. */
export const narrowingsOf = ({ vertices, edges }: Elements): (Vertex | Edge)[] =>
  [...vertices, ...edges].flatMap((element) =>
    element.narrows === undefined ? [] : { ...element, id: element.narrows },
  );

/** Whether a pattern tests types and adds no element. */
export const onlyNarrows = (pattern: Elements): boolean =>
  narrowingsOf(pattern).length === pattern.vertices.length + pattern.edges.length;
