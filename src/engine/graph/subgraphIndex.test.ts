import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graph, meter } from '@testing/notation';
import { often } from '@testing/properties';
import { range } from '../arrays';
import { extensionOf, type Graph } from './graph';
import { asHost, Matcher } from './matching';
import { identity } from './morphism';
import { SubgraphIndex } from './subgraphIndex';

const extensions = (base: Graph, most: number) =>
  fc
    .tuple(
      fc.array(fc.nat(1), { minLength: 1, maxLength: most }),
      fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(1)), { maxLength: 3 * most - 3 }),
    )
    .map(([types, edges]) => {
      const extension = extensionOf(base);
      for (const type of types) extension.addVertex(type);
      const { length } = extension.vertexTypes;
      for (const [source, target, type] of edges) extension.addEdge(source % length, target % length, type);
      return extension;
    });

test.each([
  ['', true],
  ['', false],
  ['a>b', true],
  ['a>b', false],
])('no pattern that matches is sieved out, over "%s", directed: %s', (text, directed) => {
  const base = graph(text, directed);
  const fixed = identity(base);
  fc.assert(
    fc.property(
      fc.array(extensions(base, 2), { minLength: 20, maxLength: 30 }),
      extensions(base, 5),
      (soughtGraphs, host) => {
        const index = new SubgraphIndex<Graph>(base.vertexTypes.length);
        for (const sought of soughtGraphs) index.add(sought, sought);
        const matches = (sought) => new Matcher(sought, meter, fixed).extend(asHost(host), fixed);
        often(
          0.4,
          'a graph that matches, and one that is sieved out',
          soughtGraphs.some(matches) && index.candidatesIn(host).length < soughtGraphs.length,
        );
        expect(index.candidatesIn(host).filter(matches)).toEqual(soughtGraphs.filter(matches));
      },
    ),
  );
});

test('of a thousand patterns with types of their own, one is left', () => {
  const loopOf = (type) => ({ ...graph('a>a'), edgeTypes: [type] });
  const index = new SubgraphIndex<number>();
  for (const type of range(1000)) index.add(loopOf(type), type);
  expect(index.candidatesIn(loopOf(700))).toEqual([700]);
});
