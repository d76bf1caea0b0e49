import fc from 'fast-check';
import { expect, test } from 'vitest';
import { whereDefined } from '@testing/arbitraries';
import { embeds } from '@testing/bruteForce';
import { ENDLESS_TYPES, languageWorlds } from '@testing/languageWorlds';
import { figure, meter, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { GrammarCompiler } from '@workspace/grammar/grammarCompiler';
import { choices } from '../arrays';
import { compile } from '../compile/compile';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { hasSets } from '../graph/labels';
import { asHost, copyMapping } from '../graph/matching';
import { normalForm } from '../rewriting/conditions';
import { derive, resultOf, wholeStep } from '../rewriting/derivation';
import { inputOf, outputOf } from '../rewriting/rule';
import { breachIn } from '../rewriting/validity';
import { quotientsOf, variantsOf } from '../rewriting/variants';
import { carry, counterparts } from './carrying';
import { KINDS, MATCH_END } from './cases';
import { PairAnalysis } from './conflicts';
import { conflictTable } from './conflictTable';
import { confluenceOf } from './confluence';
import { diamond, takenAt } from './independence';
import { StepOrder } from './stepOrder';

// Conflicts and independence with sets of types, a type graph and nested conditions.

const grammarIn = (contents) => new GrammarCompiler(workspace(contents), meter).grammar();

function matchesIn(rule, to, theory) {
  const matches = [];
  compile(rule, theory, meter).forEachMatch(
    asHost(to),
    (match) => void matches.push({ from: inputOf(rule), to, ...copyMapping(match) }),
  );
  return matches;
}

const PAID = 'o:O !i:I !o>i !?p:P !?p>i';

test.each([
  ['conflicts', 'a -a>a', 'a !?a>a', { 'delete-require': 1 }],
  ['dependencies', 'a +a>a', 'a !?a>a', { 'produce-require': 1 }],
  ['conflicts', 'a -a>a a>a', 'a !?a>a', {}],
  ['conflicts', 'o:O +i:I +o>i', PAID, { 'produce-forbid': 1 }],
  ['conflicts', 'o:O +i:I +o>i +p:P +p>i', PAID, {}],
  ['conflicts', '-p:P', PAID, { 'delete-require': 1 }],
  ['dependencies', '-i:I', PAID, { 'delete-forbid': 1 }],
  ['dependencies', 'i:I +p:P +p>i', PAID, { 'produce-require': 1 }],
  ['conflicts', 'a:A=B', 'a:A|B', {}],
  ['conflicts', 'a:*=C', 'a:A|B', { 'change-use': 1 }],
  ['dependencies', 'a:A=B', 'a:A|B', {}],
  ['dependencies', 'a:*=B', 'a:A|B', { 'change-need': 1 }],
  ['conflicts', 'a:A=B', "a:A|B !a':B !a>a", { 'produce-forbid': 1 }],
  ['conflicts', '-a !?a>a', 'a', { 'delete-use': 1 }],
  ['conflicts', '-a !?a>a', 'a !a>a', {}],
])('the %s of %s with %s', (relation, P, Q, expected) => {
  const rows = conflictTable(grammarIn({ rules: { P, Q } }), relation, meter).filter(
    ({ first, second }) => first === 'P' && second === 'Q',
  );
  expect(Object.fromEntries(rows.map(({ kind, count }) => [kind, Number(count)]))).toEqual(expected);
  expect(rows.filter(({ unconfirmed }) => unconfirmed > 0)).toEqual([]);
});

test('confluence is refuted only by a graph in which both steps can be taken, and is never claimed', () => {
  const verdict = (contents) => {
    const grammar = grammarIn(contents);
    return confluenceOf(grammar, conflictTable(grammar, 'conflicts', meter, { maxSteps: 3, maxStates: 100 }));
  };
  expect(verdict({ rules: { P: 'a:A=B !?a>a', Q: 'a:A=C' } })).toBe('refuted');
  expect(verdict({ typeGraph: ENDLESS_TYPES, rules: { P: 'a:A -f:F', Q: '-f:F +g:F +h:F a:A' } })).toBe(
    'unknown',
  );
  // DPO deletes no vertex that has the required loop.
  expect(verdict({ semantics: 'dpo', rules: { P: '-a:A !?a>a', Q: 'a:A=C' } })).toBe('unknown');
  expect(verdict({ rules: { P: 'a:*=B', Q: 'a:*=C' } })).toBe('unknown');
});

test('whenever a step takes an admissible match away or gives one, a case of that kind embeds there', () => {
  const check = ({ workspace: sheet, hosts }) => {
    const compiler = new GrammarCompiler(sheet, meter);
    const grammar = compiler.grammar(['A', 'B', 'C']);
    const [firsts, seconds] = [variantsOf, quotientsOf].map((lower) =>
      grammar.rules.flatMap(({ rule }) => lower(rule, grammar, meter).slice(-1)),
    );
    for (const [{ rule: p }, { rule: given }, relation] of choices([firsts, seconds, Object.keys(KINDS)])) {
      const q = compile(normalForm(given, grammar.constraints, meter), grammar, meter);
      const end = MATCH_END[relation];
      const side = end === 'before' ? 'match' : 'comatch';
      const lossOf = (step, match) => {
        const carried = carry(match, wholeStep(step), end);
        const obstacle = !carried.change && q.obstacleAt(asHost(carried.match.to), carried.match);
        if (carried.change || !obstacle) return carried.change ? [carried.change] : [];
        return obstacle.kind === 'dangling' ? ['dangling'] : ['forbidden', 'required'];
      };
      const cases = [];
      new PairAnalysis(p, given, grammar, meter).forEach(relation, (found) => cases.push(found));

      for (const { example } of cases.filter((found) => found.example)) {
        const { step, match, cause } = example;
        expect(hasSets(step.match.to) || breachIn(step.match.to, grammar.constraints, meter)).toBeFalsy();
        expect(compile(p, grammar, meter).admits(asHost(step.match.to), step.match)).toBe(true);
        expect(q.admits(asHost(match.to), match)).toBe(true);
        expect(lossOf(step, match)).toContain(cause);
      }
      for (const name of hosts) {
        const host = compiler.start(name);
        for (const step of matchesIn(p, host, grammar)
          .slice(0, 3)
          .map((match) => derive(p, match))) {
          for (const match of matchesIn(q.rule, end === 'before' ? host : resultOf(step), grammar)) {
            const causes = lossOf(step, match);
            if (causes.length === 0) continue;
            const fitting = cases.filter(
              (found) =>
                causes.includes(found.cause) &&
                embeds([
                  [found.step[side], step[side]],
                  [found.match, match],
                ]),
            );
            expect(fitting.length, KINDS[relation][causes[0]]).toBeGreaterThan(0);
            for (const cause of ['retyped', 'forbidden', 'required'])
              often(
                0.01,
                KINDS[relation][cause],
                fitting.every((found) => found.cause === cause),
              );
            often(
              0.1,
              'a case with a set',
              fitting.some((found) => hasSets(found.step.match.to)),
            );
          }
        }
      }
    }
  };
  fc.assert(
    fc.property(languageWorlds(), (world) => whereDefined(() => check(world))),
    { numRuns: runs(60) },
  );
}, 60_000);

test('two steps that are called independent give one graph in either order, also if one retypes what the other matches', () => {
  const check = ({ workspace: sheet, hosts }) => {
    const turn = { kind: 'rule', name: 'Turn', key: 99, figure: figure('a:A|B=C') };
    const compiler = new GrammarCompiler({ ...sheet, items: [...sheet.items, turn] }, meter);
    const grammar = compiler.grammar(['Turn', 'B']);
    for (const name of hosts) {
      const steps = grammar.rules.map(({ rule }) =>
        matchesIn(rule, compiler.start(name), grammar)
          .slice(0, 3)
          .map((match) => takenAt({ rule: compile(rule, grammar, meter) }, match)),
      );
      for (const [one, other] of choices(steps)) {
        const closed = diamond(one, other, takenAt);
        if (closed.fault) continue;
        const [left, right] = closed.steps.map(({ span }) => canonicalKey(outputOf(span)));
        expect(left).toBe(right);
        expect(new StepOrder([one, closed.steps[0]], meter).dependencies()).toEqual([]);
        const changes = counterparts(one.span, 'before').vertices;
        often(
          0.1,
          'a retyped vertex that still fits',
          other.match.vertices.some((vertex) => changes[vertex] === 'retyped'),
        );
      }
    }
  };
  fc.assert(fc.property(languageWorlds({ sets: true }), check), { numRuns: runs(80) });
});
