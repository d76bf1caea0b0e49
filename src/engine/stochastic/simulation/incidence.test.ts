import fc from 'fast-check';
import { expect, test } from 'vitest';
import { often } from '@testing/properties';
import { range } from '../../arrays';
import { edgesAt } from '../../graph/matching';
import { LiveGraph } from './liveGraph';

test('a live graph lists the edges at each vertex, however many come and go', () => {
  const change = fc.tuple(fc.constantFrom('add', 'add', 'remove'), fc.nat(2), fc.nat(2), fc.nat(99));
  fc.assert(
    fc.property(fc.array(change, { maxLength: 80, size: 'max' }), (changes) => {
      const graph = new LiveGraph(true, []);
      const vertices = range(3).map(() => graph.addVertex(0));
      for (const [action, source, target, chosen] of changes) {
        const present = graph.snapshot().edges;
        if (action === 'add') graph.addEdge(source, target, 0);
        else if (present.length > 0) graph.removeEdge(present[chosen % present.length]);
        often(0.2, 'a removal from a long list', action === 'remove' && graph.degreeOf(0) > 9);
        for (const vertex of vertices) {
          const ending = graph
            .snapshot()
            .edges.filter((edge) => [graph.sources[edge], graph.targets[edge]].includes(vertex));
          expect(edgesAt(graph, vertex).sort((a, b) => a - b)).toEqual(ending);
        }
      }
    }),
  );
});

test('edges are counted rightly if they are first asked for while a vertex changes its type', () => {
  const graph = new LiveGraph(true, []);
  const [a, b] = [graph.addVertex(0), graph.addVertex(0)];
  graph.addEdge(a, b, 0);
  graph.vertexWatchers = [{ vertexAdded: () => graph.countEdges(a, b, 0) }];
  graph.retypeVertex(a, 1);
  expect(graph.countEdges(a, b, 0)).toBe(1);
});
