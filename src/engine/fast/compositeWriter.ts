import { GraphBuffer } from '../graph/canonical/graphBuffer';
import { NONE } from '../graph/morphism';
import type { Overlap } from '../rewriting/overlaps';
import type { PlainRule } from '../rewriting/plainRule';
import { ABSENT, flatten, type Changes } from '../ruleKeys/flatRule';
import { changeCode } from '../ruleKeys/keyGraph';

const buffer = new GraphBuffer();

export interface CompositeWriter {
  readonly writeAt: (overlap: Overlap) => GraphBuffer;
  /** Where the last buffer has the vertices of the first flat rule, and after them those of the second. */
  readonly places: readonly number[];
}

/**
 * The fast route to the span of a composite. It lays two flat rules over each other: a shared
 * element starts as `first` finds it and ends as `second` leaves it, and all others change as their own rule says.
 * It writes the composite's key graph, for an overlap that is admissible.
 */
export function compositeWriter(secondRule: PlainRule, firstRule: PlainRule): CompositeWriter {
  const [second, first] = [flatten(secondRule), flatten(firstRule)];
  const vertexAfter = first.vertices.after.slice();
  const edgeAfter = first.edges.after.slice();
  const places = vertexAfter.concat(second.vertices.after);
  const firstCount = vertexAfter.length;

  const writeAt = ({ vertices, edges }: Overlap) => {
    writeFinalTypes(vertexAfter, first.vertices, second.vertices, vertices, first.fromOutput.vertices);
    writeFinalTypes(edgeAfter, first.edges, second.edges, edges, first.fromOutput.edges);
    buffer.clear(first.directed);
    for (let vertex = 0; vertex < firstCount; vertex++) {
      const before = first.vertices.before[vertex];
      const isThere = before !== ABSENT || vertexAfter[vertex] !== ABSENT;
      places[vertex] = isThere ? buffer.addVertex(changeCode(before, vertexAfter[vertex])) : NONE;
    }
    for (let vertex = 0; firstCount + vertex < places.length; vertex++) {
      places[firstCount + vertex] = isShared(vertices, vertex)
        ? places[first.fromOutput.vertices[vertices[vertex]]]
        : buffer.addVertex(changeCode(second.vertices.before[vertex], second.vertices.after[vertex]));
    }

    for (let edge = 0; edge < edgeAfter.length; edge++) {
      const source = first.sources[edge];
      const target = first.targets[edge];
      const before = first.edges.before[edge];
      // The final pullback complement: an edge goes with either of its ends.
      const losesEnd = vertexAfter[source] === ABSENT || vertexAfter[target] === ABSENT;
      const after = losesEnd ? ABSENT : edgeAfter[edge];
      if (before !== ABSENT || after !== ABSENT)
        buffer.addEdge(places[source], places[target], changeCode(before, after));
    }
    for (let edge = 0; edge < second.sources.length; edge++) {
      if (isShared(edges, edge)) continue;
      const code = changeCode(second.edges.before[edge], second.edges.after[edge]);
      buffer.addEdge(
        places[firstCount + second.sources[edge]],
        places[firstCount + second.targets[edge]],
        code,
      );
    }
    return buffer;
  };
  return { writeAt, places };
}

const isShared = (partners: readonly number[], element: number) =>
  element < partners.length && partners[element] !== NONE;

/** Writes the type that each element of the first rule has after both. */
function writeFinalTypes(
  after: number[],
  first: Changes,
  second: Changes,
  partners: readonly number[],
  fromOutput: readonly number[],
): void {
  for (let element = 0; element < after.length; element++) after[element] = first.after[element];
  for (let element = 0; element < partners.length; element++) {
    if (partners[element] !== NONE) after[fromOutput[partners[element]]] = second.after[element];
  }
}
