import { canonicalKey } from '../graph/canonical/canonicalForm';
import { decode } from '../graph/canonical/key';
import { GraphBuilder, UNSET, type Graph } from '../graph/graph';
import { chain, inverse, NONE, subgraph, type Mapping, type Morphism } from '../graph/morphism';
import { inputOf, outputOf, type Rule } from './rule';

/** In place of a type: the element does not exist on this side of the rule. */
export const ABSENT = -2;

/** The type of each element before and after the rule. */
export interface Changes {
  readonly before: readonly number[];
  readonly after: readonly number[];
}

/** A linear rule as one graph: input and output laid over each other. */
export interface FlatRule {
  readonly directed: boolean;
  readonly vertices: Changes;
  readonly edges: Changes;
  readonly sources: readonly number[];
  readonly targets: readonly number[];
}

/** A flat rule in which the input's elements keep their indices; `fromOutput` finds those of the output. */
export interface FlattenedRule extends FlatRule {
  readonly fromOutput: Mapping;
}

export function flatten(rule: Rule): FlattenedRule {
  const input = inputOf(rule);
  const output = outputOf(rule);
  const kept = chain(inverse(rule.toOutput), rule.toInput);
  const vertices = overlay(input.vertexTypes, output.vertexTypes, kept.vertices);
  const edges = overlay(input.edgeTypes, output.edgeTypes, kept.edges);
  const endsOfCreated = (ends: readonly number[]) =>
    ends.filter((_, edge) => kept.edges[edge] === NONE).map((end) => vertices.places[end]);
  return {
    directed: input.directed,
    vertices,
    edges,
    sources: input.sources.concat(endsOfCreated(output.sources)),
    targets: input.targets.concat(endsOfCreated(output.targets)),
    fromOutput: { vertices: vertices.places, edges: edges.places },
  };
}

function overlay(inputTypes: readonly number[], outputTypes: readonly number[], kept: readonly number[]) {
  const before = inputTypes.slice();
  const after = inputTypes.map(() => ABSENT);
  const places = kept.map((inInput, element) => {
    const place = inInput === NONE ? before.push(ABSENT) - 1 : inInput;
    after[place] = outputTypes[element];
    return place;
  });
  return { before, after, places };
}

/** The span of a flat rule. Its three graphs list their elements in the flat rule's order. */
export function unflatten(flat: FlatRule): Rule {
  const side = (typeOf: (before: number, after: number) => number): Morphism => {
    const types = ({ before, after }: Changes) => before.map((type, element) => typeOf(type, after[element]));
    const { directed, sources, targets } = flat;
    const all = {
      directed,
      sources,
      targets,
      vertexTypes: types(flat.vertices),
      edgeTypes: types(flat.edges),
    };
    return subgraph(
      all,
      (vertex) => all.vertexTypes[vertex] !== ABSENT,
      (edge) => all.edgeTypes[edge] !== ABSENT,
    );
  };
  const context = side((before, after) => {
    if (before === ABSENT || after === ABSENT) return ABSENT;
    return before === after ? before : UNSET;
  });
  const leg = (to: Morphism) => ({ from: context.from, to: to.from, ...chain(context, inverse(to)) });
  return { toInput: leg(side((before) => before)), toOutput: leg(side((_, after) => after)) };
}

/**
 * Text that two rules share exactly when they are isomorphic as spans: the key of the graph whose types
 * are the pairs (before, after). An element that is absent on both sides does not count.
 */
export function flatRuleKey({ directed, vertices, edges, sources, targets }: FlatRule): string {
  const graph = new GraphBuilder(directed);
  const places = vertices.before.map((before, vertex) => {
    const type = pair(before, vertices.after[vertex]);
    return type === NEVER_THERE ? NONE : graph.addVertex(type);
  });
  edges.before.forEach((before, edge) => {
    const type = pair(before, edges.after[edge]);
    if (type !== NEVER_THERE) graph.addEdge(places[sources[edge]], places[targets[edge]], type);
  });
  return canonicalKey(graph);
}

export const ruleKey = (rule: Rule): string => flatRuleKey(flatten(rule));

export function decodeRule(key: string, directed: boolean): Rule {
  const { sources, targets, vertexTypes, edgeTypes }: Graph = decode(key, directed);
  return unflatten({ directed, sources, targets, vertices: unpair(vertexTypes), edges: unpair(edgeTypes) });
}

/** Cantor's pairing, which keeps small types small and needs no bound on their number. */
function pair(before: number, after: number): number {
  const diagonal = before + after - 2 * ABSENT;
  return (diagonal * (diagonal + 1)) / 2 + after - ABSENT;
}

const NEVER_THERE = pair(ABSENT, ABSENT);

function unpair(pairs: readonly number[]): Changes {
  const diagonals = pairs.map((code) => Math.floor((Math.sqrt(8 * code + 1) - 1) / 2));
  const after = diagonals.map((diagonal, n) => pairs[n] - (diagonal * (diagonal + 1)) / 2 + ABSENT);
  return { before: diagonals.map((diagonal, n) => diagonal + 2 * ABSENT - after[n]), after };
}
