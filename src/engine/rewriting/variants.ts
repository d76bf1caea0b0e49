import { pushout } from '../category/pushout';
import { extensionOf, UNSET, type Graph } from '../graph/graph';
import {
  chain,
  fibres,
  follow,
  identity,
  inverse,
  subgraph,
  type Mapping,
  type Morphism,
} from '../graph/morphism';
import { edgeSignature, kernelsOf, quotientBy, quotientsOver } from '../graph/quotients';
import { formatCount, MAX_VARIANTS } from '../limits';
import { range } from '../arrays';
import type { Meter } from '../meter';
import { NO_MERGING_WITH_MERGED_EDGES } from '../notDefined';
import { Refusal } from '../refusal';
import { mergesParallels, type Theory } from '../theory';
import { guarded, minimal, movedOver, neverMatches } from './conditions';
import { derive, withParallelsMerged } from './derivation';
import { quotientSpan } from './quotientRule';
import {
  forbiddenBy,
  graphsOf,
  inputOf,
  mapGraphs,
  matchesAny,
  outputOf,
  ruleOf,
  type Pattern,
  type Rule,
  type RuleGraphs,
  type Span,
} from './rule';
import { canOccur } from './validity';

// Products, conflicts and simulation are defined for injective matches and graphs that keep their parallel edges. Any
// other rule is a sum of such rules, its variants: each of its admissible matches is one of just one variant.

export interface Variant {
  /** It has its guards. */
  readonly rule: Rule;
  /** Where the elements of the original rule are in it, if they are. */
  readonly images: RuleGraphs<Mapping>;
}

const itself = (rule: Rule): Variant => ({ rule, images: mapGraphs(graphsOf(rule), identity) });

/** The variants by which elements a match identifies. The rule has its guards. */
export function quotientsOf(rule: Rule, theory: Theory, meter: Meter): Variant[] {
  if (!matchesAny(rule)) return [itself(rule)];
  const variants: Variant[] = [];
  let count = 0;
  for (const kernel of kernelsOf(inputOf(rule), mergesParallels(theory), meter)) {
    checkCount(++count);
    const variant = quotientOf(rule, quotientBy(inputOf(rule), kernel), theory, meter);
    if (variant) variants.push(variant);
  }
  return variants;
}

function quotientOf(rule: Rule, onto: Morphism, theory: Theory, meter: Meter): Variant | undefined {
  const quotient = quotientSpan(rule, onto, theory);
  if ('cause' in quotient) return undefined;
  const patterns = forbiddenBy(rule).flatMap((graph) => {
    const moved = pushout(onto, { ...identity(onto.from), to: graph }).fromLeft.to;
    return Array.from(quotientsOver(moved, onto.to, meter), (graph) => ({ graph }));
  });
  const own = ifItMatches(quotient.span, patterns, theory, meter);
  const variant = own && guarded(own, theory.constraints, meter);
  return variant && !neverMatches(variant, theory.constraints, meter)
    ? { rule: variant, images: quotient.images }
    : undefined;
}

/** The rule with those of the patterns that it needs, unless no valid graph has an admissible match. */
function ifItMatches(
  span: Span,
  patterns: readonly Pattern[],
  theory: Theory,
  meter: Meter,
): Rule | undefined {
  if (!canOccur(inputOf(span), theory)) return undefined;
  const possible = patterns.filter(({ graph }) => canOccur(graph, theory));
  const rule = {
    ...ruleOf(span),
    condition: { forbid: minimal(possible, inputOf(span), theory.constraints, meter) },
  };
  return neverMatches(rule, theory.constraints, meter) ? undefined : rule;
}

/** All the variants: by identification, and where parallel edges merge, by which edges are there already. */
export function variantsOf(rule: Rule, theory: Theory, meter: Meter): Variant[] {
  const quotients = quotientsOf(rule, theory, meter);
  if (!mergesParallels(theory)) return quotients;
  let count = 0;
  return quotients.flatMap(({ rule: quotient, images }) => {
    const doubled = doubledEdges(quotient);
    checkCount((count += 2 ** doubled.length));
    return range(2 ** doubled.length).flatMap((choice) => {
      const variant = withEdgesThere(quotient, doubled, (n) => ((choice >> n) & 1) === 1, theory, meter);
      return variant
        ? { ...variant, images: mapGraphs(images, (own, name) => chain(own, variant.images[name])) }
        : [];
    });
  });
}

type Edge = readonly [source: number, target: number, type: number];

/** The edges that a graph may have between the vertices of a match, and that the step would make a second time. */
function doubledEdges(rule: Rule): Edge[] {
  const [input, output, parts] = [inputOf(rule), outputOf(rule), fibres(rule.toOutput).vertices];
  if (parts.some(({ length }) => length > 1)) throw new Refusal(NO_MERGING_WITH_MERGED_EDGES);
  const before = chain(inverse(rule.toOutput), rule.toInput).vertices;
  const signature = (edge: Edge) => edgeSignature(input.directed, ...edge);
  const known = new Set(
    input.edgeTypes.map((type, n) => signature([input.sources[n], input.targets[n], type])),
  );
  return output.edgeTypes
    .map((type, edge): Edge => [before[output.sources[edge]], before[output.targets[edge]], type])
    .filter((edge) => edge[0] >= 0 && edge[1] >= 0 && known.size < known.add(signature(edge)).size);
}

function withEdgesThere(
  rule: Rule,
  doubled: readonly Edge[],
  isThere: (index: number) => boolean,
  theory: Theory,
  meter: Meter,
): Variant | undefined {
  const having = (graph: Graph, edges: readonly Edge[]) => {
    const extension = extensionOf(graph);
    for (const edge of edges) extension.addEdge(...edge);
    return extension;
  };
  const input = having(
    inputOf(rule),
    doubled.filter((_, n) => isThere(n)),
  );
  const match = { ...identity(inputOf(rule)), to: input };
  const patterns = [
    ...forbiddenBy(rule).flatMap((graph) => movedOver(graph, input, { given: match }, meter)),
    ...doubled.filter((_, n) => !isThere(n)).map((edge) => ({ graph: having(input, [edge]) })),
  ];
  const { contextMatch, comatch, toHost, toResult } = withParallelsMerged(derive(rule, match));
  const context = withoutMergedEdges(toResult);
  const span = { toInput: follow(context, toHost), toOutput: follow(context, toResult) };
  const variant = ifItMatches(span, patterns, theory, meter);
  return (
    variant && {
      rule: variant,
      images: { input: match, context: chain(contextMatch, inverse(context)), output: comatch },
    }
  );
}

/** Of kept edges that become one, all but one may as well be deleted, which leaves a linear rule linear. */
function withoutMergedEdges(toResult: Morphism): Morphism {
  const { edgeTypes } = toResult.from;
  const staying = fibres(toResult).edges.map(
    (parts) => parts.find((part) => edgeTypes[part] !== UNSET) ?? parts[0],
  );
  return subgraph(
    toResult.from,
    () => true,
    (edge) => staying[toResult.edges[edge]] === edge,
  );
}

function checkCount(count: number): void {
  if (count > MAX_VARIANTS) {
    throw new Refusal(
      `A rule has more than ${formatCount(MAX_VARIANTS)} cases here, by what its match identifies and by which edges are there already. Take a smaller rule, or give it injective matches.`,
    );
  }
}
