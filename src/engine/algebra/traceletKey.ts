import type { Step } from '../analysis/independence';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import type { Graph } from '../graph/graph';
import type { Mapping } from '../graph/morphism';
import { LISTS } from '../lists';
import { inputOf, outputOf } from '../rewriting/rule';

const [SOURCE, TARGET, DESCENT] = [0, 1, 2];

/**
 * Text that two derivations share exactly when their graphs are isomorphic, in a way that respects what each step matches
 * and keeps. It is the key of one graph that has a vertex for each element at each time.
 */
export function traceletKey(steps: readonly Step[]): string {
  const graphs = [inputOf(steps[0].span), ...steps.map(({ span }) => outputOf(span))];
  const [vertexTypes, edgeTypes, sources, targets] = [0, 1, 2, 3].map(() => Array<number>());
  const link = (from: number, to: number, type: number) => {
    sources.push(from);
    targets.push(to);
    edgeTypes.push(type);
  };
  const added = (graph: Graph, time: number): Mapping => {
    const add = (list: keyof Mapping, types: readonly number[]) => {
      const matched = new Set(steps.at(time)?.match[list]);
      const labelOf = (type: number, n: number) =>
        4 * (type * graphs.length + time) + 2 * Number(list === 'edges') + Number(matched.has(n));
      return types.map((type, n) => vertexTypes.push(labelOf(type, n)) - 1);
    };
    const [vertices, edges] = [add('vertices', graph.vertexTypes), add('edges', graph.edgeTypes)];
    edges.forEach((edge, n) => {
      link(edge, vertices[graph.sources[n]], SOURCE);
      link(edge, vertices[graph.targets[n]], graph.directed ? TARGET : SOURCE);
    });
    return { vertices, edges };
  };
  const layers = graphs.map(added);
  steps.forEach(({ span: { toInput, toOutput } }, time) => {
    for (const list of LISTS)
      toInput[list].forEach((before, kept) =>
        link(layers[time][list][before], layers[time + 1][list][toOutput[list][kept]], DESCENT),
      );
  });
  return canonicalKey({ directed: true, vertexTypes, edgeTypes, sources, targets });
}
