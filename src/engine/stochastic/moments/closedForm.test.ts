import fc from 'fast-check';
import { expect, test } from 'vitest';
import { modelOf, paperModel } from '@testing/models';
import { meter } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { reportForms } from '@workspace/model/formReport';
import { reportMoments } from '@workspace/model/momentReport';
import { termsOf } from '@workspace/text/closedFormula';
import { withNamedRoots } from '@workspace/text/namedRoots';
import { Moments } from './moments';

function formsOf(contents) {
  const model = modelOf(contents);
  return reportForms(new Moments(model, 500, meter), model);
}

/** A formula's value as it is typeset. */
function evaluate(text, values) {
  const factor = (part) => {
    if (part.kind === 'number') return Number(part.text);
    if (part.kind === 'name') return values[part.text];
    if (part.kind === 'power') return factor(part.base) ** factor(part.exponent);
    return part.kind === 'call' ? Math[part.name](sum(part.terms)) : sum(part.terms);
  };
  const product = (factors) => factors.reduce((all, part) => all * factor(part), 1);
  const sum = (terms) =>
    terms.reduce(
      (all, { isNegative, over, under, after }) =>
        all + ((isNegative ? -1 : 1) * product([...over, ...after])) / product(under),
      0,
    );
  return sum(termsOf(text));
}

/** Vertices that change their types by some of these rules. */
const typed = (rates, parameters, more = {}) => ({
  rules: {
    AB: 'a:A=B',
    BA: 'a:B=A',
    BC: 'a:B=C',
    CA: 'a:C=A',
    CD: 'a:C=D',
    DA: 'a:D=A',
    Come: '+a:A',
    Go: '-a:A',
    Die: '-a:B',
    Bud: 'a:A +b:B +a>b',
    Split: 'a:B +b:A',
  },
  graphs: { Start: '1:A 2:A 3:B 1>3', Other: '1:B', A: 'a:A', B: 'a:B', Edge: 'a:A b:B a>b' },
  observables: ['A'],
  rates,
  parameters,
  ...more,
});

test("the paper's model has a mean and a variance in its rates", () => {
  const [V, E] = formsOf(paperModel());
  const poisson = { text: 'nu_plus/nu_minus*(1 - exp(-nu_minus*t))', assumptions: [] };
  expect([V.mean.formula, V.variance.formula]).toEqual([poisson, poisson]);
  expect(E.mean.limit).toEqual({
    value: 8 / 3,
    formula: 'eps_plus*nu_plus^2/(nu_minus^2*(eps_minus + 2*nu_minus))',
  });
  expect(E.variance.formula.assumptions).toEqual([]);
});

test('where two decay rates coincide, the formula gains a power of t and says what it assumes', () => {
  const { mean } = formsOf(paperModel({ eps_minus: 0 }))[1];
  expect(mean.solution).toBe('4 - 16*exp(-t) + 4*(3 + 2*t)*exp(-2*t)');
  expect(mean.formula).toEqual({
    text: 'eps_plus*nu_plus^2/(2*nu_minus^3)*(1 - 4*exp(-nu_minus*t) + (3 + 2*nu_minus*t)*exp(-2*nu_minus*t))',
    assumptions: [['eps_minus', '0']],
  });
});

test('a rate that is zero stays in a formula that holds there', () => {
  expect(formsOf(typed({ Go: 'k' }, { k: 0 }))[0].mean).toMatchObject({
    formula: { text: '2*exp(-k*t)', assumptions: [] },
    limit: { value: 2 },
  });
});

test('a mean that grows has no limit, and one that stops has that of its history', () => {
  expect(formsOf(typed({ Come: 'k' }, { k: 4 }))[0].mean).toMatchObject({
    solution: '2 + 4*t',
    limit: undefined,
  });
  const [{ mean }] = formsOf(typed({ AB: 'k', Go: 'm' }, { k: 1, m: 3 }, { observables: ['B'] }));
  expect(mean.limit).toEqual({ value: 1.5, formula: '(3*k + m)/(k + m)' });
});

test('under duplication, edges grow at twice the rate of vertices', () => {
  const forms = formsOf({
    directed: false,
    rules: { Clone: 'a b~a' },
    graphs: { Start: '1>2', V: 'a', E: 'a>b' },
    rates: { Clone: 3 },
    observables: ['V', 'E'],
  });
  expect(forms.map(({ mean }) => mean.formula.text)).toEqual(['2*exp(3*t)', '2*exp(6*t)']);
});

test('equations that feed back are solved: preferential attachment, and a cycle that swings', () => {
  const [{ mean, variance }] = formsOf({
    rules: { Any: 'a +b +b>a', Popular: 'c>a +b +b>a' },
    graphs: { Start: '1>2', E: 'a>b' },
    parameters: { a: 1, b: 0.5 },
    rates: { Any: 'a', Popular: 'b' },
    observables: ['E'],
  });
  expect(mean.formula.text).toBe('(2*a + b)/(a + b)*exp((a + b)*t) - a/(a + b)');
  expect(variance.formula.text).toBe('(2*a + b)/(a + b)*(exp(2*(a + b)*t) - exp((a + b)*t))');
  expect(formsOf(typed({ AB: 'k', BC: 'k', CA: 'k' }, { k: 1 }))[0].mean.formula.text).toBe(
    '1 + 1/3*(3*cos(sqrt(3)*k*t/2) - sqrt(3)*sin(sqrt(3)*k*t/2))*exp(-3*k*t/2)',
  );
});

test('a mean that closes only at equal rates assumes them', () => {
  const [{ mean, variance }] = formsOf({
    directed: false,
    rules: { Win: 'a:A b:B=A a>b', Lose: 'a:A=B b:B a>b' },
    graphs: { Start: '1:A 2:B 3:B 1>2 2>3', A: 'a:A' },
    parameters: { p: 2, q: 2 },
    rates: { Win: 'p', Lose: 'q' },
    observables: ['A'],
  });
  expect([mean.formula, variance]).toEqual([{ text: '1', assumptions: [['p', 'q']] }, undefined]);
});

test('a count that is conserved while a rate is zero closes a formula on that assumption', () => {
  const [{ mean }] = formsOf({
    directed: false,
    rules: { Rewire: 'a:B b:W c:B -a>b +a>c', Come: '+a:B' },
    graphs: { Start: '1:B 2:W 3:B 4:B 1>2 2>3', BW: 'a:B b:W a>b' },
    parameters: { k: 1, m: 0 },
    rates: { Rewire: 'k', Come: 'm' },
    observables: ['BW'],
  });
  expect(mean.formula).toEqual({ text: '2*exp(-2*k*t)', assumptions: [['m', '0']] });
});

test('a parameter of the start is assumed to keep its value', () => {
  const [{ mean }] = formsOf(
    typed({ Go: 'k' }, { k: 1, p: 0.25 }, { initial: 'p |Start> + (1 - p) |Other>' }),
  );
  expect(mean.formula).toEqual({ text: '1/2*exp(-k*t)', assumptions: [['p', '1/4']] });
});

test('a named sum keeps its coefficients at a rate that divides, and one that divides itself is assumed', () => {
  const formulaOf = (source) =>
    formsOf(typed({ Loss: 'k/n' }, { k: 1, n: 2, c: 3 }, { definitions: { Loss: source } }))[0].mean.formula;
  expect(formulaOf('c * Go')).toEqual({ text: '2*exp(-c*k*t/n)', assumptions: [] });
  expect(formulaOf('Go / c')).toEqual({ text: '2*exp(-k*t/(3*n))', assumptions: [['c', '3']] });
});

test('a formula that is left out has its reason', () => {
  const meanOf = (rates, parameters) => formsOf(typed(rates, parameters))[0].mean;
  const reason = (words) => ({ formula: undefined, leftOut: expect.stringContaining(words) });
  expect(meanOf({ AB: 1, BC: 2, CA: 3, Go: 1 }, {})).toMatchObject({
    ...reason('degree'),
    solution: undefined,
  });
  expect(meanOf({ Go: '2^n' }, { n: 2 })).toMatchObject({ ...reason('a rate'), solution: '2*exp(-4*t)' });
  expect(meanOf({ Go: 't' }, { t: 2 })).toMatchObject({ ...reason('named t'), solution: '2*exp(-2*t)' });
});

test('a formula that was kept gives way where its root would turn imaginary', () => {
  const at = (c) => modelOf(typed({ AB: 'k', BC: 'k', CA: 'c' }, { k: 1, c }));
  const moments = new Moments(at(1), 500, meter);
  const swings = (c) => reportForms(moments, at(c))[0].mean.formula.text.includes('cos');
  expect([1, 5, 4, 2].map(swings)).toEqual([true, false, false, true]);
});

test('every formula agrees with the numerical solution, at its own rates and at others that it allows', () => {
  const rate = fc.constantFrom('p', 'p', 'q', 'q', 'r', 2, '2*p', 'p + q', 'q/n');
  const ruleSets = fc.oneof(
    fc.subarray(['AB', 'BA', 'Come', 'Go', 'Die', 'Bud', 'Split'], { minLength: 2, maxLength: 3 }),
    fc.constantFrom(['AB', 'Die'], ['AB', 'Die', 'Come'], ['AB', 'BC']),
    fc.constantFrom(['Split', 'Go', 'Die'], ['Bud', 'Go', 'Die']),
    fc.constantFrom(['AB', 'BC', 'CA'], ['AB', 'BA', 'Come']),
  );
  const parameters = (value) => fc.record({ p: value, q: value, r: value, n: fc.constantFrom(1, 2) });
  const grid = { until: 0.6, points: 3 };

  const check = (names, rates, counted, own, other) => {
    const contents = (values) =>
      typed(Object.fromEntries(names.map((name, n) => [name, rates[n]])), values, { observables: [counted] });
    const model = modelOf(contents(own));
    const moments = new Moments(model, 8, meter);
    const [forms] = reportForms(moments, model);
    for (const which of ['mean', 'variance']) {
      const agrees = (written, values) => {
        const { text, where } = withNamedRoots(written);
        const roots = Object.fromEntries(where.map(([name, value]) => [name, evaluate(value, values)]));
        const [series] = reportMoments(moments, modelOf(contents(values)), grid).observables;
        series[which].forEach((expected, n) =>
          expect(
            Math.abs(evaluate(text, { ...values, ...roots, t: 0.3 * n }) - expected),
            written,
          ).toBeLessThan(1e-6 * (1 + expected)),
        );
      };
      const { solution, formula } = forms[which] ?? {};
      if (solution) agrees(solution, own);
      if (!formula) continue;
      const { text, assumptions } = formula;
      agrees(text, own);
      for (const [name, value] of assumptions) expect(evaluate(value, own)).toBeCloseTo(own[name], 12);

      const allowed = {
        ...other,
        ...Object.fromEntries(assumptions.map(([name, value]) => [name, evaluate(value, other)])),
      };
      // A model needs rates that are not negative, and its equations may close only at exact ones.
      const isExact = (value) => value >= 0 && Number.isInteger(value * 2 ** 20);
      let isAllowed = false;
      if (Object.values(allowed).every(isExact) && Number.isFinite(evaluate(text, { ...allowed, t: 1 }))) {
        agrees(text, allowed);
        isAllowed = true;
      }
      often(0.5, 'a formula that holds at other rates', isAllowed);
      often(0.04, 'a variance', which === 'variance');
      often(
        0.04,
        'a zero rate',
        assumptions.some(([, value]) => value === '0'),
      );
      often(
        0.04,
        'equal rates',
        assumptions.some(([, value]) => /[pqr]/.test(value)),
      );
      often(
        0.04,
        'a repeated root',
        /\bt\)?\*exp/.test(text.replace(/(exp|sin|cos)\((?:[^()]|\([^()]*\))*\)/g, '$1')),
      );
      often(0.04, 'a square root', text.includes('sqrt'));
      often(0.04, 'a wave', text.includes('cos'));
      often(0.04, 'a parameter that divides', /\bn\b/.test(text));
    }
  };

  fc.assert(
    fc.property(
      ruleSets,
      fc.array(rate, { minLength: 4, maxLength: 4 }),
      fc.constantFrom('A', 'B', 'B', 'Edge'),
      parameters(fc.constantFrom(0, 1, 1, 1, 1)),
      fc.record({
        p: fc.constantFrom(0.375, 1.625),
        q: fc.constantFrom(0.6875, 1.0625),
        r: fc.constant(2.4375),
        n: fc.constant(4),
      }),
      check,
    ),
    { numRuns: runs(80) },
  );
}, 120_000);
