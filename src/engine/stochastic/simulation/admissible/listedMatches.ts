import type { Mapping } from '@engine/graph/morphism';
import { memoised } from '@engine/memo';
import type { Meter } from '@engine/meter';
import type { EdgeWatcher, LiveGraph, VertexWatcher } from '../liveGraph';
import { Placing } from '../placing';
import type { Random } from '../random';
import type { DividedInput, Part } from './dividedInput';
import { MatchList, type Budget } from './matchList';

/** Draws a rule's admissible matches from a list for each part of its input, and one for each exception. */
export class ListedMatches {
  private readonly ofCases: readonly (readonly MatchList[])[];
  private readonly ofExceptions: readonly MatchList[];
  private readonly all: readonly MatchList[];
  private readonly match: Placing;

  /** The lists follow the graph until `close`. */
  constructor(
    private readonly divided: DividedInput,
    private readonly graph: LiveGraph,
    budget: Budget,
    meter: Meter,
  ) {
    const { input, cases, exceptions } = divided;
    const ofParts = new Map<Part, MatchList>();
    const listOf = (part: Part) =>
      memoised(ofParts, part, () => new MatchList(part.inclusion.from, part, part.isBlocked, budget, meter));
    this.ofCases = cases.map((parts) => parts.map(listOf));
    this.ofExceptions = exceptions.map(
      (exception) => new MatchList(exception, { forbidden: [], deleted: [] }, () => false, budget, meter),
    );
    this.all = [...ofParts.values(), ...this.ofExceptions];
    this.match = new Placing(input);
    for (const list of this.all) {
      list.fill(graph);
      graph.edgeWatchers.push(list);
      graph.vertexWatchers.push(list);
    }
  }

  close(): void {
    const { graph } = this;
    const own = new Set<EdgeWatcher | VertexWatcher>(this.all);
    graph.edgeWatchers = graph.edgeWatchers.filter((watcher) => !own.has(watcher));
    graph.vertexWatchers = graph.vertexWatchers.filter((watcher) => !own.has(watcher));
  }

  /** At least the number of admissible matches. */
  get bound(): number {
    let bound = 0;
    for (const lists of this.ofCases) bound += combinations(lists);
    for (const list of this.ofExceptions) bound += list.size;
    return bound;
  }

  /** Gives each admissible match with the chance 1 / `bound`, and otherwise nothing. The mapping is reused. */
  propose(random: Random): Mapping | undefined {
    const { graph, ofCases, ofExceptions } = this;
    let rank = ofCases.length + ofExceptions.length > 1 ? random() * this.bound : 0;
    for (let index = 0; index < ofCases.length; index++) {
      rank -= combinations(ofCases[index]);
      if (rank < 0) return this.drawsCase(index, random) ? this.match : undefined;
    }
    for (let exception = 0; exception < ofExceptions.length; exception++) {
      rank -= ofExceptions[exception].size;
      if (rank >= 0) continue;
      const drawn = ofExceptions[exception].draw(graph, random);
      return drawn && this.divided.matchWithin(graph, exception, drawn);
    }
    return undefined;
  }

  /** Draws each part on its own, and returns whether they make an admissible match that no earlier case gives. */
  private drawsCase(index: number, random: Random): boolean {
    const { divided, graph, match } = this;
    const lists = this.ofCases[index];
    match.clear();
    for (let part = 0; part < lists.length; part++) {
      const drawn = lists[part].draw(graph, random);
      if (!drawn || !match.place(divided.cases[index][part].inclusion, drawn)) return false;
    }
    return (index === 0 || divided.caseOf(graph, match) === index) && !divided.isBlockedAsWhole(graph, match);
  }
}

function combinations(lists: readonly MatchList[]): number {
  let count = 1;
  for (const list of lists) count *= list.size;
  return count;
}
