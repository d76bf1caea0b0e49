import { filled, range, sortNumbers } from '../../arrays';
import { vertexCount, type Graph } from '../graph';
import { NONE } from '../morphism';
import { arcsOf, type Arcs } from './arcs';
import { mix } from './hash';

/** Hears a hash of what each step of a refinement has found. It returns false to break the refinement off. */
export type StepListener = (step: number) => boolean;

/**
 * An ordered, equitable partition of the vertices: two vertices of one cell have equally many edges of
 * each label into every cell. A cell is a stretch of `order` and is named by where it starts, so nothing
 * about the cells depends on how the vertices are numbered.
 */
export class Partition {
  readonly arcs: Arcs;
  readonly order: number[];
  readonly cellOf: number[];
  private readonly place: number[];
  private readonly cellEnd: number[];
  /** The cells in the order of their making. Those from `waiting` on have yet to split the others. */
  private readonly cells: number[];
  private waiting = 0;

  // What one step has marked: how often each vertex, and how many vertices of each cell. These stand at its end.
  private readonly marks: number[];
  private readonly markedIn: number[];
  private markedCells: number[] = [];
  // For each label, a linked list of the arcs that leave the splitting cell.
  private readonly firstArc: number[];
  private readonly nextArc: number[];

  /** The coarsest equitable partition that keeps types apart. */
  constructor(graph: Graph) {
    const size = vertexCount(graph);
    this.arcs = arcsOf(graph);
    [this.order, this.place] = [range(size), range(size)];
    [this.cellOf, this.marks, this.markedIn] = [filled(size, 0), filled(size, 0), filled(size, 0)];
    this.cellEnd = filled(size, size);
    this.cells = size > 0 ? [0] : [];
    this.firstArc = filled(this.arcs.labelCount, NONE);
    this.nextArc = filled(this.arcs.labels.length, NONE);

    // By rank, since marks are packed with a vertex into one number, and a label may fill that alone.
    const ranks = new Map(sortNumbers([...new Set(graph.vertexTypes)]).map((type, rank) => [type, rank + 1]));
    graph.vertexTypes.forEach((type, vertex) => this.mark(vertex, ranks.get(type) ?? 0));
    this.splitMarked(0);
    this.refine();
  }

  get cellCount(): number {
    return this.cells.length;
  }

  get isDiscrete(): boolean {
    return this.cellCount === this.order.length;
  }

  isAlone(vertex: number): boolean {
    return this.cellEnd[this.cellOf[vertex]] === this.cellOf[vertex] + 1;
  }

  /** The vertices of the first of the largest cells. */
  largestCell(): number[] {
    const { cellEnd } = this;
    let largest = 0;
    for (let cell = 0; cell < this.order.length; cell = cellEnd[cell]) {
      if (cellEnd[cell] - cell > cellEnd[largest] - largest) largest = cell;
    }
    return this.order.slice(largest, cellEnd[largest]);
  }

  /** Puts each of `vertices` in a cell of its own, and refines. Returns false if the listener has broken that off. */
  individualise(vertices: readonly number[], onStep?: StepListener): boolean {
    this.waiting = this.cellCount;
    vertices.forEach((vertex, rank) => this.mark(vertex, rank + 1));
    this.splitMarked(0);
    return this.refine(onStep);
  }

  /** Joins cells again, back to when there were so many. */
  restore(cellCount: number): void {
    const { order, cellOf, cellEnd, cells } = this;
    while (cells.length > cellCount) {
      const piece = cells.pop() ?? 0;
      const cell = cellOf[order[piece - 1]];
      for (let at = piece; at < cellEnd[piece]; at++) cellOf[order[at]] = cell;
      cellEnd[cell] = cellEnd[piece];
    }
  }

  private refine(onStep?: StepListener): boolean {
    while (this.waiting < this.cellCount && !this.isDiscrete) {
      const step = this.splitBy(this.cells[this.waiting++]);
      if (onStep && !onStep(step)) return false;
    }
    return true;
  }

  /** Splits all cells by their edges into one, a label at a time. Returns a hash of what it has found. */
  private splitBy(splitter: number): number {
    const { order, firstArc, nextArc } = this;
    const { starts, neighbours, labels } = this.arcs;
    const seenLabels: number[] = [];
    for (let at = splitter; at < this.cellEnd[splitter]; at++) {
      for (let arc = starts[order[at]], end = starts[order[at] + 1]; arc < end; arc++) {
        if (this.isAlone(neighbours[arc])) continue;
        if (firstArc[labels[arc]] === NONE) seenLabels.push(labels[arc]);
        nextArc[arc] = firstArc[labels[arc]];
        firstArc[labels[arc]] = arc;
      }
    }
    let hash = splitter;
    for (const label of sortNumbers(seenLabels)) {
      for (let arc = firstArc[label]; arc !== NONE; arc = nextArc[arc]) this.mark(neighbours[arc], 1);
      firstArc[label] = NONE;
      hash = this.splitMarked(mix(hash, label));
    }
    return hash;
  }

  private mark(vertex: number, times: number): void {
    if (this.marks[vertex] === 0) {
      const cell = this.cellOf[vertex];
      if (this.markedIn[cell] === 0) this.markedCells.push(cell);
      const at = this.cellEnd[cell] - ++this.markedIn[cell];
      this.put(this.order[at], this.place[vertex]);
      this.put(vertex, at);
    }
    this.marks[vertex] += times;
  }

  /** Splits each cell into its unmarked vertices and a piece for each number of marks. It adds all that to a hash. */
  private splitMarked(hash: number): number {
    const { order, marks, markedIn, cellEnd } = this;
    for (const cell of sortNumbers(this.markedCells)) {
      const end = cellEnd[cell];
      const firstMarked = end - markedIn[cell];
      this.sortByMarks(firstMarked, end);
      const starts = firstMarked > cell ? [cell] : [];
      for (let at = firstMarked, last = 0; at < end; at++) {
        if (marks[order[at]] !== last) {
          last = marks[order[at]];
          starts.push(at);
          hash = mix(mix(hash, at), last);
        }
        marks[order[at]] = 0;
      }
      markedIn[cell] = 0;
      if (starts.push(end) > 2) this.cut(starts);
    }
    this.markedCells = [];
    return hash;
  }

  private sortByMarks(start: number, end: number): void {
    const { order, marks } = this;
    let sorted = start + 1;
    while (sorted < end && marks[order[sorted - 1]] <= marks[order[sorted]]) sorted++;
    if (sorted === end) return;
    const packed = order.slice(start, end).map((vertex) => marks[vertex] * order.length + vertex);
    sortNumbers(packed).forEach((entry, offset) => this.put(entry % order.length, start + offset));
  }

  /**
   * Cuts a cell at `starts`, the last of which is its end. The largest piece keeps the cell's name, and so splits no
   * others again (Hopcroft's trick): edges into it are those into the old cell less those into the other pieces.
   */
  private cut(starts: number[]): void {
    const { order, cellOf, cellEnd } = this;
    let largest = 0;
    for (let piece = 1; piece + 1 < starts.length; piece++) {
      if (starts[piece + 1] - starts[piece] > starts[largest + 1] - starts[largest]) largest = piece;
    }
    if (largest > 0) this.moveToFront(starts, largest);
    cellEnd[starts[0]] = starts[1];
    // The last piece first, so that `restore` finds each one right behind the cell.
    for (let piece = starts.length - 2; piece > 0; piece--) {
      const start = starts[piece];
      cellEnd[start] = starts[piece + 1];
      for (let at = start; at < cellEnd[start]; at++) cellOf[order[at]] = start;
      this.cells.push(start);
    }
  }

  /** Rotates one piece to the front of its cell and updates the `starts` of the pieces. */
  private moveToFront(starts: number[], piece: number): void {
    const { order } = this;
    const length = starts[piece + 1] - starts[piece];
    const rotated = order
      .slice(starts[piece], starts[piece + 1])
      .concat(order.slice(starts[0], starts[piece]));
    rotated.forEach((vertex, offset) => this.put(vertex, starts[0] + offset));
    for (let later = piece; later > 0; later--) starts[later] = starts[later - 1] + length;
  }

  private put(vertex: number, at: number): void {
    this.order[at] = vertex;
    this.place[vertex] = at;
  }
}
