import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GeneratingDeriver } from '@engine/stochastic/generating/derivation';
import { binsOf } from '@engine/stochastic/states/bins';
import { solveMasterEquation } from '@engine/stochastic/states/masterEquation';
import { StateExplorer } from '@engine/stochastic/states/stateSpace';
import { modelOf, paperModel } from '@testing/models';
import { meter } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { distributionsOf } from './distributions';
import { reportGenerating } from './generatingReport';

function analyse(contents, observable = 0) {
  const model = modelOf(contents);
  const derivation = new GeneratingDeriver(model, meter).derive(model.observables[observable], model);
  const explore = () => new StateExplorer(meter).explore(model, 60);
  const distributions = () => distributionsOf({ model, observable, derivation, explore }, meter);
  const at = (until) => [...distributions().over({ until, points: 2 }, 1)][0];
  return { model, derivation, explore, distributions, at, ...reportGenerating(derivation, model) };
}

/** A closed form's text is JavaScript, but for its powers. */
const evaluate = (text, values) =>
  new Function(
    'exp',
    ...Object.keys(values),
    `return ${text.replaceAll('^', '**').replace(/(^|\()-/g, '$10-')}`,
  )(Math.exp, ...Object.values(values));
const meanOf = (bins, of) => bins.reduce((sum, [value, probability]) => sum + probability * of(value), 0);
const vertices = (count, type) => Array.from({ length: count }, (_, n) => `${type}${n}:${type}`).join(' ');

test("the paper's equation, solution and limit", () => {
  const [{ operator, solution }] = analyse(paperModel()).equations;
  expect(operator).toBe('nu_plus*(exp(lambda) - 1) + nu_minus*(exp(-lambda) - 1)*partial_lambda');
  expect(solution.formula).toBe(
    'exp(nu_plus/nu_minus*(exp(lambda) - 1)*(1 - exp(-nu_minus*t)))*(1 + (exp(lambda) - 1)*exp(-nu_minus*t))^N',
  );
  expect(solution.limit).toMatchObject({
    kind: 'Poisson',
    parameters: [{ formula: 'nu_plus/nu_minus', value: 4 }],
  });
});

test("the paper's edges stop at the exponential, at jump closure, or not at all, as its vertices come to rest", () => {
  const edges = (parameters) => analyse(paperModel(parameters, '1 2 3'), 1);
  expect(edges({}).derivation.stopsAt).toBe('exponential');
  expect(edges({}).distributions).toThrow(
    /depends on the match, and the state space is cut off at 60 states/,
  );
  expect(edges({ nu_minus: 0 }).derivation.stopsAt).toBe('closure');
  const atRest = edges({ nu_minus: 0, nu_plus: 0 });
  expect(atRest.derivation.usesConstants).toBe(true);
  expect(atRest.equations[0].solution.limit.parameters).toEqual([
    { name: 'mean', formula: '6*eps_plus/eps_minus', value: 3 },
  ]);
});

test('on simple graphs the edges are binomial', () => {
  const paper = paperModel({ nu_minus: 0, nu_plus: 0 }, '1 2 3');
  const simple = { ...paper, graphs: { ...paper.graphs, Twice: 'a>b a>b' }, constraints: ['Twice'] };
  expect(analyse(simple, 1).equations[0].solution.limit).toMatchObject({
    kind: 'binomial',
    parameters: [{ value: 6 }, { value: 1 / 3 }],
  });
});

test('in DPO a vertex dies at a linear rate only where it can have no edge', () => {
  const deaths = (Start) =>
    analyse({
      semantics: 'dpo',
      rules: { Go: '-a' },
      graphs: { Start, V: 'a' },
      rates: { Go: 1 },
      observables: ['V'],
    });
  expect(deaths('1 2 3').equations[0].solution.limit.kind).toBe('extinct');
  expect(deaths('1>2 3').at(50).at(0)).toEqual([2, expect.closeTo(1, 9)]);
});

test('an equation of higher order is not solved, so the states give the distribution', () => {
  const { equations, distributions } = analyse({
    rules: { Pair: '-a -b' },
    graphs: { Start: '1 2 3', V: 'a' },
    parameters: { lambda: 1 },
    rates: { Pair: 'lambda' },
    observables: ['V'],
  });
  expect(equations).toMatchObject([
    { operator: 'lambda*(exp(-2*theta) - 1)*partial_theta*(partial_theta - 1)', unsolved: /move by one/ },
  ]);
  expect(distributions().source).toBe('master equation');
});

test.each([
  [{ Come: 1e6, Die: 1 }, 0, 50, 1e6, 1e6],
  [{ Split: 1, Die: 1 }, 5000, 2, 5000, 20_000],
  [{ Split: 1, Die: 1.000000000001 }, 50, 2, 50, 200],
  [{ Come: 3000, Split: 1, Die: 2 }, 10, 1e6, 3000, 6000],
  [{ Split: 1 }, 0, 1e6, 0, 0],
])('large counts keep their digits: %j from %d', (rates, count, time, mean, variance) => {
  const bins = analyse({
    rules: { Come: '+a:A', Die: '-a:A', Split: 'a:A +b:A' },
    graphs: { Start: vertices(count, 'A'), A: 'a:A' },
    rates,
    observables: ['A'],
  }).at(time);
  const scale = 1 + mean;
  expect(meanOf(bins, (n) => n) / scale).toBeCloseTo(mean / scale, 9);
  expect(meanOf(bins, (n) => (n - mean) ** 2) / scale).toBeCloseTo(variance / scale, 8);
});

test.each([
  ['one vertex never goes', { Die: '-a !a>a', Split: 'a +b' }, '1>1 2', 'negative binomial'],
  ['a path has one edge fewer than vertices', { Split: 'a b +m -a>b +a>m +m>b' }, '1>2', 'unbounded'],
])('a rate may be linear in the count less one: %s', (_, rules, Start, kind) => {
  const parameters = { Die: 2, Split: 1 };
  const rates = Object.fromEntries(Object.keys(rules).map((name) => [name, parameters[name]]));
  const { model, explore, equations, at } = analyse({
    rules,
    graphs: { Start, V: 'a' },
    rates,
    observables: ['V'],
  });
  const [{ solution }] = equations;
  const space = explore();
  const [, last] = solveMasterEquation(space, model, { until: 0.3, points: 2 }, meter);
  const [expected, found] = [binsOf(space, 0, last), at(0.3)].map((bins) =>
    meanOf(bins, (n) => Math.exp(-n)),
  );
  const values = { t: 0.3, lambda: -1, N: 2 };
  expect(found).toBeCloseTo(expected, 10);
  expect(evaluate(solution.formula, { ...values, w: evaluate(solution.abbreviated, values) })).toBeCloseTo(
    expected,
    10,
  );
  expect(solution.limit.kind).toBe(kind);
});

/** Each counts A. In each, a rule is there or not, and has one of three rates. */
const FAMILIES = [
  { Come: '+a:A', Die: '-a:A', Split: 'a:A +b:A', Swap: '-a:A +b:A' },
  { Die: '-a:A', Split: 'a:A +b:A' },
  { Come: '+a:A', Die: '-a:A', Split: 'a:A +b:A' },
  { Make: 'c:C +a:A', Eat: 'c:C -a:A', Help: 'c:C a:A +b:A' },
  { On: 'a:C=A', Off: 'a:A=C' },
];

test('solutions, distributions and limits agree with the master equation', () => {
  const rate = fc.constantFrom(0, 0.5, 0.5, 1, 1, 1.5);
  const start = fc
    .tuple(fc.nat(3), fc.nat(2))
    .map(([a, c]) => `${vertices(a, 'A')} ${vertices(c, 'C')}`.trim());
  const limitKinds = [
    'constant',
    'extinct',
    'Poisson',
    'negative binomial',
    'binomial',
    'extinct or unbounded',
    'unbounded',
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...FAMILIES),
      fc.array(fc.constantFrom('p', 'q', 'r', 'p + q'), { minLength: 4, maxLength: 4 }),
      fc.record({ p: rate, q: rate, r: rate }),
      fc.tuple(start, start),
      fc.constantFrom('One', '1/3 |One> + 2/3 |Two>'),
      fc.constantFrom('sqpo', 'dpo'),
      (rules, names, parameters, [One, Two], initial, semantics) => {
        const { model, equations, at } = analyse({
          ...{ rules, parameters, initial, semantics, observables: ['A'] },
          graphs: { One, Two, A: 'a:A' },
          rates: Object.fromEntries(Object.keys(rules).map((name, n) => [name, names[n]])),
        });
        const t = 0.04;
        const space = new StateExplorer(meter).explore(model, 36);
        const [, last] = solveMasterEquation(space, model, { until: t, points: 2 }, meter);
        const [expected, bins] = [binsOf(space, 0, last), new Map(at(t))];
        const tolerance = 1e-10 + last.at(-1);
        expect(tolerance).toBeLessThan(1e-6);
        for (const [value, probability] of expected)
          expect(Math.abs((bins.get(value) ?? 0) - probability)).toBeLessThan(tolerance);

        const lambda = -0.7;
        const solved = (time) =>
          equations
            .flatMap(({ starts, solution: { formula, abbreviated = '0' } }) =>
              starts.map(({ count, probability }) => {
                const values = { ...parameters, t: time, lambda, N: Number(count) };
                return evaluate(`${probability}*${formula}`, { ...values, w: evaluate(abbreviated, values) });
              }),
            )
            .reduce((a, b) => a + b);
        expect(Math.abs(solved(t) - meanOf(expected, (n) => Math.exp(lambda * n)))).toBeLessThan(tolerance);

        const limits = equations.map(({ starts, solution: { limit } }) => {
          const [a, b] = limit.parameters.map(({ value }) => value);
          const z = Math.exp(lambda);
          const overStarts = (of) =>
            starts.reduce((sum, { count, probability }) => sum + evaluate(probability, {}) * of(count), 0);
          return overStarts(
            (count) =>
              ({
                constant: z ** count,
                extinct: 1,
                Poisson: Math.exp(a * (z - 1)),
                'negative binomial': ((1 - b) / (1 - b * z)) ** a,
                binomial: (1 - b + b * z) ** a,
                'extinct or unbounded': a,
              })[limit.kind],
          );
        });
        const { birth, death } = Object.fromEntries(
          equations[0].solution.rates.map(({ name, formula }) => [name, evaluate(formula, parameters)]),
        );
        const isCritical = birth > 0 && birth === death;
        if (equations.length === 1 && !Number.isNaN(limits[0]))
          expect(solved(isCritical ? 1e9 : 60)).toBeCloseTo(limits[0], 6);
        for (const kind of limitKinds)
          often(
            0.01,
            `the limit "${kind}"`,
            equations.some(({ solution }) => solution.limit.kind === kind),
          );
        often(0.02, 'birth that equals death', isCritical);
        often(
          0.02,
          'a zero rate',
          equations[0].solution.assumptions.some(([, side]) => side === '0'),
        );
        often(0.02, 'a mixed start', equations[0].starts.length > 1);
        often(0.02, 'starts with different rates', equations.length > 1);
      },
    ),
    { numRuns: runs(150) },
  );
}, 60_000);
