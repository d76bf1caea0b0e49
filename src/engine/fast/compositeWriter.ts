import { GraphBuffer } from '../graph/canonical/graphBuffer';
import { isSameLabel } from '../graph/labels';
import { intersection } from '../graph/labelSets';
import { NONE, type Mapping } from '../graph/morphism';
import type { Overlap } from '../rewriting/overlaps';
import type { PlainRule } from '../rewriting/plainRule';
import { ABSENT, flatten, type Changes } from '../ruleKeys/flatRule';
import { changeCode } from '../ruleKeys/keyGraph';

const buffer = new GraphBuffer();

export interface CompositeWriter {
  readonly writeAt: (overlap: Overlap) => GraphBuffer;
  /** Where the last buffer has the vertices of the first flat rule, and after them those of the second. */
  readonly places: readonly number[];
  /** The labels that the elements of the first flat rule have in the last composite's input. */
  readonly before: Mapping;
}

/**
 * The fast route to the span of a composite. It lays two flat rules over each other: a shared
 * element starts as `first` finds it and ends as `second` leaves it, and all others change as their own rule says.
 * It writes the composite's key graph, for an overlap that is admissible.
 */
export function compositeWriter(secondRule: PlainRule, firstRule: PlainRule): CompositeWriter {
  const [second, first] = [flatten(secondRule), flatten(firstRule)];
  const [vertexBefore, vertexAfter] = [first.vertices.before.slice(), first.vertices.after.slice()];
  const [edgeBefore, edgeAfter] = [first.edges.before.slice(), first.edges.after.slice()];
  const places = vertexAfter.concat(second.vertices.after);
  const firstCount = vertexAfter.length;

  const writeAt = ({ vertices, edges }: Overlap) => {
    writeChanges(
      vertexBefore,
      vertexAfter,
      first.vertices,
      second.vertices,
      vertices,
      first.fromOutput.vertices,
    );
    writeChanges(edgeBefore, edgeAfter, first.edges, second.edges, edges, first.fromOutput.edges);
    buffer.clear(first.directed);
    for (let vertex = 0; vertex < firstCount; vertex++) {
      const before = vertexBefore[vertex];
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
      const before = edgeBefore[edge];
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
  return { writeAt, places, before: { vertices: vertexBefore, edges: edgeBefore } };
}

const isShared = (partners: readonly number[], element: number) =>
  element < partners.length && partners[element] !== NONE;

/** Writes the label that each element of the first rule has before and after both. Gluing narrows it for as long as it keeps its type. */
function writeChanges(
  before: number[],
  after: number[],
  first: Changes,
  second: Changes,
  partners: readonly number[],
  fromOutput: readonly number[],
): void {
  for (let element = 0; element < after.length; element++) {
    before[element] = first.before[element];
    after[element] = first.after[element];
  }
  for (let own = 0; own < partners.length; own++) {
    if (partners[own] === NONE) continue;
    const element = fromOutput[partners[own]];
    const between = intersection(after[element], second.before[own]);
    if (isSameLabel(before[element], after[element])) before[element] = between;
    after[element] = isSameLabel(second.before[own], second.after[own]) ? between : second.after[own];
  }
}
