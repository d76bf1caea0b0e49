import { UNSET } from '../graph/graph';
import { isSameLabel } from '../graph/labels';
import { chain, inverse, NONE, subgraph, type Mapping, type Morphism } from '../graph/morphism';
import { memoised } from '../memo';
import type { PlainRule } from '../rewriting/plainRule';
import { inputOf, outputOf, type Span } from '../rewriting/rule';
import { addedByPatterns, type AddedElements } from './addedElements';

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
  readonly patterns: readonly AddedElements[];
}

/** A rule of a sum meets every rule of another. */
const flattened = new WeakMap<PlainRule, FlattenedRule>();

export const flatten = (rule: PlainRule): FlattenedRule => memoised(flattened, rule, () => overlaid(rule));

function overlaid(rule: PlainRule): FlattenedRule {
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
    patterns: addedByPatterns(rule),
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

export function typeInContext(before: number, after: number): number {
  if (before === ABSENT || after === ABSENT) return ABSENT;
  return isSameLabel(before, after) ? before : UNSET;
}

/** The span of a flat rule. Its three graphs list their elements in the flat rule's order. */
export function unflatten(flat: FlatRule): Span {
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
  const context = side(typeInContext);
  const leg = (to: Morphism) => ({ from: context.from, to: to.from, ...chain(context, inverse(to)) });
  return { toInput: leg(side((before) => before)), toOutput: leg(side((_, after) => after)) };
}
