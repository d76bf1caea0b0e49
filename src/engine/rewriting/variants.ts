import { pushoutIfAny } from '../category/pushout';
import { emptyGraph, extensionOf, joins, UNSET, type Graph } from '../graph/graph';
import { mayMatch } from '../graph/labels';
import { difference, EMPTY_SET, isSet, labelOfSet } from '../graph/labelSets';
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
import type { Pattern } from '../graph/pattern';
import { edgeSignature, quotientsOver } from '../graph/quotients';
import { formatCount, MAX_VARIANTS } from '../limits';
import { choices, range } from '../arrays';
import type { Meter } from '../meter';
import { NO_MERGING_WITH_MERGED_EDGES } from '../notDefined';
import { Refusal } from '../refusal';
import { mergesParallels, type Theory } from '../theory';
import { guarded, neverMatches, restrictedTo } from './conditions';
import { derive, withParallelsMerged } from './derivation';
import { movedOver } from './movedPatterns';
import { quotientSpan } from './quotientRule';
import {
  forbidding,
  graphsOf,
  inputOf,
  mapGraphs,
  matchesAny,
  outputOf,
  ruleOf,
  type Rule,
  type RuleGraphs,
  type Span,
} from './rule';
import { minimal } from './simplification';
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
  for (const onto of quotientsOver(
    inputOf(rule),
    emptyGraph(theory.directed),
    mergesParallels(theory),
    meter,
  )) {
    checkCount(++count);
    const variant = quotientOf(rule, onto, theory, meter);
    if (variant) variants.push(variant);
  }
  return variants;
}

function quotientOf(rule: Rule, onto: Morphism, theory: Theory, meter: Meter): Variant | undefined {
  const quotient = quotientSpan(rule, onto, theory);
  if ('cause' in quotient) return undefined;
  const patterns = rule.condition.forbid.flatMap((pattern) => madeInjective(pattern, onto, meter));
  const own = ifItMatches(quotient.span, patterns, theory, meter);
  const variant = own && guarded(own, theory.constraints, meter);
  return variant && !neverMatches(variant, theory.constraints, meter)
    ? { rule: variant, images: quotient.images }
    : undefined;
}

/** Over a quotient of its base, the patterns of which one is found injectively just if `pattern` is found by any morphism. */
function madeInjective(pattern: Pattern, onto: Morphism, meter: Meter): Pattern[] {
  const moved = pushoutIfAny(onto, { ...identity(onto.from), to: pattern.graph })?.fromRight;
  if (!moved) return [];
  return Array.from(quotientsOver(moved.to, onto.to, true, meter), (further) => ({
    graph: further.to,
    forbid: pattern.forbid?.flatMap((inner) => madeInjective(inner, follow(moved, further), meter)),
  }));
}

/** The rule with those of the patterns that it needs, unless no valid graph has an admissible match. */
function ifItMatches(
  span: Span,
  patterns: readonly Pattern[],
  theory: Theory,
  meter: Meter,
): Rule | undefined {
  if (!canOccur(inputOf(span), theory)) return undefined;
  const rule = forbidding(ruleOf(span), minimal(patterns, inputOf(span), theory, meter));
  return neverMatches(rule, theory.constraints, meter) ? undefined : rule;
}

/** All the variants: by identification, and where parallel edges merge, by which edges are there already. */
export function variantsOf(rule: Rule, theory: Theory, meter: Meter): Variant[] {
  const quotients = quotientsOf(rule, theory, meter);
  if (!mergesParallels(theory)) return quotients;
  let count = 0;
  return quotients
    .flatMap((quotient) => byTypesOfEdges(quotient, meter))
    .flatMap(({ rule: quotient, images }) => {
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

/** The edges of the output whose ends the input has too, between those. */
function edgesInInput(rule: Rule): Edge[] {
  const [output, before] = [outputOf(rule), chain(inverse(rule.toOutput), rule.toInput).vertices];
  return output.edgeTypes
    .map((type, edge): Edge => [before[output.sources[edge]], before[output.targets[edge]], type])
    .filter(([source, target]) => source >= 0 && target >= 0);
}

/** A kept edge with a set may have the type of an edge that the step puts beside it, or not. Each is a rule of its own. */
function byTypesOfEdges({ rule, images }: Variant, meter: Meter): Variant[] {
  const input = inputOf(rule);
  const beside = edgesInInput(rule).filter(([, , type]) => !isSet(type));
  const options = input.edgeTypes.map((label, edge) => {
    if (!isSet(label) || !rule.toInput.edges.includes(edge)) return [label];
    const types = beside.flatMap(([source, target, type]) =>
      joins(input, edge, source, target) && mayMatch(label, type) ? type : [],
    );
    return [difference(label, labelOfSet(types)), ...new Set(types)].filter((one) => one !== EMPTY_SET);
  });
  const count = options.reduce((product, { length }) => product * length, 1);
  if (count === 1) return [{ rule, images }];
  checkCount(count);
  return Array.from(choices(options), (edgeTypes) => ({
    rule: restrictedTo(rule, { ...input, edgeTypes }, meter),
    images,
  }));
}

/** The edges that a graph may have between the vertices of a match, and that the step would make a second time. */
function doubledEdges(rule: Rule): Edge[] {
  const [input, parts] = [inputOf(rule), fibres(rule.toOutput).vertices];
  if (parts.some(({ length }) => length > 1)) throw new Refusal(NO_MERGING_WITH_MERGED_EDGES);
  const signature = (edge: Edge) => edgeSignature(input.directed, ...edge);
  const known = new Set(
    input.edgeTypes.map((type, n) => signature([input.sources[n], input.targets[n], type])),
  );
  return edgesInInput(rule).filter((edge) => known.size < known.add(signature(edge)).size);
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
    ...rule.condition.forbid.flatMap((pattern) => movedOver(pattern, input, match, meter)),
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
