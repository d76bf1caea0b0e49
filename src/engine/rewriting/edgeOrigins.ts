import { finalPullbackComplement } from '../category/finalPullbackComplement';
import { counted, type CountedGraph } from '../graph/canonical/graphBuffer';
import { edgeCount, extensionOf, labelsOf, vertexCount, type Graph } from '../graph/graph';
import { hasEmptySet, hasSets, mayGlue } from '../graph/labels';
import { intersection, isSet } from '../graph/labelSets';
import { STOP } from '../graph/matching';
import { fibres, identity, inverse, NONE } from '../graph/morphism';
import { formatCount, MAX_TRACED_EDGES } from '../limits';
import { LISTS, type List } from '../lists';
import type { Meter } from '../meter';
import { Refusal } from '../refusal';
import type { Derivation } from './derivation';
import { carryingLabels, clones, inputOf, outputOf, type Rule, type Span } from './rule';

// A step, run backwards. An extension is a supergraph of a rule's output O that lists the elements of O first. Its further
// vertices were there before the step. So were its further edges, but a rule that merges leaves open at which of the
// merged vertices, and a rule that clones leaves open which of them are copies of one.

/** Where a further edge comes from. Its ends count the vertices of K, and then the further vertices. */
export interface EdgeOrigin {
  readonly source: number;
  readonly target: number;
  /** The further edge of the host that it is a copy of. These are counted in the order of their first copies. */
  readonly original: number;
}

/** The origin of each further edge of an extension. */
export type EdgeOrigins = readonly EdgeOrigin[];

type Ends = Pick<EdgeOrigin, 'source' | 'target'>;

const haveSameEnds = (a: Ends, b: Ends, directed: boolean): boolean =>
  (a.source === b.source && a.target === b.target) ||
  (!directed && a.source === b.target && a.target === b.source);

/** Where the host has the vertex that an end of an origin counts. */
export const endInHost = ({ toInput }: Span, end: number): number =>
  end < toInput.vertices.length
    ? toInput.vertices[end]
    : end + vertexCount(toInput.to) - vertexCount(toInput.from);

const endsInHost = (rule: Span, { source, target }: Ends): Ends => ({
  source: endInHost(rule, source),
  target: endInHost(rule, target),
});

/** Finds the choices of origins for the extensions of one rule's output. Sets of types are compared only in pairs. */
export class OriginSearch {
  private readonly preimages: readonly (readonly number[])[];

  constructor(
    private readonly rule: Span,
    private readonly meter: Meter,
  ) {
    this.preimages = fibres(rule.toOutput).vertices;
  }

  /** The list of origins is reused. */
  forEach(extension: CountedGraph, visit: (origins: EdgeOrigins) => typeof STOP | undefined): void {
    const firstFurther = edgeCount(outputOf(this.rule));
    const choices: Ends[][] = [];
    for (let edge = firstFurther; edge < extension.edgeCount; edge++)
      choices.push(this.possibleEnds(extension, edge));
    if (choices.some((ends) => ends.length === 0)) return;
    if (choices.length > MAX_TRACED_EDGES) {
      throw new Refusal(
        `This traces ${formatCount(choices.length)} edges back through a rule, and the limit is ${formatCount(MAX_TRACED_EDGES)}. Take smaller rules.`,
      );
    }
    const origins: EdgeOrigin[] = [];
    const extend = (originals: number): typeof STOP | undefined => {
      this.meter.tick();
      if (origins.length === choices.length) return visit(origins);
      for (const ends of choices[origins.length]) {
        // An original of its own comes first.
        for (let original = originals; original >= 0; original--) {
          const origin = { source: ends.source, target: ends.target, original };
          if (original < originals && !this.canFollow(extension, origins, origin)) continue;
          origins.push(origin);
          if (extend(Math.max(originals, original + 1)) === STOP) return STOP;
          origins.pop();
        }
      }
      return undefined;
    };
    extend(0);
  }

  /** The ends that a further edge may have had. There are none at a vertex that the rule creates. */
  private possibleEnds({ directed, sourceOf, targetOf }: CountedGraph, edge: number): Ends[] {
    const isOrdered = directed || sourceOf[edge] !== targetOf[edge];
    const pairs: Ends[] = [];
    for (const source of this.before(sourceOf[edge]))
      for (const target of this.before(targetOf[edge]))
        if (isOrdered || source <= target) pairs.push({ source, target });
    return pairs;
  }

  private before(vertex: number): readonly number[] {
    const { preimages, rule } = this;
    return vertex < preimages.length
      ? preimages[vertex]
      : [vertex + vertexCount(rule.toOutput.from) - preimages.length];
  }

  /** Whether the edge after those of `origins` can be one more copy of its original. */
  private canFollow({ directed, typeOfEdge }: CountedGraph, origins: EdgeOrigins, next: EdgeOrigin): boolean {
    const { rule } = this;
    const typeOf = (further: number) => typeOfEdge[edgeCount(outputOf(rule)) + further];
    return origins.every(
      (copy, edge) =>
        copy.original !== next.original ||
        (mayGlue(typeOf(edge), typeOf(origins.length)) &&
          !haveSameEnds(copy, next, directed) &&
          haveSameEnds(endsInHost(rule, copy), endsInHost(rule, next), directed)),
    );
  }
}

/** The ways in which an extension can have come about, up to `most`. A linear rule leaves one at most: the pushout complement. */
export function originChoices(rule: Span, extension: Graph, meter: Meter, most = Infinity): EdgeOrigins[] {
  const mayClash = (hasSets(inputOf(rule)) || extension.edgeTypes.some(isSet)) && clones(rule);
  const choices: EdgeOrigins[] = [];
  new OriginSearch(rule, meter).forEach(counted(extension), (origins) => {
    // Copies have one type, so their sets must have one in common.
    if (!mayClash || !hasEmptySet(hostBefore(rule, extension, origins))) choices.push(origins.slice());
    return choices.length < most ? undefined : STOP;
  });
  return choices;
}

/** The graph before the step: the rule's input, the further vertices and the originals, in this order. Each is as narrow as its copies. */
export function hostBefore(rule: Span, extension: Graph, edgeOrigins: EdgeOrigins): Graph {
  const [input, output] = [inputOf(rule), outputOf(rule)];
  const host = extensionOf(input);
  const narrow = (list: List, element: number, copy: number) => {
    const labels = labelsOf(host, list);
    labels[element] = intersection(labels[element], labelsOf(extension, list)[copy]);
  };
  for (const list of LISTS) {
    labelsOf(rule.toInput.from, list).forEach((label, kept) => {
      if (isSet(label)) narrow(list, rule.toInput[list][kept], rule.toOutput[list][kept]);
    });
  }
  for (const type of extension.vertexTypes.slice(vertexCount(output))) host.addVertex(type);
  edgeOrigins.forEach((origin, n) => {
    const [original, copy] = [edgeCount(input) + origin.original, edgeCount(output) + n];
    if (original < edgeCount(host)) return narrow('edges', original, copy);
    const { source, target } = endsInHost(rule, origin);
    host.addEdge(source, target, extension.edgeTypes[copy]);
  });
  return host;
}

/** The step that a choice of origins stands for. Its result lists the extension first, and then the other copies of the originals. */
export function stepBack(rule: Rule, extension: Graph, edgeOrigins: EdgeOrigins): Derivation {
  const [input, output] = [inputOf(rule), outputOf(rule)];
  const match = { ...identity(input), to: hostBefore(rule, extension, edgeOrigins) };
  const { into: contextMatch, onward: toHost } = finalPullbackComplement(rule.toInput, match);
  const context = toHost.from;
  const kept = inverse(contextMatch);

  const further = (vertex: number) => toHost.vertices[vertex] - vertexCount(input);
  const vertices = kept.vertices.map((own, vertex) =>
    own === NONE ? vertexCount(output) + further(vertex) : rule.toOutput.vertices[own],
  );
  const asEnd = (vertex: number) =>
    kept.vertices[vertex] === NONE ? vertexCount(contextMatch.from) + further(vertex) : kept.vertices[vertex];

  const result = extensionOf(extension);
  const edges = kept.edges.map((own, edge) => {
    if (own !== NONE) return rule.toOutput.edges[own];
    const [source, target] = [context.sources[edge], context.targets[edge]];
    const ends = { source: asEnd(source), target: asEnd(target) };
    const original = toHost.edges[edge] - edgeCount(input);
    const traced = edgeOrigins.findIndex(
      (origin) => origin.original === original && haveSameEnds(origin, ends, context.directed),
    );
    return traced >= 0
      ? edgeCount(output) + traced
      : result.addEdge(vertices[source], vertices[target], context.edgeTypes[edge]);
  });
  const toResult = carryingLabels({ from: context, to: result, vertices, edges });
  return { rule, match, contextMatch, comatch: { ...identity(output), to: toResult.to }, toHost, toResult };
}
