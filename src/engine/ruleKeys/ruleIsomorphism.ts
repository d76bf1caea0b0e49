import { range } from '../arrays';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { edgeCount, GraphBuilder, joins, vertexCount, type Graph } from '../graph/graph';
import type { Mapping } from '../graph/morphism';
import type { Meter } from '../meter';
import { graphsOf, type Rule, type RuleGraphs } from '../rewriting/rule';
import { addLayers } from './keyGraph';

/** What it costs to send a vertex of one of a rule's graphs to one of the other rule's. */
type Cost = (graph: keyof RuleGraphs<unknown>, vertex: number, image: number) => number;

/**
 * An isomorphism between two rules with one key, on each of their graphs. Each vertex in turn takes its cheapest image
 * that still extends to one. Keys tell whether it does, so there is no search to go back on.
 */
export function ruleIsomorphism(from: Rule, to: Rule, cost: Cost, meter: Meter): RuleGraphs<Mapping> {
  const [source, target] = [from, to].map((rule) => {
    const keyGraph = new GraphBuilder(rule.toInput.to.directed);
    return { nodes: addLayers(keyGraph, rule), keyGraph, graphs: graphsOf(rule) };
  });
  let unusedType = source.keyGraph.vertexTypes.reduce((a, b) => Math.max(a, b), 0);

  /** Gives a node and its image a type of their own, which holds the two together from here on. */
  const pair = (node: number, images: readonly number[], candidates: readonly number[]) => {
    const types = target.keyGraph.vertexTypes;
    const type = source.keyGraph.vertexTypes[node];
    source.keyGraph.vertexTypes[node] = ++unusedType;
    const key = canonicalKey(source.keyGraph);
    for (const candidate of candidates.filter((element) => types[images[element]] === type)) {
      meter.tick();
      types[images[candidate]] = unusedType;
      if (canonicalKey(target.keyGraph) === key) return candidate;
      types[images[candidate]] = type;
    }
    throw new Error('The rules are not isomorphic.');
  };

  const on = (name: keyof RuleGraphs<unknown>): Mapping => {
    const [own, other]: Graph[] = [source.graphs[name], target.graphs[name]];
    const images = target.nodes[name];
    const vertices = source.nodes[name].vertices.map((node, vertex) =>
      pair(
        node,
        images.vertices,
        range(vertexCount(other)).sort((a, b) => cost(name, vertex, a) - cost(name, vertex, b)),
      ),
    );
    const edges = source.nodes[name].edges.map((node, edge) => {
      const [start, end] = [vertices[own.sources[edge]], vertices[own.targets[edge]]];
      return pair(
        node,
        images.edges,
        range(edgeCount(other)).filter((image) => joins(other, image, start, end)),
      );
    });
    return { vertices, edges };
  };
  return { input: on('input'), output: on('output'), context: on('context') };
}
