import { emptyLists, filled, range, sortNumbers } from '../../arrays';
import { edgeCount, vertexCount, type Graph } from '../graph';
import { invert } from '../morphism';

const [FORWARD, BACKWARD, LOOP, WAYS] = [0, 1, 2, 3];

/** Each vertex's view of its edges, each packed as label × size + neighbour. A label is a type and a way. */
function arcsOf(graph: Graph): number[][] {
  const size = vertexCount(graph);
  const arcs = emptyLists(size);
  for (let edge = 0; edge < edgeCount(graph); edge++) {
    const source = graph.sources[edge];
    const target = graph.targets[edge];
    const label = graph.edgeTypes[edge] * WAYS;
    if (source === target) {
      arcs[source].push((label + LOOP) * size + source);
    } else {
      arcs[source].push((label + FORWARD) * size + target);
      arcs[target].push((label + (graph.directed ? BACKWARD : FORWARD)) * size + source);
    }
  }
  return arcs;
}

/**
 * An ordered, equitable partition of the vertices: two vertices of one cell have equally many edges of
 * each label into every cell. A cell is a stretch of `order` and is named by where it starts, so nothing
 * about the cells depends on how the vertices are numbered.
 */
export class Partition {
  private constructor(
    readonly arcs: readonly (readonly number[])[],
    readonly order: number[],
    readonly cellOf: number[],
    private readonly place: number[],
    private readonly cellEnd: number[],
    public cellCount: number,
  ) {}

  /** The coarsest equitable partition that keeps types apart. */
  static of(graph: Graph): Partition {
    const size = vertexCount(graph);
    const types = graph.vertexTypes;
    const order = sortNumbers(range(size).map((vertex) => types[vertex] * size + vertex)).map(
      (n) => n % size,
    );
    const cellOf = filled(size, 0);
    const cellEnd = filled(size, 0);
    const cells: number[] = [];
    order.forEach((vertex, at) => {
      if (at === 0 || types[vertex] !== types[order[at - 1]]) cells.push(at);
      cellOf[vertex] = cells[cells.length - 1];
      cellEnd[cellOf[vertex]] = at + 1;
    });
    const partition = new Partition(arcsOf(graph), order, cellOf, invert(order, size), cellEnd, cells.length);
    partition.refine(cells);
    return partition;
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

  /** A refined copy in which each of `vertices`, all from one cell, is alone. */
  individualise(vertices: readonly number[]): Partition {
    const { arcs, order, cellOf, place, cellEnd, cellCount } = this;
    const copy = new Partition(
      arcs,
      order.slice(),
      cellOf.slice(),
      place.slice(),
      cellEnd.slice(),
      cellCount,
    );
    const ranks = vertices.map((vertex, rank) => rank * order.length + vertex);
    copy.refine(copy.split(cellOf[vertices[0]], ranks));
    return copy;
  }

  /** Splits cells by their edges into the `splitters`, and into the cells that this makes, until none splits. */
  private refine(splitters: number[]): void {
    const size = this.order.length;
    for (let next = 0; next < splitters.length && !this.isDiscrete; next++) {
      const arcs: number[] = [];
      for (let at = splitters[next]; at < this.cellEnd[splitters[next]]; at++) {
        for (const arc of this.arcs[this.order[at]]) if (!this.isAlone(arc % size)) arcs.push(arc);
      }
      sortNumbers(arcs);

      // One label at a time: count the arcs that reach each neighbour, and split by that count.
      for (let at = 0; at < arcs.length;) {
        const labelEnd = arcs[at] - (arcs[at] % size) + size;
        const counted: number[] = [];
        while (at < arcs.length && arcs[at] < labelEnd) {
          const first = at;
          while (at < arcs.length && arcs[at] === arcs[first]) at++;
          counted.push((at - first) * size + (arcs[first] % size));
        }
        this.splitEach(counted, splitters);
      }
    }
  }

  private splitEach(ranked: number[], splitters: number[]): void {
    const size = this.order.length;
    const byCell = sortNumbers(ranked.map((packed, index) => this.cellOf[packed % size] * size + index));
    for (let at = 0; at < byCell.length;) {
      const cell = Math.floor(byCell[at] / size);
      const members: number[] = [];
      while (at < byCell.length && byCell[at] < (cell + 1) * size) members.push(ranked[byCell[at++] % size]);
      for (const piece of this.split(cell, sortNumbers(members))) splitters.push(piece);
    }
  }

  /**
   * Cuts a cell into its unranked vertices and one piece for each rank; `ranked` is sorted and packed as
   * rank × size + vertex. Returns the pieces to split by next. The largest piece keeps the cell's name and
   * is left out (Hopcroft's trick): edges into it are those into the old cell less those into the others.
   */
  private split(cell: number, ranked: readonly number[]): number[] {
    const { order, place, cellOf, cellEnd } = this;
    const size = order.length;
    const end = cellEnd[cell];
    const firstRanked = end - ranked.length;
    const starts = firstRanked > cell ? [cell] : [];
    for (let index = 0; index < ranked.length; index++) {
      const vertex = ranked[index] % size;
      if (index === 0 || ranked[index] - vertex > ranked[index - 1]) starts.push(firstRanked + index);
      this.swap(place[vertex], firstRanked + index);
    }
    if (starts.length === 1) return [];

    starts.push(end);
    let largest = 0;
    for (let piece = 1; piece + 1 < starts.length; piece++) {
      if (starts[piece + 1] - starts[piece] > starts[largest + 1] - starts[largest]) largest = piece;
    }
    if (largest > 0) this.moveToFront(starts, largest);

    const pieces = starts.slice(1, -1);
    cellEnd[cell] = starts[1];
    pieces.forEach((start, index) => {
      cellEnd[start] = starts[index + 2];
      for (let at = start; at < cellEnd[start]; at++) cellOf[order[at]] = start;
    });
    this.cellCount += pieces.length;
    return pieces;
  }

  /** Rotates one piece to the front of its cell and updates the `starts` of the pieces. */
  private moveToFront(starts: number[], piece: number): void {
    const { order, place } = this;
    const length = starts[piece + 1] - starts[piece];
    const rotated = order
      .slice(starts[piece], starts[piece + 1])
      .concat(order.slice(starts[0], starts[piece]));
    rotated.forEach((vertex, offset) => {
      order[starts[0] + offset] = vertex;
      place[vertex] = starts[0] + offset;
    });
    for (let later = piece; later > 0; later--) starts[later] = starts[later - 1] + length;
  }

  private swap(a: number, b: number): void {
    const { order, place } = this;
    const vertex = order[a];
    order[a] = order[b];
    order[b] = vertex;
    place[order[a]] = a;
    place[vertex] = b;
  }
}
