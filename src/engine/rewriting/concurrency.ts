import { paired, pullback } from '../category/pullback';
import { mediate } from '../category/pushout';
import { joins, vertexCount } from '../graph/graph';
import { chain, fibres, follow, inverse, NONE, type Mapping, type Morphism } from '../graph/morphism';
import type { Theory } from '../theory';
import { composeAdmissible, type Composition, type RuleMatch } from './composition';
import { derive, resultOf, type Derivation } from './derivation';
import { inputOf, isLinear, outputOf } from './rule';

// The concurrency theorem (Behr 2019, section 3): two steps X₀ ⇒ X₁ ⇒ X₂ correspond one to one to
// single steps X₀ ⇒ X₂ of composites. Each direction lays the composition diagram into the larger graphs.

export interface Synthesis {
  readonly ruleMatch: RuleMatch;
  readonly composition: Composition;
  /** X₀ ⇒ X₂ by the composite, between the very graphs that the two steps have. */
  readonly derivation: Derivation;
}

/** The one composite, and its one match, that does the work of two steps in a row. */
export function synthesise(first: Derivation, second: Derivation, theory: Theory): Synthesis {
  const { ruleMatch, match } = traceMatch(first, second.match);
  const composition = composeAdmissible(second.rule, ruleMatch, first.rule, theory);
  const { firstStep, secondStep, composite } = composition;
  const unionInMiddle = extendAcross(firstStep, match, first);

  const survivors = pullback(first.toResult, second.toHost);
  const contextMatch = paired(
    survivors,
    composite.toInput.from,
    chain(composition.survivors.toLeft, extendToContext(firstStep, match, first)),
    chain(composition.survivors.toRight, extendToContext(secondStep, unionInMiddle, second)),
  );
  const derivation: Derivation = {
    rule: composite,
    match: { from: inputOf(composite), to: first.match.to, ...match },
    contextMatch: { from: composite.toInput.from, to: survivors.toLeft.from, ...contextMatch },
    comatch: {
      from: outputOf(composite),
      to: resultOf(second),
      ...extendAcross(secondStep, unionInMiddle, second),
    },
    toHost: follow(survivors.toLeft, first.toHost),
    toResult: follow(survivors.toRight, second.toResult),
  };
  return { ruleMatch, composition, derivation };
}

/** Follows a match in a step's result back: how it meets the step's rule, and where I₂₁ lies in the step's host. */
export function traceMatch(step: Derivation, later: Morphism): { ruleMatch: RuleMatch; match: Mapping } {
  const { rule, toHost, toResult } = step;
  const overlap = chain(later, inverse(step.comatch));
  // Outside the rule's output nothing is merged, so an element has one preimage in K̄.
  const preimages = chain(later, inverse(toResult));
  const unpaired = (list: keyof Mapping) => preimages[list].filter((_, n) => overlap[list][n] === NONE);
  const furtherVertices = unpaired('vertices');
  const originals = [...new Set(unpaired('edges').map((edge) => toHost.edges[edge]))];

  const kept = inverse(step.contextMatch).vertices;
  const asEnd = (vertex: number) =>
    kept[vertex] === NONE ? vertexCount(rule.toInput.from) + furtherVertices.indexOf(vertex) : kept[vertex];
  const edgeOrigins = preimages.edges.flatMap((edge, n) => {
    if (overlap.edges[n] !== NONE) return [];
    const ends = [toHost.from.sources[edge], toHost.from.targets[edge]];
    const { directed, sources, targets } = later.from;
    const isTurned =
      !directed && sources[n] === targets[n]
        ? asEnd(ends[0]) > asEnd(ends[1])
        : toResult.vertices[ends[0]] !== later.vertices[sources[n]];
    const [source, target] = (isTurned ? ends.reverse() : ends).map(asEnd);
    return { source, target, original: originals.indexOf(toHost.edges[edge]) };
  });
  return {
    ruleMatch: isLinear(rule) ? overlap : { ...overlap, edgeOrigins },
    match: {
      vertices: [...step.match.vertices, ...furtherVertices.map((vertex) => toHost.vertices[vertex])],
      edges: [...step.match.edges, ...originals],
    },
  };
}

/** The two steps that a composite stands for at one of its matches. */
export function analyse(
  { firstStep, secondStep }: Composition,
  match: Morphism,
): [first: Derivation, second: Derivation] {
  const first = derive(firstStep.rule, follow(firstStep.match, match));
  const unionInMiddle = extendAcross(firstStep, match, first);
  const secondMatch = {
    from: inputOf(secondStep.rule),
    to: resultOf(first),
    ...chain(secondStep.match, unionInMiddle),
  };
  return [first, derive(secondStep.rule, secondMatch)];
}

/** For two steps of one rule, carries an embedding of the small host in the large one over to their results. */
export const extendAcross = (small: Derivation, embedding: Mapping, large: Derivation): Mapping =>
  mediate(
    { fromLeft: small.toResult, fromRight: small.comatch },
    chain(extendToContext(small, embedding, large), large.toResult),
    large.comatch,
  );

/** The same for their contexts K̄. Outside K, a vertex has one copy, and the copies of an edge differ in their ends. */
function extendToContext(small: Derivation, embedding: Mapping, large: Derivation): Mapping {
  const ofRule = chain(inverse(small.contextMatch), large.contextMatch);
  const inHost = chain(small.toHost, embedding);
  const copies = fibres(large.toHost);
  const vertices = ofRule.vertices.map((image, vertex) =>
    image === NONE ? copies.vertices[inHost.vertices[vertex]][0] : image,
  );
  const { sources, targets } = small.toHost.from;
  const edges = ofRule.edges.flatMap((image, edge) =>
    image === NONE
      ? copies.edges[inHost.edges[edge]].filter((copy) =>
          joins(large.toHost.from, copy, vertices[sources[edge]], vertices[targets[edge]]),
        )
      : image,
  );
  return { vertices, edges };
}
