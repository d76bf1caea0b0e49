import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unlessRefused } from '@engine/refusal';
import { languageWorlds } from '@testing/languageWorlds';
import { meter } from '@testing/notation';
import { allRows, productOf } from '@testing/products';
import { often, runs } from '@testing/properties';
import { asStart } from '@workspace/figure/start';
import { Calculator } from '@workspace/notebook/calculator';
import { itemNamed, theoryOf } from '@workspace/workspace';
import { Application } from './apply/application';
import { Explorer } from './explore/explorer';
import { runs as simulated } from './simulate/runs';

const PLAN = { until: 0.01, points: 2, seed: 1, maxEvents: 20, maxSize: 60 };
const total = (counts) => counts.reduce((sum, count) => sum + Number(count), 0);

test('with any mix of features the views count the same steps, and only Explore heeds priorities and stops', () => {
  const choices = fc.record({
    matches: fc.constantFrom('injective', 'any'),
    parallelEdges: fc.constantFrom('kept', 'merged'),
    priority: fc.nat(1),
    stops: fc.constantFrom([], [], ['C']),
  });
  const property = ({ workspace: world, hosts: [start] }, { priority, stops, ...approach }) => {
    const names = ['A', 'B', 'C'];
    const workspace = {
      ...world,
      ...approach,
      grammar: { start, priorities: new Map([['A', priority]]), stops },
      model: { initial: start, transitions: names.map((rule) => ({ rule, rate: 1 })), observables: names },
    };
    const theory = theoryOf(workspace);
    const host = asStart(itemNamed(workspace, start).figure, workspace);
    const figures = names.map((name) => itemNamed(workspace, name).figure);
    const resultsOf = (rule) => allRows(new Application({ ...theory, rule, host }, meter).results());
    const steps = (rule) => total(resultsOf(rule).map(({ matches }) => matches));
    // Merged edges may make the start invalid.
    const counts = unlessRefused(() => figures.map(steps));
    fc.pre(counts !== undefined);

    const calculator = new Calculator(workspace, meter);
    const inAlgebra = (source) => total([...calculator.evaluate(calculator.check(source)).sum.values()]);
    expect(names.map((name) => inAlgebra(`${name} |${start}>`))).toEqual(counts);
    expect(simulated(workspace, PLAN, 0, 1, meter)[0].samples[0]).toEqual(counts);

    const [a, , c] = counts;
    const inTurn = stops.length > 0 && c > 0 ? 0 : priority > 0 && a > 0 ? a : total(counts);
    const [{ jumps }] = new Explorer(workspace).surroundings([host]).states;
    expect(total(jumps.map(({ matches }) => matches))).toBe(inTurn);
    often(0.1, 'a rule that is held back', inTurn < total(counts));

    const terms = unlessRefused(() =>
      allRows(productOf({ ...theory, second: figures[1], first: figures[0] }).terms()),
    );
    if (!terms) return expect(approach.parallelEdges).toBe('merged');
    const twice = total(terms.map(({ figure, matches }) => Number(matches) * steps(figure)));
    expect(twice).toBe(inAlgebra(`B (A |${start}>)`));
    often(0.1, 'two steps in a row', twice > 0);
  };
  fc.assert(fc.property(languageWorlds(), choices, property), { numRuns: runs(50) });
});
