import { range } from '../arrays';
import { finalPullbackComplement } from '../category/finalPullbackComplement';
import { edgeCount, extensionOf, labelsOf, vertexCount, type Graph } from '../graph/graph';
import { hasEmptySet, hasSets, mayGlue } from '../graph/labels';
import { intersection, isSet } from '../graph/labelSets';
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

/** The ends that an origin has in the host. */
function endsInHost({ toInput }: Span, { source, target }: Ends): Ends {
  const shift = vertexCount(toInput.to) - vertexCount(toInput.from);
  const place = (end: number) => toInput.vertices.at(end) ?? end + shift;
  return { source: place(source), target: place(target) };
}

/** The ends that each further edge may have had. There are none at a vertex that the rule creates. */
function possibleEnds({ toOutput }: Span, extension: Graph): Ends[][] {
  const preimages = fibres(toOutput).vertices;
  const shift = vertexCount(toOutput.from) - vertexCount(toOutput.to);
  const before = (vertex: number) => preimages.at(vertex) ?? [vertex + shift];
  return range(edgeCount(extension))
    .slice(edgeCount(toOutput.to))
    .map((edge) => {
      const [from, to] = [extension.sources[edge], extension.targets[edge]];
      const pairs = before(from).flatMap((source) => before(to).map((target) => ({ source, target })));
      return extension.directed || from !== to
        ? pairs
        : pairs.filter(({ source, target }) => source <= target);
    });
}

/** Every way in which an extension can have come about. A linear rule leaves one at most: the pushout complement. */
export function* originChoices(
  rule: Span,
  extension: Graph,
  meter: Meter,
): Generator<EdgeOrigins, undefined> {
  const choices = possibleEnds(rule, extension);
  if (choices.some((ends) => ends.length === 0)) return;
  if (choices.length > MAX_TRACED_EDGES) {
    throw new Refusal(
      `This traces ${formatCount(choices.length)} edges back through a rule, and the limit is ${formatCount(MAX_TRACED_EDGES)}. Take smaller rules.`,
    );
  }
  const types = extension.edgeTypes.slice(edgeCount(outputOf(rule)));
  const { directed } = extension;
  const mayClash = (hasSets(inputOf(rule)) || types.some(isSet)) && clones(rule);

  /** Whether the edge after those of `soFar`, with these ends, can be one more copy of `original`. */
  const canCopy = (soFar: EdgeOrigins, ends: Ends, original: number) =>
    soFar.every(
      (copy, edge) =>
        copy.original !== original ||
        (mayGlue(types[edge], types[soFar.length]) &&
          !haveSameEnds(copy, ends, directed) &&
          haveSameEnds(endsInHost(rule, copy), endsInHost(rule, ends), directed)),
    );

  function* continued(soFar: EdgeOrigins, originals: number): Generator<EdgeOrigins, undefined> {
    meter.tick();
    if (soFar.length === choices.length) {
      // Copies have one type, so their sets must have one in common.
      if (!mayClash || !hasEmptySet(hostBefore(rule, extension, soFar))) yield soFar;
      return;
    }
    for (const ends of choices[soFar.length]) {
      // An original of its own comes first.
      for (let original = originals; original >= 0; original--) {
        if (canCopy(soFar, ends, original))
          yield* continued([...soFar, { ...ends, original }], Math.max(originals, original + 1));
      }
    }
  }
  yield* continued([], 0);
}

/** The graph before the step: the rule's input, the further vertices and the originals, in this order. Each is as narrow as its copies. */
export function hostBefore(rule: Span, extension: Graph, edgeOrigins: EdgeOrigins): Graph {
  const [input, output] = [inputOf(rule), outputOf(rule)];
  const host = extensionOf(input);
  const narrow = (list: List, element: number, copy: number) => {
    const labels = list === 'vertices' ? host.vertexTypes : host.edgeTypes;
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
