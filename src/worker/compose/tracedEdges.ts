import { NONE } from '@engine/graph/morphism';
import { memoised } from '@engine/memo';
import type { RuleMatch } from '@engine/rewriting/composition';
import type { EdgeOrigin } from '@engine/rewriting/edgeOrigins';
import { parallelEdges, type Edge, type Figure } from '@workspace/figure/figure';
import { edgeText, listed } from '@workspace/text/words';
import type { NamedRule } from '../naming/attachment';

/** The origin of each edge of I₂ that a match traces back, by its id. */
export function originsByEdge(
  input: Figure,
  { edges, edgeOrigins = [] }: RuleMatch,
): Map<string, EdgeOrigin> {
  const unpaired = input.edges.filter((_, edge) => edges[edge] === NONE);
  return new Map(edgeOrigins.map((origin, n) => [unpaired[n].id, origin]));
}

interface Traced {
  readonly edge: Edge;
  readonly origin: EdgeOrigin;
}

function groupedBy(all: readonly Traced[], keyOf: (traced: Traced) => string | number): Traced[][] {
  const groups = new Map<string | number, Traced[]>();
  for (const traced of all) memoised(groups, keyOf(traced), () => []).push(traced);
  return [...groups.values()];
}

/** Words for the choices that a choice of origins makes. They tell the matches of one overlap apart. */
export class TracedEdges {
  private readonly parallel: ReadonlySet<Edge>;

  /** `input` is I₂. */
  constructor(
    private readonly input: Figure,
    private readonly first: NamedRule,
    private readonly directed: boolean,
  ) {
    this.parallel = parallelEdges(input, directed);
  }

  /** Empty where there was no choice. */
  words(match: RuleMatch): string {
    const origins = originsByEdge(this.input, match);
    const all = this.input.edges.flatMap((edge) => {
      const origin = origins.get(edge.id);
      return origin ? { edge, origin } : [];
    });
    const { toInput } = this.first.rule;
    const placeInHost = (traced: Traced) =>
      traced.edge.type + this.endsKey(traced, (end) => toInput.vertices.at(end) ?? -end - 1);
    return [
      ...all.flatMap((traced) => this.endsChosen(traced)),
      ...groupedBy(all, placeInHost).flatMap((alike) => this.copiesChosen(alike)),
    ].join(', ');
  }

  private endsChosen({ edge, origin }: Traced): string[] {
    const { vertices: images } = this.first.rule.toOutput;
    const isMerged = (end: number) => images.some((image, other) => other !== end && image === images[end]);
    if (!isMerged(origin.source) && !isMerged(origin.target)) return [];
    const nameOf = (end: 'source' | 'target') => this.first.contextIds.vertices.at(origin[end]) ?? edge[end];
    const before = { ...edge, source: nameOf('source'), target: nameOf('target') };
    return [`${this.nameOf(edge)} was ${edgeText(before, this.directed)}`];
  }

  /** `alike` lead back to the same ends in I₂₁. */
  private copiesChosen(alike: readonly Traced[]): string[] {
    const names = (group: readonly Traced[]) =>
      listed(
        group.map(({ edge }) => this.nameOf(edge)),
        Infinity,
      );
    const copies = groupedBy(alike, ({ origin }) => origin.original).filter(({ length }) => length > 1);
    if (copies.length > 0) return copies.map((group) => `${names(group)} were one edge`);
    const couldBeCopies = groupedBy(alike, (traced) => this.endsKey(traced, (end) => end)).length > 1;
    return couldBeCopies ? [`${names(alike)} were different edges`] : [];
  }

  private endsKey({ origin }: Traced, place: (end: number) => number): string {
    const ends = [origin.source, origin.target].map(place);
    return JSON.stringify(this.directed ? ends : ends.sort());
  }

  private nameOf(edge: Edge): string {
    return this.parallel.has(edge) ? edge.id : edgeText(edge, this.directed);
  }
}
