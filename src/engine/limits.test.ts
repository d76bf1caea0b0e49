import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calculator, coefficients, graph, meter, rule, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { Calculator } from '@workspace/notebook/calculator';
import { singleTerm, SumBuilder } from './algebra/sum';
import { range } from './arrays';
import { finalPullbackComplement } from './category/finalPullbackComplement';
import { pullback } from './category/pullback';
import { Meter } from './meter';
import { guardsOf } from './rewriting/conditions';
import { enumerateOverlaps } from './rewriting/overlaps';
import { originChoices } from './rewriting/edgeOrigins';

class CountingMeter extends Meter {
  ticks = 0;

  override tick() {
    this.ticks++;
  }
}

const bare = (count) => ({ ...graph(''), vertexTypes: range(count).map(() => 0) });
const withLoops = (count) => {
  const zeros = range(count).map(() => 0);
  return { ...bare(1), sources: zeros, targets: zeros, edgeTypes: zeros };
};
const ontoOne = (count) => ({ from: bare(count), to: bare(1), vertices: bare(count).vertexTypes, edges: [] });

describe('size', () => {
  test('a term that cloning would make too large is refused before it is built', () => {
    const match = { ...ontoOne(1), to: withLoops(100) };
    expect(() => finalPullbackComplement(ontoOne(1000), match)).toThrow('100,001,000 vertices and edges');
    expect(() => pullback(ontoOne(10_000), ontoOne(10_000))).toThrow('the limit is 3,000,000');
  });

  test('a sum of few but large terms is refused', () => {
    const [builder, large] = [new SumBuilder(meter), 'x'.repeat(1e6)];
    expect(() => range(300).forEach((n) => builder.addSum(singleTerm(large.slice(n))))).toThrow('200 MB');
  });

  test('an input of 100,000 elements has its overlaps', () => {
    let count = 0;
    enumerateOverlaps(withLoops(100_000), bare(1), {}, meter, () => void count++);
    expect(count).toBe(2);
  });

  test('so many edges are not traced back', () => {
    expect(() => originChoices(rule('a'), withLoops(100_000), meter)).toThrow('the limit is 2,000');
  });
});

describe('work', () => {
  const contents = {
    rules: { X: '+a', D: '-a', Turn: 'a b -a>b +b>a' },
    parameters: { a: 1, b: 1, c: 1 },
  };
  function counted(source, more = {}) {
    const counting = new CountingMeter();
    const inner = new Calculator(workspace({ ...contents, ...more }), counting);
    return { value: inner.evaluate(inner.check(source)), ticks: counting.ticks };
  }

  test('a power of a polynomial takes a few steps for each of its terms', () => {
    const { value, ticks } = counted('(a + b + c + 1)^40');
    expect(coefficients(value).split(' + ')).toHaveLength(12_341);
    expect(ticks).toBeLessThan(5 * 12_341);
  });

  test('a power that stays one term is taken in blocks', () => {
    const { value, ticks } = counted('(2 X)^1000 / 2^1000');
    expect(coefficients(value)).toEqual(['1']);
    expect(ticks).toBeLessThan(100);
  });

  test('a power is the product of its factors', () => {
    const value = calculator(contents);
    const summands = fc.subarray(['a', '-b/2', 'a*b', '3', '-a^2', '2/3*c'], { minLength: 1 });
    const bases = fc.oneof(
      fc.tuple(
        summands.map((some) => some.join(' + ')),
        fc.nat(6),
      ),
      fc.tuple(fc.constantFrom('X', 'a*D', 'X - X'), fc.nat(100)),
      fc.tuple(fc.constantFrom('X*D', 'a*X + D', 'Turn'), fc.nat(3)),
    );
    fc.assert(
      fc.property(bases, ([base, exponent]) => {
        often(0.2, 'a third power or a higher one', exponent > 2);
        const product = ['1', ...range(exponent).map(() => `(${base})`)].join(' * ');
        expect(['0', '']).toContain(String(coefficients(value(`(${base})^${exponent} - ${product}`))));
      }),
      { numRuns: runs(30) },
    );
  });

  test('20,000 parameters are added up, as numbers and as the coefficient of a term', () => {
    const names = range(20_000).map((n) => `m${n}`);
    const parameters = Object.fromEntries(names.map((name) => [name, 1]));
    const source = `(${names.join(' + ')}) * X - (${names.map((name) => `${name} * H`).join(' + ')})`;
    expect(coefficients(counted(source, { parameters, definitions: { H: 'X' } }).value)).toEqual([]);
  });

  test('ten times the constraints take about ten times the steps', () => {
    const ticksFor = (count) => {
      const counting = new CountingMeter();
      const constraints = range(count).map((n) => ({
        name: `C${n}`,
        graph: { ...graph('a>b b>c'), edgeTypes: [0, n + 1] },
      }));
      expect(guardsOf(rule('a b +a>b'), constraints, counting)).toHaveLength(count);
      return counting.ticks;
    };
    expect(ticksFor(200)).toBeLessThan(15 * ticksFor(20));
  });
});
