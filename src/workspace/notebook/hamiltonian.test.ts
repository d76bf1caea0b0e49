import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generalWorlds } from '@testing/arbitraries';
import { paperModel } from '@testing/models';
import { coefficients, meter, workspace } from '@testing/notation';
import { formatCoefficient, multiply, totalOf } from '@engine/algebra/coefficient';
import { compile } from '@engine/compile/compile';
import { decodeRule } from '@engine/ruleKeys/ruleKey';
import { often, runs } from '@testing/properties';
import { versionOf } from '../file/versions';
import { exerciseDigest } from '../copies/digest';
import { studentCopyOf } from '../copies/studentCopy';
import { plainFormula } from '../text/formula';
import { itemNamed } from '../workspace';
import { Calculator } from './calculator';
import { noteOnValues, partComputing } from './lineQuestion';

function modelled({ rates, observables = [], ...contents }) {
  const transitions = Object.entries(rates).map(([rule, rate]) => ({ rule, rate }));
  return workspace({ ...contents, model: { initial: 'Start', transitions, observables } });
}

/** As the notebook computes it: in just the part that it uses. */
function valueIn(work, source) {
  const calculator = new Calculator(partComputing(work, source), meter);
  return calculator.evaluate(calculator.check(source));
}

const paper = modelled(paperModel());

test.each([
  ['<| H', '0 Vp'],
  ['H_hat', 'nu_plus * Vp + nu_minus * Vm + eps_plus * Ep + eps_minus * Em'],
  ['H - H_hat', '-<| H_hat'],
  ['<| [obs(V), H]', 'nu_plus - nu_minus * obs(V)'],
  ['<2| H |2>', '-nu_plus - 2 nu_minus - 2 eps_plus'],
  ['<| H² |E>', '0'],
])('%s is %s', (left, right) => expect(valueIn(paper, left)).toEqual(valueIn(paper, right)));

test('a name of the user’s comes first, and leaves the other alone', () => {
  const work = modelled({ ...paperModel(), definitions: { H_hat: '7' } });
  expect(coefficients(valueIn(work, 'H_hat + <1| H |0>'))).toBe('nu_plus + 7');
});

test('in H, and only there, a parameter that divides has its value', () => {
  const work = modelled({ ...paperModel({ N: 4 }), definitions: { k: 'nu_plus / N' }, rates: { Vp: 'k' } });
  expect(coefficients(valueIn(work, 'N + <| H_hat |0>'))).toBe('N + 1/4*nu_plus');
  expect(noteOnValues(work, 'H')).toContain('N = 4');
  expect(noteOnValues(work, 'N')).toBeUndefined();
});

test.each([
  [undefined, 'In the model: The rate of Vp is missing.'],
  ['Vm', 'In the model: The rate of Vp is not a number.'],
  ['1/0', 'In the model: This divides by zero.'],
  ['<| H |0>', 'H → H'],
])('the rate %s is a fault at H', (Vp, words) =>
  expect(() => valueIn(modelled({ ...paperModel(), rates: { Vp } }), '2 H')).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(words),
      range: { start: 2, end: 3 },
      definition: undefined,
    }),
  ),
);

test('in any setting, the observables that a product closes to count its results', () => {
  fc.assert(
    fc.property(generalWorlds, (world) => {
      const work = workspace(world);
      const calculator = new Calculator(work, meter);
      const value = (source) => calculator.evaluate(calculator.check(source));
      for (const rules of ['A', 'B * A']) {
        const results = coefficients(value(`<| ${rules} |X>`));
        often(0.2, 'a product with results', rules !== 'A' && results !== '0');
        const host = calculator.translator.graph(itemNamed(work, 'X').figure);
        const counts = Array.from(value(`<| ${rules}`).sum, ([key, factor]) =>
          multiply(factor, compile(decodeRule(key, work.directed), work, meter).count(host)),
        );
        expect(formatCoefficient(totalOf(counts))).toBe(results);
        expect(coefficients(value(`<| (<| ${rules}) |X>`))).toBe(results);
      }
    }),
    { numRuns: runs(60) },
  );
});

test('in DPO, a rule’s observable forbids edges of types that its line does not use', () => {
  const work = workspace({ rules: { D: '-a' }, graphs: { G: 'a b:B a>b:C' }, semantics: 'dpo' });
  const whole = new Calculator(work, meter);
  expect(valueIn(work, 'obs(D)')).toEqual(whole.evaluate(whole.check('obs(D)')));
});

test.each([
  ['<| Vm |E>', 1],
  ['<| S', 1],
  ['obs(E)', 1],
  ...['|3>', '<E| S', '<| Vm', 'obs(Vm)', 'H', 'H_hat²'].map((source) => [source, 3]),
])('a line with %s needs version %i', (line, version) =>
  expect(versionOf(modelled({ ...paperModel(), definitions: { S: 'Vp |E>' }, cells: [line] }))).toBe(version),
);

test('an exercise depends on the model just if it uses H, and a student’s copy keeps what H needs', () => {
  const [usingH, other] = ['<| H_hat |E>', '<| Vp |E>'].map((expression) => ({
    kind: 'count',
    text: '',
    expression,
  }));
  const lessons = [{ title: 'Rates', steps: [], exercises: [usingH] }];
  const [slow, fast] = ['Vp', '2 Vp'].map((Grow) =>
    modelled({ ...paperModel(), definitions: { Grow, Unused: '1' }, rates: { Grow: 1 }, lessons }),
  );
  expect(exerciseDigest(usingH, slow)).not.toBe(exerciseDigest(usingH, fast));
  expect(exerciseDigest(other, slow)).toBe(exerciseDigest(other, { ...fast, model: undefined }));
  expect([...studentCopyOf(slow).definitions.keys()]).toEqual(['Grow']);
  expect(exerciseDigest(usingH, studentCopyOf(slow))).toBe(exerciseDigest(usingH, slow));
});

test('plain text is typeset as the page does it', () =>
  expect(
    plainFormula('<G| nu_plus^2 * H_hat * A^(n+1) |3>', (name) => name === 'nu_plus').replace(/\s/g, ''),
  ).toBe('⟨G|ν₊²Ĥ⊙A^(n+1)|3⟩'));
