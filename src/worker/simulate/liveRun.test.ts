import { expect, test } from 'vitest';
import { timesOf } from '@engine/stochastic/model';
import { simulateRuns } from '@engine/stochastic/simulation/runs';
import { meter, workspace } from '@testing/notation';
import { compileModel } from '@workspace/model/compileModel';
import { advanceRun, startRun } from './liveRun';

const PLAN = { until: 1e6, points: 2, seed: 1, maxSize: 1000, maxEvents: 1000 };

function started(rule, graph, index = 0) {
  const model = { initial: 'G', transitions: [{ rule: 'p', rate: 1 }], observables: [] };
  return startRun(workspace({ rules: { p: rule }, graphs: { G: graph }, model }), PLAN, index, meter).change;
}

test.each(['a +b +a>b', 'a b~a'])(
  'under "%s" the drawn vertices keep their names and places, and new ones get fresh names',
  (rule) => {
    const { vertices } = started(rule, 'Ann@0,0 7@3,0 Bob@3,2 Ann>7');
    expect(vertices.map(({ at }) => at)).toEqual([
      { x: -150, y: -100 },
      { x: 150, y: -100 },
      { x: 150, y: 100 },
    ]);
    const later = advanceRun(3).change.vertices;
    expect(later.map(({ id }) => id)).toEqual(['Ann', '7', 'Bob', '8', '9', '10']);
    expect(later.slice(0, 3)).toEqual(vertices);
  },
);

test('each run of the ensemble is another', () => {
  const firstTime = (index) => started('-a', '1', index) && advanceRun(1).time;
  expect(firstTime(0)).toBe(firstTime(0));
  expect(firstTime(1)).not.toBe(firstTime(0));
});

test.each([1, 7, 1000])(
  'taken %i events at a time, a run has the history of the same run in the ensemble',
  (count) => {
    const model = { initial: 'G', transitions: [{ rule: 'p', rate: 30 }], observables: ['G'] };
    const births = workspace({ rules: { p: '+a' }, graphs: { G: 'a' }, model });
    const plan = { ...PLAN, until: 1, points: 11 };
    let frame = startRun(births, plan, 0, meter);
    while (!frame.end) frame = advanceRun(count);
    const [{ samples }] = simulateRuns(compileModel(births, meter).model, plan, 0, 1, meter);
    const valuesAt = (time) => frame.history.findLast((point) => point.time <= time + 1e-9).values;
    expect(timesOf(plan).map(valuesAt)).toEqual(samples);
    expect(frame.history.at(-1).time).toBe(1);
  },
);
