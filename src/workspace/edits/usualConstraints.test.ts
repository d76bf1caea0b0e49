import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphFigures, nonlinearRules, ruleFigures } from '@testing/arbitraries';
import { meter, workspace } from '@testing/notation';
import { allRows } from '@testing/products';
import { often } from '@testing/properties';
import { Application } from '@worker/apply/application';
import { filterElements, isEdge, parallelEdges } from '../figure/figure';
import { anyBut } from '../typing/typeSets';
import { theoryOf } from '../workspace';
import { addConstraint } from './constraintEdits';
import { missingConstraints } from './usualConstraints';

const FAULTY = {
  'parallel edges': (graph, directed) => parallelEdges(graph, directed, true),
  loops: ({ edges }) => new Set(edges.filter(({ source, target }) => source === target)),
};

const worlds = fc.boolean().chain((directed) =>
  fc.record({
    directed: fc.constant(directed),
    rules: fc.record({
      p: nonlinearRules(directed),
      q: fc.oneof(nonlinearRules(directed), ruleFigures(2, 1)),
    }),
    drawn: graphFigures(3, 3),
  }),
);

/** The graphs that two steps in a row can lead to while the button is ticked, and those in between. */
function reached({ directed, rules, drawn }, usual) {
  const faulty = FAULTY[usual](drawn, directed);
  const start = filterElements(drawn, (element) => !isEdge(element) || !faulty.has(element));
  const plain = workspace({ directed, rules, graphs: { start } });
  const ticked = missingConstraints(plain, usual).reduce(
    (soFar, { name, figure }) => addConstraint(soFar, name, figure)[0],
    plain,
  );
  expect(missingConstraints(ticked, usual)).toEqual([]);
  const after = (host) =>
    Object.values(rules).flatMap((rule) =>
      allRows(new Application({ ...theoryOf(ticked), rule, host }, meter).results()).map(
        ({ figure }) => figure,
      ),
    );
  return after(start).flatMap((graph) => [graph, ...after(graph)]);
}

test.each(Object.keys(FAULTY))('while "No %s" is ticked, no step makes any', (usual) => {
  fc.assert(
    fc.property(worlds, (world) => {
      const graphs = [...reached(world, usual)];
      often(0.3, 'several graphs reached', graphs.length > 1);
      for (const graph of graphs) expect([...FAULTY[usual](graph, world.directed)]).toEqual([]);
    }),
  );
});

test('a loop at a cloned vertex joins the copies, and merging one of them again would double that edge', () => {
  const missing = missingConstraints(
    workspace({ rules: { Clone: 'a b~a' }, graphs: { G: '1>1' } }),
    'parallel edges',
  );
  expect(missing.map(({ name }) => name)).toEqual(['TwoLoops', 'Parallel']);
});

test('where a rule takes any type, one constraint does for each type of edge', () => {
  const zoo = workspace({ rules: { Tame: 'a:*=Cat' }, graphs: { G: '1:Lion 2:Dog 1>2:likes' } });
  expect(missingConstraints(zoo, 'loops')).toMatchObject([
    { name: 'Loop_Likes', figure: { vertices: [{ type: anyBut([]) }], edges: [{ type: 'likes' }] } },
  ]);
});
