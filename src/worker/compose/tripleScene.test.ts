import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distance } from '@drawing/geometry';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { generalWorlds, whereDefined } from '@testing/arbitraries';
import { figure, meter, workspace } from '@testing/notation';
import { allRows } from '@testing/products';
import { often, runs } from '@testing/properties';
import { elementCount, keyOf, keysOf } from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import { Translator } from '@workspace/figure/translation';
import { theoryOf } from '@workspace/workspace';
import { RuleTriple } from './ruleTriple';

test('a gluing leads from the input of its term to the output, in the layout of that term', () => {
  fc.assert(
    fc.property(generalWorlds, fc.constantFrom('left', 'right'), fc.nat(), (world, bracketing, choice) =>
      whereDefined(() => {
        const { A: third, B: second, C: first } = world.rules;
        fc.pre([third, second, first].reduce((sum, rule) => sum + elementCount(rule), 0) < 11);
        const question = { ...theoryOf(workspace(world)), third, second, first };
        const triple = new RuleTriple(question, meter);
        const product = triple.product('left');
        often(0.1, 'several terms', product.count > 1);
        if (product.count === 0) return;
        const [term] = product.rows(choice % product.count, (choice % product.count) + 1);
        const gluings = triple.gluingsOfTerm(bracketing, term);
        expect(gluings.count).toBe(Number(term.matches));

        const [{ graphs, toTerm }] = gluings.rows(gluings.count - 1, gluings.count);
        const keyOfGraph = (graph) =>
          canonicalKey(new Translator(question, [third, second, first]).graph(graph));
        expect([graphs[0], graphs[3]].map(keyOfGraph)).toEqual(
          ['input', 'output'].map((side) => keyOfGraph(sideOf(term.figure, side))),
        );
        const places = new Map(term.figure.vertices.map((vertex) => [keyOf(vertex), vertex.at]));
        for (const vertex of graphs[0].vertices)
          expect(vertex.at).toEqual(places.get(new Map(toTerm.input).get(keyOf(vertex))));
        for (const graph of graphs) {
          expect(keysOf(graph).size).toBe(elementCount(graph));
          expect(
            graph.vertices.filter((a, n) =>
              graph.vertices.slice(0, n).some((b) => distance(a.at, b.at) < 20),
            ),
          ).toEqual([]);
        }
      }),
    ),
    { numRuns: runs(60) },
  );
});

test('both bracketings find the same gluings, each as other overlaps', () => {
  const [third, second, first] = ['-x@0,0', '-y@0,0', '+u@0,0 +v@1,0'].map(figure);
  const triple = new RuleTriple({ ...theoryOf(workspace({})), third, second, first }, meter);
  const term = allRows(triple.product('left')).at(-1);
  const shared = (bracketing) =>
    allRows(triple.gluingsOfTerm(bracketing, term))
      .map(({ bracketings: { left, right } }) =>
        [left.inner, left.outer, right.inner, right.outer].map(({ vertices }) =>
          vertices
            .map(({ id }) => id)
            .sort()
            .join(''),
        ),
      )
      .sort();
  expect(shared('left')).toEqual([
    ['', 'uv', 'u', 'v'],
    ['', 'uv', 'v', 'u'],
  ]);
  expect(shared('right')).toEqual(shared('left'));
});
