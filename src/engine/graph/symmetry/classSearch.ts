import { filled, range } from '../../arrays';
import { memoised } from '../../memo';
import { Meter } from '../../meter';
import { edgeCount, incidentEdges, joins, vertexCount } from '../graph';
import { mayGlue, mayMatch } from '../labels';
import { STOP, type ClassVisitor } from '../matching';
import { NONE, type Mapping } from '../morphism';
import { planSearch } from '../searchPlan';
import { GluingEncoder } from './gluingEncoder';
import { UNDECIDED, type GluingProblem } from './gluingProblem';

interface GluingClass {
  readonly gluing: Mapping;
  size: bigint;
}

type Turn = readonly [list: keyof Mapping, element: number];

/** A partner, or `NONE`, that stands for so many equivalent ones. */
type PartnerOption = readonly [partner: number, count: number];

/** Merging only saves work, so a level that outgrows this is finished in batches. */
const MOST_CHARACTERS_IN_LEVEL = 6_000_000;
/** A batch's own levels are held beside it, so each depth of batches gets less room. */
const roomInBatch = (room: number) => Math.max(50_000, 0.6 * room);

/**
 * Solves a gluing problem up to the symmetries of both sides. It decides one element at a time, in all gluings at
 * once. Of partners that a symmetry exchanges it tries one, and gluings that have become isomorphic go on as one.
 * Sizes are only ever multiplied and added, so they are exact with no need to know the groups.
 */
export class ClassSearch {
  private readonly turns: readonly Turn[];
  private readonly encoder: GluingEncoder;
  private readonly incident: Record<'from' | 'to', number[][]>;
  private readonly mayPair: typeof mayMatch;

  constructor(
    private readonly problem: GluingProblem,
    private readonly meter: Meter,
  ) {
    const { from, to } = problem;
    this.turns = planSearch(from.part, { vertices: [], edges: [] })
      .steps.flatMap(({ vertex, edge }): Turn[] => [
        ['vertices', vertex],
        ['edges', edge],
      ])
      .filter(([, element]) => element !== NONE);
    this.mayPair = problem.isTotal ? mayMatch : mayGlue;
    this.encoder = new GluingEncoder(problem);
    this.incident = { from: incidentEdges(from.part), to: incidentEdges(to.part) };
  }

  run(visit: ClassVisitor): void {
    const { part } = this.problem.from;
    const gluing = {
      vertices: filled(vertexCount(part), UNDECIDED),
      edges: filled(edgeCount(part), UNDECIDED),
    };
    this.finish([{ gluing, size: 1n }], 0, MOST_CHARACTERS_IN_LEVEL, visit);
  }

  /** Returns whether the visitor has asked to stop. */
  private finish(
    level: readonly GluingClass[],
    firstTurn: number,
    room: number,
    visit: ClassVisitor,
  ): boolean {
    for (let turn = firstTurn; turn < this.turns.length; turn++) {
      const [list, element] = this.turns[turn];
      const next = new Map<string, GluingClass>();
      let characters = 0;
      for (const { gluing, size } of level) {
        const options =
          list === 'vertices' ? this.vertexOptions(gluing, element) : this.edgeOptions(gluing, element);
        for (const [partner, count] of options) {
          this.meter.tick();
          const extended = { ...gluing, [list]: gluing[list].with(element, partner) };
          // After the last turn, merging would save no work.
          if (turn === this.turns.length - 1) {
            if (visit(extended, size * BigInt(count)) === STOP) return true;
            continue;
          }
          const key = this.encoder.keyOf(extended);
          if (!next.has(key)) characters += key.length;
          memoised(next, key, () => ({ gluing: extended, size: 0n })).size += size * BigInt(count);
        }
        if (characters < room) continue;
        const batch = [...next.values()];
        next.clear();
        characters = 0;
        if (this.finish(batch, turn + 1, roomInBatch(room), visit)) return true;
      }
      level = [...next.values()];
    }
    return level.some(({ gluing, size }) => visit(gluing, size) === STOP);
  }

  private vertexOptions(gluing: Mapping, vertex: number): PartnerOption[] {
    const { from, to, isTotal, mustGlueAt } = this.problem;
    const taken = new Set(gluing.vertices);
    const edges = this.incident.from[vertex];
    const canHoldEdges = (partner: number) =>
      !((isTotal || mustGlueAt?.[partner]) && edges.length > this.incident.to[partner].length) &&
      edges.every((edge) => {
        const [source, target] = [from.part.sources[edge], from.part.targets[edge]].map((end) =>
          end === vertex ? partner : gluing.vertices[end],
        );
        const isDue = source !== UNDECIDED && target !== UNDECIDED && this.mustGlue(source, target);
        return !isDue || this.partnersBetween(source, target, edge).length > 0;
      });
    const partners = range(vertexCount(to.part)).filter(
      (partner) =>
        this.mayPair(from.part.vertexTypes[vertex], to.part.vertexTypes[partner]) &&
        !taken.has(partner) &&
        canHoldEdges(partner),
    );
    return optionsAmong(
      partners,
      partners.length > 1 ? this.encoder.orbitsAmong(partners, gluing, vertex) : partners,
      !isTotal,
    );
  }

  /** All partners of an edge are parallel, so those that the whole does not tell apart are interchangeable. */
  private edgeOptions(gluing: Mapping, edge: number): PartnerOption[] {
    const { from, to } = this.problem;
    const source = gluing.vertices[from.part.sources[edge]];
    const target = gluing.vertices[from.part.targets[edge]];
    const partners = this.partnersBetween(source, target, edge).filter(
      (partner) => !gluing.edges.includes(partner),
    );
    return optionsAmong(
      partners,
      partners.map((partner) => to.whole.edgeTypes[to.inWhole.edges[partner]]),
      !this.mustGlue(source, target),
    );
  }

  private mustGlue(source: number, target: number): boolean {
    const { isTotal, mustGlueAt } = this.problem;
    return isTotal || [source, target].some((end) => end !== NONE && mustGlueAt?.[end]);
  }

  private partnersBetween(source: number, target: number, edge: number): number[] {
    const { from, to } = this.problem;
    if (source === NONE || target === NONE) return [];
    const { [source]: atSource, [target]: atTarget } = this.incident.to;
    return (atSource.length < atTarget.length ? atSource : atTarget).filter(
      (partner) =>
        this.mayPair(from.part.edgeTypes[edge], to.part.edgeTypes[partner]) &&
        joins(to.part, partner, source, target),
    );
  }
}

function optionsAmong(
  partners: readonly number[],
  kindOf: readonly number[],
  mayLeave: boolean,
): PartnerOption[] {
  const kinds = new Map<number, [number, number]>();
  partners.forEach((partner, n) => {
    const kind = kinds.get(kindOf[n]);
    if (kind) kind[1]++;
    else kinds.set(kindOf[n], [partner, 1]);
  });
  return mayLeave ? [[NONE, 1], ...kinds.values()] : [...kinds.values()];
}
