import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '@engine/compile/compile';
import { asHost } from '@engine/graph/matching';
import { resultOf } from '@engine/rewriting/derivation';
import { matchesSets } from '@engine/rewriting/rule';
import { ENDLESS_TYPES, languageWorlds } from '@testing/languageWorlds';
import { figure, meter, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { GrammarCompiler } from '../grammar/grammarCompiler';
import { itemNamed } from '../workspace';
import { markerFor } from './mark';

// Exercises with sets of types, a type graph and nested conditions.

test('a drawn result, a drawn rule and a count are marked by what the rules do', () => {
  const check = ({ workspace: given, hosts: [from] }) => {
    const compiler = new GrammarCompiler(given, meter);
    const [{ translator }, host] = [compiler, asHost(compiler.start(from))];
    const [ofA, ofB] = compiler.grammar(['A', 'B']).rules.map(({ rule }) => {
      const [compiled, results] = [compile(rule, translator.theory, meter), []];
      compiled.forEachMatch(
        host,
        (match) => void results.push(translator.graphFigure(resultOf(compiled.step(host, match)))),
      );
      return results;
    });
    const goal = ofA.at(-1);
    const sheet = goal
      ? { ...given, items: [...given.items, { kind: 'graph', name: 'Goal', key: 99, figure: goal }] }
      : given;
    const isRight = (exercise, answer) =>
      markerFor({ semantics: sheet.semantics, ...exercise }, sheet, meter)(answer).isRight;
    expect(isRight({ kind: 'count', expression: `A |${from}>` }, { value: String(ofA.length) })).toBe(true);
    if (!goal) return;

    const isAmong = (results, graph) =>
      results.some((one) => translator.keyOf('graph', one) === translator.keyOf('graph', graph));
    for (const graph of [goal, ...ofB.slice(0, 1)])
      expect(isRight({ kind: 'result', rule: 'A', graph: from }, { graph })).toBe(isAmong(ofA, graph));
    const answering = (name) =>
      isRight({ kind: 'rule', from, to: 'Goal' }, { rule: itemNamed(sheet, name).figure });
    expect([answering('A'), answering('B')]).toEqual([true, isAmong(ofB, goal)]);
    often(0.15, 'a right rule with a set', matchesSets(compiler.grammar(['A']).rules[0].rule));
  };
  fc.assert(fc.property(languageWorlds(), check), { numRuns: runs(80) });
});

test('a rule that gives an element a set is wrong, and a count that is only a bound is no exercise', () => {
  const sheet = workspace({ graphs: { X: '1:A', Y: '1:B' }, rules: { P: 'a:A -f:F', Q: 'f:F' } });
  const marker = markerFor({ kind: 'rule', semantics: 'sqpo', from: 'X', to: 'Y' }, sheet, meter);
  expect(marker({ rule: figure('a:*=B') }).isRight).toBe(true);
  expect(marker({ rule: figure('-a:A +b:A|B') }).reason).toBe(
    'Your rule must give b one type, but names a set.',
  );
  expect(() =>
    markerFor(
      { kind: 'conflicts', semantics: 'sqpo', first: 'P', second: 'Q' },
      { ...sheet, typeGraph: ENDLESS_TYPES },
      meter,
    ),
  ).toThrow('only an upper bound');
});
