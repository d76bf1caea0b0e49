import { emptyGraph, labelsOf, relabelled, sizeOfGraph, vertexCount, type Graph } from '../graph/graph';
import { hasEmptySet, hasSets } from '../graph/labels';
import { difference } from '../graph/labelSets';
import { asHost, STOP } from '../graph/matching';
import { identity, type Mapping } from '../graph/morphism';
import { addsNothing, innerOf, isLeaf, narrowedIn, type Pattern } from '../graph/pattern';
import { SubgraphIndex } from '../graph/subgraphIndex';
import { Meter } from '../meter';
import type { Theory } from '../theory';
import { movedOver } from './movedPatterns';
import { PatternSearch } from './patternSearch';
import { breachFinder, canOccur } from './validity';

// Whether two conditions are equivalent is undecidable, so this drops only what plainly says nothing, and finds only
// plain contradictions. For lists of forbidden graphs that is a normal form.

type Setting = Pick<Theory, 'constraints' | 'parallelEdges'>;

/** A graph with the patterns that must not be found over it. */
export interface Conditioned<P extends Pattern = Pattern> {
  readonly graph: Graph;
  readonly forbid: readonly P[];
}

/** Patterns over one base that are known not to be found, with all that is known over the bases around it. */
class Knowledge {
  private readonly searches: SubgraphIndex<readonly [Pattern, PatternSearch]>;
  private readonly fixed: Mapping;

  constructor(
    private readonly base: Graph,
    private readonly outer: Knowledge | ((graph: Graph) => boolean),
    readonly meter: Meter,
    patterns: readonly Pattern[] = [],
  ) {
    this.searches = new SubgraphIndex(vertexCount(base));
    this.fixed = identity(base);
    for (const pattern of patterns) this.add(pattern);
  }

  static of({ constraints, parallelEdges }: Setting, directed: boolean, meter: Meter): Knowledge {
    const findBreach = breachFinder(constraints, meter, isLeaf);
    const isInvalid = (graph: Graph) =>
      hasEmptySet(graph) || !canOccur(graph, { parallelEdges }) || findBreach(graph) !== undefined;
    return new Knowledge(
      emptyGraph(directed),
      isInvalid,
      meter,
      constraints.filter((one) => !isLeaf(one)),
    );
  }

  over(base: Graph, patterns?: readonly Pattern[]): Knowledge {
    return new Knowledge(base, this, this.meter, patterns);
  }

  add(pattern: Pattern): void {
    this.searches.add(pattern.graph, [pattern, new PatternSearch(pattern, this.base, this.meter)]);
  }

  /** Whether a known pattern is found wherever this one is. */
  excludes(pattern: Pattern, host = asHost(pattern.graph)): boolean {
    const isImplied = ([known, search]: readonly [Pattern, PatternSearch]) =>
      search.extend(host, this.fixed, (match) => (this.staysClear(known, match, pattern) ? STOP : undefined));
    const { outer } = this;
    return (
      this.searches.candidatesIn(host).some(isImplied) ||
      (outer instanceof Knowledge ? outer.excludes(pattern, host) : outer(host))
    );
  }

  /** Whether a pattern's own condition sees to it that none of those inside `known` is found at a match in its graph. */
  private staysClear(known: Pattern, match: Mapping, pattern: Pattern): boolean {
    if (isLeaf(known)) return true;
    const { graph } = pattern;
    // Without the nested patterns that are known, which would ask about themselves without end.
    const outside = new Knowledge(graph, (other) => this.excludesGraph(other), this.meter);
    const own = outside.over(graph, innerOf(pattern));
    const isExcluded = (moved: Pattern) => own.excludes(moved);
    return innerOf(known).every((inner) => {
      const moved = movedOver(inner, graph, match, this.meter);
      // Simplifying would only drop leaves, and most often one of the first already fails.
      return (moved.every(isLeaf) ? moved : simplified(moved, graph, outside)).every(isExcluded);
    });
  }

  private excludesGraph(graph: Graph, host = asHost(graph)): boolean {
    const { outer } = this;
    return (
      this.searches
        .candidatesIn(host)
        .some(([known, search]) => isLeaf(known) && search.isFoundAt(host, this.fixed)) ||
      (outer instanceof Knowledge ? outer.excludesGraph(graph, host) : outer(host))
    );
  }
}

/** The patterns that no other excludes, the smallest first, and of equal ones the first. */
function irredundant<P extends Pattern>(patterns: readonly P[], base: Graph, outer: Knowledge): P[] {
  const sieved = (list: readonly P[]) => {
    const known = outer.over(base);
    return list.filter((pattern) => {
      if (known.excludes(pattern)) return false;
      known.add(pattern);
      return true;
    });
  };
  const kept = sieved(patterns.toSorted((a, b) => sizeOfGraph(a.graph) - sizeOfGraph(b.graph)));
  // A later pattern of the same size may have wider labels, or a weaker condition.
  return kept.length < 2 || kept.every((pattern) => isLeaf(pattern) && !hasSets(pattern.graph))
    ? kept
    : sieved(kept.reverse()).reverse();
}

function simplified<P extends Pattern>(patterns: readonly P[], base: Graph, outer: Knowledge): P[] {
  const leaves = irredundant(patterns.filter(isLeaf), base, outer);
  const nested = patterns.filter((pattern) => !isLeaf(pattern));
  if (nested.length === 0) return leaves;
  const isRequirement = ({ graph }: Pattern) => addsNothing(graph, base);
  const byLeaves = outer.over(base, leaves);
  const adding = nested.filter((one) => !isRequirement(one)).flatMap((one) => reduced(one, byLeaves));
  const byAll = byLeaves.over(base, adding);
  const all = [...leaves, ...adding, ...nested.filter(isRequirement).flatMap((one) => reduced(one, byAll))];
  // A pattern that has lost its condition may simplify the others further.
  return (all.filter(isLeaf).length > leaves.length ? simplified : irredundant)(all, base, outer);
}

/** What is left of a pattern once its own condition is simplified. */
function reduced<P extends Pattern>(pattern: P, known: Knowledge): P[] {
  if (known.excludes({ graph: pattern.graph })) return [];
  const { graph, forbid } = settled({ graph: pattern.graph, forbid: innerOf(pattern) }, known);
  if (isFalse({ graph, forbid })) return [];
  if (forbid.length !== 1 || !addsNothing(forbid[0].graph, graph)) return [{ ...pattern, graph, forbid }];
  // It only requires one of some alternatives, each of which holds it whole.
  return innerOf(forbid[0]).map((alternative) => ({
    ...pattern,
    graph: alternative.graph,
    forbid: alternative.forbid,
    origins: pattern.origins?.concat(alternative.origins ?? []),
  }));
}

/** Simplifies a condition. A pattern that only tests the type of one element is taken out of that element's set. */
function settled<P extends Pattern>({ graph, forbid }: Conditioned<P>, known: Knowledge): Conditioned<P> {
  const patterns = simplified(forbid, graph, known);
  const test = patterns.find((pattern) => {
    if (!isLeaf(pattern) || sizeOfGraph(pattern.graph) > sizeOfGraph(graph)) return false;
    const { vertices, edges } = narrowedIn(pattern.graph, graph);
    return vertices.length + edges.length === 1;
  });
  if (!test) return { graph, forbid: patterns };
  const rest = relabelled(graph, (label, list, element) => {
    const tested = labelsOf(test.graph, list)[element];
    return tested === label ? label : difference(label, tested);
  });
  const moved = patterns.flatMap((pattern) => movedOver(pattern, rest, identity(graph), known.meter));
  return settled({ graph: rest, forbid: moved }, known);
}

/** Whether a simplified condition is plainly false: it forbids what is there anyway. */
export const isFalse = ({ graph, forbid }: Conditioned): boolean =>
  forbid.some((pattern) => isLeaf(pattern) && addsNothing(pattern.graph, graph));

/** The patterns that a condition over `base` needs in valid graphs, besides the `known` ones, which stay as they are. */
export const minimal = <P extends Pattern>(
  patterns: readonly P[],
  base: Graph,
  setting: Setting,
  meter: Meter,
  known?: readonly Pattern[],
): P[] => simplified(patterns, base, Knowledge.of(setting, base.directed, meter).over(base, known));

/** As `minimal`, but the graph's sets may become narrower too. */
export const simplifiedOver = <P extends Pattern>(
  whole: Conditioned<P>,
  setting: Setting,
  meter: Meter,
): Conditioned<P> => settled(whole, Knowledge.of(setting, whole.graph.directed, meter));

/** Whether a simplified condition plainly holds at no match of its graph in a valid graph. */
export const isContradictory = (whole: Conditioned, setting: Setting, meter: Meter): boolean =>
  isFalse(whole) || Knowledge.of(setting, whole.graph.directed, meter).excludes(whole);
