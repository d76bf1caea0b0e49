/** Some vertices in a list, which each joins and leaves in constant time. */
export class VertexPool {
  readonly vertices: number[] = [];

  /** Pools that have no vertex in common may share their `places`. */
  constructor(private readonly places: number[] = []) {}

  add(vertex: number): void {
    this.places[vertex] = this.vertices.push(vertex) - 1;
  }

  remove(vertex: number): void {
    const { vertices, places } = this;
    const last = vertices[vertices.length - 1];
    places[last] = places[vertex];
    vertices[places[vertex]] = last;
    vertices.pop();
  }
}
