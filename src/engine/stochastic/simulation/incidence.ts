/** A row holds a vertex's degree and its first few edges. It is half a line of the processor's cache. */
const ROW = 8;
const IN_ROW = ROW - 1;

/**
 * The edges at each vertex of a graph that changes. Events strike at random places, so in a large graph each list that
 * they follow is a wait for memory. Here most vertices need just one row of one array.
 *
 * An edge is listed by its ends: twice its number for the source, and one more for the target.
 */
export class Incidence {
  private rows = new Int32Array(16 * ROW);
  /** The ends that a row has no room for. */
  private readonly further: (number[] | undefined)[] = [];
  /** Where each of those stands at its vertex, so that it leaves in constant time. */
  private places = new Int32Array(0);

  addVertex(): number {
    const vertex = this.further.push(undefined) - 1;
    this.rows = withRoomFor(this.rows, vertex * ROW + IN_ROW);
    return vertex;
  }

  degreeOf(vertex: number): number {
    return this.rows[vertex * ROW];
  }

  edgeAt(vertex: number, place: number): number {
    return this.endAt(vertex, place) >> 1;
  }

  add(vertex: number, end: number): void {
    this.put(vertex, this.rows[vertex * ROW]++, end);
  }

  /** The vertex's last end takes its place. */
  remove(vertex: number, end: number): void {
    const { rows } = this;
    const row = vertex * ROW;
    let place = 0;
    while (place < IN_ROW && rows[row + 1 + place] !== end) place++;
    this.put(vertex, place < IN_ROW ? place : this.places[end], this.endAt(vertex, --rows[row]));
  }

  private endAt(vertex: number, place: number): number {
    return place < IN_ROW ? this.rows[vertex * ROW + 1 + place] : this.furtherAt(vertex)[place - IN_ROW];
  }

  private put(vertex: number, place: number, end: number): void {
    if (place < IN_ROW) {
      this.rows[vertex * ROW + 1 + place] = end;
      return;
    }
    this.furtherAt(vertex)[place - IN_ROW] = end;
    (this.places = withRoomFor(this.places, end))[end] = place;
  }

  private furtherAt(vertex: number): number[] {
    return (this.further[vertex] ??= []);
  }
}

function withRoomFor(numbers: Int32Array<ArrayBuffer>, index: number): Int32Array<ArrayBuffer> {
  if (index < numbers.length) return numbers;
  const longer = new Int32Array(2 * (index + 1));
  longer.set(numbers);
  return longer;
}
