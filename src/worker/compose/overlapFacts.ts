import type { Mapping } from '@engine/graph/morphism';
import type { RuleMatch } from '@engine/rewriting/composition';
import {
  hasEnds,
  isEdge,
  withFate,
  type Edge,
  type Element,
  type Elements,
  type Fate,
  type Figure,
} from '@workspace/figure/figure';
import { imagesAlong, sideOf } from '@workspace/figure/sides';
import { counted, edgeText, listed } from '@workspace/text/words';
import { originsByEdge } from './tracedEdges';

/** One fact about an overlap, such as "an edge into c" and "is deleted". */
export interface Clause {
  readonly subject: string;
  readonly predicate: string;
  /** Set where the subject is one element that the first rule creates. */
  readonly created?: keyof Elements;
}

export const NOUNS = { vertices: ['vertex', 'vertices'], edges: ['edge', 'edges'] } as const;
export const MOST_NAMES = 3;

/** The first rule's names for the ends of an edge. An end that is not shared has none. */
type Ends = readonly [from: string | undefined, to: string | undefined];

/** What tells a match from those that trace the same edges back to more originals. */
function copiesOfOne({ edgeOrigins = [] }: RuleMatch): Clause[] {
  const copies = edgeOrigins.filter((one) =>
    edgeOrigins.some((other) => other !== one && other.original === one.original),
  );
  const originals = new Set(copies.map(({ original }) => original)).size;
  if (originals === 0) return [];
  return [
    {
      subject: counted(copies.length, 'edge'),
      predicate: `are copies of ${originals === 1 ? 'one' : originals}`,
    },
  ];
}

const verb = (count: number) => (count === 1 ? 'is' : 'are');

/**
 * Says what the second rule does to that which it shares with the first. All names are the first
 * rule's. Facts may be left out, but none is false.
 */
export class OverlapFacts {
  private readonly input: Figure;
  private readonly output: Figure;
  /** K₁ */
  private readonly context: Figure;

  constructor(
    private readonly second: Figure,
    private readonly first: Figure,
    private readonly directed: boolean,
    private readonly mostClauses: number,
  ) {
    this.input = sideOf(second, 'input');
    this.output = sideOf(first, 'output');
    this.context = sideOf(first, 'context');
  }

  /** The facts about one overlap, the most telling first. */
  clauses(overlap: RuleMatch): Clause[] {
    const [vertices, edges] = [this.shared('vertices', overlap), this.shared('edges', overlap)];
    if (vertices.length === 0) return [{ subject: 'nothing', predicate: 'shared' }];
    const partners = new Map(vertices.map(({ own, partner }) => [own.id, partner.id]));
    const sharedEdges = new Set(edges.map(({ own }) => own.id));
    const ownEdges = (fate: Fate) =>
      withFate(fate === 'create' ? this.second : this.input, fate).edges.filter(
        ({ id, source, target }) => !sharedEdges.has(id) && (partners.has(source) || partners.has(target)),
      );
    const origins = originsByEdge(this.input, overlap);
    const endsOf = (edge: Edge): Ends => {
      const origin = origins.get(edge.id);
      return origin
        ? [this.context.vertices.at(origin.source)?.id, this.context.vertices.at(origin.target)?.id]
        : [partners.get(edge.source), partners.get(edge.target)];
    };

    const cut = ownEdges('delete');
    const changes = [
      ...this.changes('vertices', vertices, this.takenAlong(overlap)),
      ...this.changes('edges', edges),
      ...this.links(vertices),
      ...this.edgesAt(cut, endsOf, 'deleted'),
    ];
    const added = changes.length > 0 ? [] : ownEdges('create');
    const found = changes.length + added.length + edges.length > 0 ? [] : ownEdges('keep');

    // The ends of an edge that is spoken of are plainly shared.
    const ends = new Set(
      [...cut, ...added, ...found, ...this.input.edges.filter(({ id }) => sharedEdges.has(id))].flatMap(
        (edge) => [edge.source, edge.target],
      ),
    );
    const unchanged = ({ own }: { own: Element }) =>
      own.fate === 'keep' &&
      own.retype === undefined &&
      (isEdge(own) || !(this.isCloned(own) || this.isMerged(own)));
    const merelyShared = (list: keyof Elements, pairs: readonly { partner: Element }[]) =>
      this.about(list, pairs, `${verb(pairs.length)} shared`);
    const telling = [
      ...changes,
      ...merelyShared('edges', edges.filter(unchanged)),
      ...this.edgesAt(added, endsOf, 'created'),
      ...this.edgesAt(found, endsOf, 'matched'),
      ...merelyShared(
        'vertices',
        vertices.filter((pair) => unchanged(pair) && !ends.has(pair.own.id)),
      ),
    ].slice(0, this.mostClauses);
    return [...telling, ...copiesOfOne(overlap)];
  }

  private isCloned({ id }: Element): boolean {
    return this.second.vertices.some(({ copyOf }) => copyOf === id);
  }

  private isMerged({ id, mergedInto }: Element): boolean {
    return mergedInto !== undefined || this.second.vertices.some((other) => other.mergedInto === id);
  }

  /** Which of the shared vertices the second rule clones, and which it merges. */
  private links(pairs: readonly { own: Element; partner: Element }[]): Clause[] {
    const cloned = pairs.filter(({ own }) => this.isCloned(own));
    const merged = pairs.filter(({ own }) => this.isMerged(own));
    const resultOf = imagesAlong(this.second, 'mergedInto');
    return [
      ...this.about('vertices', cloned, `${verb(cloned.length)} cloned`),
      ...[...new Set(merged.map(({ own }) => resultOf(own.id)))].flatMap((result) => {
        const group = merged.filter(({ own }) => resultOf(own.id) === result);
        return this.about(
          'vertices',
          group,
          group.length > 1 ? 'are merged' : 'is merged with another vertex',
        );
      }),
    ];
  }

  /** Elements of the second rule with their partners, in the order of the first rule. */
  private shared(list: keyof Elements, overlap: Mapping): { own: Element; partner: Element }[] {
    const elements = new Map<string, Element>(this.second[list].map((element) => [element.id, element]));
    return this.output[list].flatMap((partner, index) => {
      const own = elements.get(this.input[list][overlap[list].indexOf(index)]?.id);
      return own ? [{ own, partner }] : [];
    });
  }

  /** How many new edges go unmatched with the vertices that the second rule deletes. */
  private takenAlong(overlap: Mapping): number {
    const deleted = new Set(
      this.shared('vertices', overlap).flatMap(({ own, partner }) =>
        own.fate === 'delete' ? partner.id : [],
      ),
    );
    return this.output.edges.filter(
      ({ fate, source, target }, index) =>
        fate === 'create' && !overlap.edges.includes(index) && (deleted.has(source) || deleted.has(target)),
    ).length;
  }

  private changes(
    list: keyof Elements,
    pairs: { own: Element; partner: Element }[],
    takenAlong = 0,
  ): Clause[] {
    const deleted = pairs.filter(({ own }) => own.fate === 'delete');
    const undone = deleted.every(({ partner }) => partner.fate === 'create') ? ' again' : '';
    const along = takenAlong > 0 ? `, taking ${counted(takenAlong, 'new edge')} along` : '';
    const types = new Set(pairs.flatMap(({ own }) => own.retype ?? []));
    return [
      ...this.about(list, deleted, `${verb(deleted.length)} deleted${undone}${along}`),
      ...[...types].flatMap((type) => {
        const retyped = pairs.filter(({ own }) => own.retype === type);
        return this.about(
          list,
          retyped,
          `${retyped.length === 1 ? 'becomes' : 'become'} ${type || 'untyped'}`,
        );
      }),
    ];
  }

  /** A clause about shared elements, if there are any. */
  private about(list: keyof Elements, pairs: readonly { partner: Element }[], predicate: string): Clause[] {
    const [one, many] = NOUNS[list];
    const names = pairs.map(({ partner }) => this.nameOf(partner));
    const count = names.length;
    if (count === 0) return [];
    if (pairs.some(({ partner }) => partner.fate !== 'create')) {
      const few = list === 'edges' ? `the ${count === 1 ? one : many} ${listed(names)}` : listed(names);
      return [{ subject: count > MOST_NAMES ? counted(count, one, many) : few, predicate }];
    }
    const isAll = count === this.newCount(list);
    if (count === 1)
      return [{ subject: isAll ? `the new ${one}` : `the new ${one} ${names[0]}`, predicate, created: list }];
    const number = !isAll ? count : count === 2 ? 'both' : `all ${count}`;
    return [{ subject: `${number} new ${many}`, predicate }];
  }

  /** A clause about edges that only the second rule has, by the shared vertices at which they lie. */
  private edgesAt(edges: readonly Edge[], endsOf: (edge: Edge) => Ends, fate: string): Clause[] {
    if (edges.length === 0) return [];
    const predicate = `${verb(edges.length)} ${fate}`;
    const counts = new Map<string, number>();
    for (const place of edges.map((edge) => this.placeOf(edge, endsOf(edge))).sort())
      counts.set(place, (counts.get(place) ?? 0) + 1);
    if (counts.size === edges.length && counts.size <= 2)
      return [{ subject: listed([...counts.keys()]), predicate }];
    const ends = new Set(edges.flatMap(endsOf).filter((end) => end !== undefined));
    const where = ends.size > MOST_NAMES ? 'shared vertices' : listed([...ends].sort());
    return [{ subject: `${counted(edges.length, 'edge')} at ${where}`, predicate }];
  }

  private placeOf(edge: Edge, [from, to]: Ends): string {
    if (from === undefined || to === undefined)
      return `an edge ${!this.directed ? 'at' : to === undefined ? 'out of' : 'into'} ${from ?? to}`;
    const isAnother = this.first.edges.some((other) => hasEnds(other, from, to, this.directed));
    if (from === to) return `${isAnother ? 'another' : 'a'} loop at ${from}`;
    const [source, target] = this.directed ? [from, to] : [from, to].sort();
    return `${isAnother ? 'another' : 'an'} edge ${edgeText({ ...edge, source, target }, this.directed)}`;
  }

  private nameOf(element: Element): string {
    return isEdge(element) ? edgeText(element, this.directed) : element.id;
  }

  /** How many vertices or edges the first rule creates. */
  newCount(list: keyof Elements): number {
    return withFate(this.first, 'create')[list].length;
  }
}
