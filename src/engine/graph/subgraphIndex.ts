import { filled, sortNumbers } from '../arrays';
import { memoised } from '../memo';
import { mix } from './canonical/hash';
import { fitsIn, sequencesOf, type DegreeSequences } from './degreeSequences';
import { hasRoomFor, type Graph } from './graph';
import { hasSets } from './labels';

/** A tree in which each sought graph lies at the end of the path of its traits, in ascending order. */
interface Branch {
  readonly onward: Map<number, Branch>;
  readonly numbers: number[];
}

const newBranch = (): Branch => ({ onward: new Map(), numbers: [] });

/** So few sought graphs are quicker tried than sieved. */
const MOST_UNSIEVED = 12;
const MOST_DEGREE = 3;
/** So many that pass the sieve are worth comparing by their degree sequences. */
const FEWEST_MEASURED = 4;

/** Sieves many sought graphs for the few that may match in a graph, by traits that any match must keep. */
export class SubgraphIndex<T> {
  private readonly items: T[] = [];
  private readonly soughtGraphs: Graph[] = [];
  private readonly sequences: (DegreeSequences | undefined)[] = [];
  private root?: Branch;
  private filed = 0;

  /** The matches in question keep the first `fixed` vertices in their places. */
  constructor(private readonly fixed = 0) {}

  add(sought: Graph, item: T): void {
    this.soughtGraphs.push(sought);
    this.items.push(item);
  }

  /** In the order of their adding. */
  candidatesIn(host: Graph): readonly T[] {
    const { items, soughtGraphs } = this;
    if (items.length <= MOST_UNSIEVED) return items;
    const root = (this.root ??= newBranch());
    while (this.filed < items.length) this.file(this.filed++, root);
    const present = this.traitsOf(host);
    const found: number[] = [];
    const reached = [root];
    for (const { onward, numbers } of reached) {
      for (const number of numbers) if (hasRoomFor(host, soughtGraphs[number])) found.push(number);
      for (const trait of onward.size < present.size ? onward.keys() : present) {
        const next = present.has(trait) && onward.get(trait);
        if (next) reached.push(next);
      }
    }
    if (found.length < FEWEST_MEASURED) return sortNumbers(found).map((number) => items[number]);
    const room = sequencesOf(host);
    return sortNumbers(found)
      .filter((number) => fitsIn((this.sequences[number] ??= sequencesOf(soughtGraphs[number])), room))
      .map((number) => items[number]);
  }

  private file(number: number, root: Branch): void {
    const sought = this.soughtGraphs[number];
    // A set matches several types, and so has no trait that a host must share.
    sortNumbers(hasSets(sought) ? [] : [...this.traitsOf(sought)])
      .reduce(({ onward }, trait) => memoised(onward, trait, newBranch), root)
      .numbers.push(number);
  }

  /** Each sort of edge, and each sort of vertex with the degrees that it reaches. Hashes that collide only let more through. */
  private traitsOf({ directed, vertexTypes, sources, targets, edgeTypes }: Graph): Set<number> {
    const sorts = vertexTypes.map((type, vertex) => mix(mix(1, vertex < this.fixed ? vertex : -1), type));
    const [leaving, arriving, loops] = [0, 0, 0].map((none) => filled(sorts.length, none));
    const traits = new Set<number>();
    edgeTypes.forEach((type, edge) => {
      const [source, target] = [sources[edge], targets[edge]];
      const [from, to] = [sorts[source], sorts[target]];
      const ends = directed || from < to ? mix(mix(2, from), to) : mix(mix(2, to), from);
      traits.add(mix(mix(ends, type), Number(source === target)));
      if (source === target) loops[source]++;
      else {
        leaving[source]++;
        (directed ? arriving : leaving)[target]++;
      }
    });
    sorts.forEach((sort, vertex) => {
      for (let out = Math.min(leaving[vertex], MOST_DEGREE); out >= 0; out--)
        for (let into = Math.min(arriving[vertex], MOST_DEGREE); into >= 0; into--)
          for (let own = Math.min(loops[vertex], MOST_DEGREE); own >= 0; own--)
            traits.add(mix(mix(mix(sort, out), into), own));
    });
    return traits;
  }
}
