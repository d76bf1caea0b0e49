import { expect, test } from 'vitest';
import { workspace } from '@testing/notation';
import { bestSeries, curvesOf, toCsv, toPicture } from './curves';
import { ratesOf } from './rates';

const model = { transitions: [{ rule: 'p', rate: 'beta/2' }], observables: ['V'] };
const rates = ratesOf(workspace({ rules: { p: '+a' }, parameters: { beta: 3, unused: 1 }, model }));
const exact = [{ mean: [0, 1], variance: [0, null] }];
const ensemble = { runs: 200, allSeries: [{ mean: [0, 1.1], variance: [0, 2] }] };
const pins = [
  {
    number: 1,
    label: 'β = 2',
    parameters: new Map([['β', '2']]),
    until: 100,
    allSeries: bestSeries(exact, ensemble),
  },
];
const sources = {
  rates,
  observables: ['V'],
  colours: ['ink'],
  until: 100,
  exact,
  ensemble,
  history: [],
  pins,
};

test('a pin is exact where it can be, and otherwise knows its runs', () => {
  expect(pins[0].allSeries).toEqual([{ mean: { values: [0, 1] }, variance: { values: [0, 2], runs: 200 } }]);
});

test('exported curves give their rates and their number of runs', () => {
  const curves = curvesOf(sources, 0, 'variance');
  expect(toCsv(curves)).toContain('"variance of V, pin 1: β = 2",1,2,,200,β = 2');
  expect(toCsv(curves)).toContain('"variance of V, simulated",1,2,,200,"rate of p = β/2, β = 3"');
  expect(
    toPicture(curves, 100)
      .marks.flatMap(({ text }) => text ?? [])
      .slice(-4),
  ).toEqual([
    'variance of V, pin 1: β = 2, from 200 runs',
    'variance of V, simulated, from 200 runs',
    'Rates: rate of p = β/2, β = 3',
    'Pin 1: β = 2',
  ]);
});
