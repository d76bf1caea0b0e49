import fc from 'fast-check';
import { expect, test } from 'vitest';
import { modelOf } from '@testing/models';
import { meter } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { reportMoments } from '@workspace/model/momentReport';
import { solveMasterEquation, summarise } from '../states/masterEquation';
import { StateExplorer } from '../states/stateSpace';
import { Moments } from './moments';

const GRID = { until: 1, points: 3 };

function report(contents, furtherOrders = 0) {
  const model = modelOf(contents);
  return reportMoments(new Moments(model, 500, meter), model, GRID, furtherOrders);
}

/** Holds all that the equations give against the master equation, and returns their report. */
function checked(contents) {
  const model = modelOf(contents);
  const result = reportMoments(new Moments(model, 12, meter), model, GRID);
  if (result.observables[0].closes === 'neither') return result;
  const space = new StateExplorer(meter).explore(model, 5000);
  const [exact] = summarise(space, solveMasterEquation(space, model, GRID, meter)).allSeries;
  const [found] = result.observables;
  for (const quantity of found.closes === 'both' ? ['mean', 'variance'] : ['mean'])
    found[quantity].forEach((value, n) => expect(value).toBeCloseTo(exact[quantity][n], 7));
  return result;
}

/** Models of a few of these rules, from one graph or from a mixture of two. */
function models(rules, counted) {
  const start = fc
    .tuple(
      fc.array(fc.constantFrom('A', 'B'), { minLength: 2, maxLength: 2 }),
      fc.subarray(['1>2', '1>2', '3>2', '4>1', '3>3', '5>5'], { maxLength: 3 }),
    )
    .map(([[third, fourth], edges]) => `1:A 2:B 3:${third} 4:${fourth} 5:C 5>5 ${edges.join(' ')}`);
  const rate = fc.constantFrom(1, 0.3, 2, 0);
  return fc
    .record({
      directed: fc.boolean(),
      rules: fc.constant(rules),
      graphs: fc.record({ Start: start, Other: start, Counted: fc.constantFrom(...counted) }),
      initial: fc.constantFrom('Start', '1/3 |Start> + 2/3 |Other>'),
      rates: fc.dictionary(fc.constantFrom(...Object.keys(rules)), rate, { minKeys: 2, maxKeys: 3 }),
    })
    .map((contents) => ({ ...contents, observables: ['Counted'] }));
}

const REWIRING = {
  directed: false,
  rules: { Black: 'a:A c:B d:A -a>c +a>d', White: 'a:B c:A d:B -a>c +a>d', Adopt: 'a:A b:B=A a>b' },
  graphs: { Start: '1:A 2:B 3:A 4:B 5:A 1>2 2>3 3>4 4>5', AB: 'a:A b:B a>b' },
  parameters: { p: 1, q: 3, r: 0 },
  rates: { Black: 'p', White: 'q' },
  observables: ['AB'],
};

test('the numbers of vertices close a rewiring model, for any rates', () => {
  const { equations, conserved, observables } = report(REWIRING);
  expect(equations[0].terms.map(({ coefficient }) => coefficient)).toEqual(['-2*p - q']);
  expect(conserved.flatMap(({ values }) => values).sort()).toEqual(['2', '3']);
  expect(observables[0].closes).toBe('both');
  expect(observables[0].mean[2]).toBeCloseTo(4 * Math.exp(-5), 12);
});

test('one instance follows a rate that breaks the conservation, and a start that changes its values', () => {
  const contents = (r, share) => ({
    ...REWIRING,
    graphs: { ...REWIRING.graphs, Other: '1:A 2:B 3:A 1>2' },
    initial: 'share |Start> + (1 - share) |Other>',
    parameters: { p: 1, q: 3, r, share },
    rates: { ...REWIRING.rates, Adopt: 'r' },
  });
  const moments = new Moments(modelOf(contents(0, 1)), 12, meter);
  const meanAt = (r, share) =>
    reportMoments(moments, modelOf(contents(r, share)), GRID).observables[0].mean[2];
  expect(meanAt(0, 1)).toBeCloseTo(4 * Math.exp(-5), 12);
  expect(meanAt(1, 1)).toBeNull();
  expect(meanAt(0, 0)).toBeCloseTo(Math.exp(-1), 12);
});

test('equations that close as they are use no conserved count', () => {
  const contents = { rules: { Link: 'a b +a>b' }, graphs: { Start: '1 2 3', E: 'a>b' } };
  expect(report({ ...contents, rates: { Link: 1 }, observables: ['E'] }).conserved).toEqual([]);
});

test('each further order gives an equation to all the patterns that had none', () => {
  const contents = { ...REWIRING, rates: { Adopt: 1 } };
  const [first, second] = [0, 1].map((orders) => report(contents, orders).equations);
  const named = first.flatMap(({ motif, terms }) => [motif, ...terms.map((term) => term.motif)]);
  expect(second.length).toBeGreaterThan(first.length);
  expect(new Set(second.map(({ motif }) => motif))).toEqual(new Set(named));
});

test('reduced equations agree with the master equation', () => {
  const rules = {
    Black: 'a:A c:B d:A -a>c +a>d',
    White: 'a:B c:A d:B -a>c +a>d',
    Cut: 'a:A b:B c:B -a>b',
    Catalysed: 'a:A b:B -a>b c:C c>c',
  };
  // Each rule with a bystander of either type at one rate makes only their sum count.
  const watched = models({ WithA: 'a:A=B c:A', WithB: 'a:A=B c:B', Back: 'a:B=A' }, [
    'a:A',
    'a:A b:B a>b',
  ]).map((contents) => ({ ...contents, rates: { WithA: 1, WithB: 1, Back: 2 } }));
  fc.assert(
    fc.property(
      fc.oneof(
        { arbitrary: models(rules, ['a:A b:B a>b', 'a:A b:A a>b', 'a:A b:B c:A a>b']), weight: 5 },
        watched,
      ),
      (contents) => {
        const { conserved, observables } = checked(contents);
        const isReduced = conserved.length > 0;
        often(0.5, 'a conserved count', isReduced);
        often(0.06, 'a variance', isReduced && observables[0].closes === 'both');
        often(
          0.06,
          'a conserved sum',
          conserved.some(({ terms }) => terms.length > 1),
        );
        often(
          0.06,
          'a mixed start',
          conserved.some(({ values }) => values.length > 1),
        );
        often(0.06, 'a conserved count with edges', isReduced && contents.rates.Catalysed);
      },
    ),
  );
});

test('in DPO the equations agree with the master equation', () => {
  const rules = {
    Die: '-a:A',
    Prune: '-a:A b:B -a>b',
    Pair: '-a:A -b:B -a>b',
    Unloop: '-a:B -a>a',
    Fade: 'a:B=C',
  };
  fc.assert(
    fc.property(models(rules, ['a:A', 'a:B', 'a:A b:B a>b']), (contents) => {
      const [{ closes, mean }] = checked({ ...contents, semantics: 'dpo' }).observables;
      often(0.4, 'equations that close', closes !== 'neither');
      if (closes === 'neither') return;
      often(
        0.15,
        'a mean unlike that of SqPO',
        Math.abs(mean[2] - checked(contents).observables[0].mean[2]) > 1e-6,
      );
    }),
    { numRuns: runs(40) },
  );
});
