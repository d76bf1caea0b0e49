import { byList } from '../lists';
import { labelsOf, sizeOfGraph, type Graph } from './graph';
import type { Mapping } from './morphism';

// One kind of node says every condition. "There is A or B" forbids a pattern that adds nothing and forbids A and B
// itself, and "for every X there is Y" forbids an X that forbids Y.

/** It is found at a match of its base that extends to its graph, in a way at which none of its own patterns is found. */
export interface Pattern {
  /** A supergraph of the base, whose elements it lists first. It may give these narrower labels. */
  readonly graph: Graph;
  readonly forbid?: readonly Pattern[];
  /** The constraint that gave it. That serves explanations only, and is no part of a key. */
  readonly guard?: Constraint;
  /** Once it has been moved: for each vertex that it adds, the number that `numbered` gave it. Nor is this part of a key. */
  readonly origins?: readonly number[];
}

/** A pattern over the empty graph that must never be found. */
export interface Constraint extends Pick<Pattern, 'graph' | 'forbid'> {
  readonly name: string;
  /** Whether the type graph gave it. Its name then says what it is, as "a loop at a Cat" does. */
  readonly isTyping?: true;
  /** Whether it needs a type that no valid graph has. No set holds such a type, so gluing never brings it about. */
  readonly isUndeclared?: true;
}

export const innerOf = ({ forbid = [] }: Pattern): readonly Pattern[] => forbid;

/** Whether a pattern has no condition of its own, so that once it is found it is found in every larger graph. */
export const isLeaf = (pattern: Pattern): boolean => innerOf(pattern).length === 0;

/** The patterns with all those inside them, each before its own. */
export const allPatterns = (patterns: readonly Pattern[]): Pattern[] =>
  patterns.flatMap((pattern) => [pattern, ...allPatterns(innerOf(pattern))]);

/** The elements of the base that have a narrower label in `graph`. */
export function narrowedIn(graph: Graph, base: Graph): Mapping {
  return byList((list) =>
    labelsOf(base, list).flatMap((label, element) =>
      labelsOf(graph, list)[element] === label ? [] : element,
    ),
  );
}

export const narrows = (graph: Graph, base: Graph): boolean =>
  base.vertexTypes.some((label, vertex) => graph.vertexTypes[vertex] !== label) ||
  base.edgeTypes.some((label, edge) => graph.edgeTypes[edge] !== label);

export const addsNothing = (graph: Graph, base: Graph): boolean =>
  sizeOfGraph(graph) === sizeOfGraph(base) && !narrows(graph, base);

/** Whether a pattern is no more than some further elements. */
export const isFlatPattern = (pattern: Pattern, base: Graph): boolean =>
  isLeaf(pattern) && !narrows(pattern.graph, base);
