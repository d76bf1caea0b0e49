import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generalWorlds, graphFigures } from '@testing/arbitraries';
import { allInjections, embeds } from '@testing/bruteForce';
import { meter, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { GrammarCompiler } from '@workspace/grammar/grammarCompiler';
import { compile } from '../compile/compile';
import { asHost } from '../graph/matching';
import { derive, resultOf, wholeStep } from '../rewriting/derivation';
import { inputOf } from '../rewriting/rule';
import { breachIn } from '../rewriting/validity';
import { carry } from './carrying';
import { KINDS } from './cases';
import { PairAnalysis } from './conflicts';
import { conflictTable } from './conflictTable';

const grammarIn = (contents, names) => new GrammarCompiler(workspace(contents), meter).grammar(names);

/** The kinds in which the rule P acts on the matches of Q. */
function counts(relation, contents) {
  const rows = conflictTable(grammarIn(contents, ['P', 'Q']), relation, meter);
  const ofPair = rows.filter(({ first, second }) => first === 'P' && second === 'Q');
  return Object.fromEntries(ofPair.map(({ kind, count }) => [kind, Number(count)]));
}

describe('cases worked by hand', () => {
  test.each([
    ['conflicts', '-a', 'a>b', {}, { 'delete-use': 2 }],
    ['conflicts', '-a', 'a>b', { semantics: 'dpo' }, {}],
    ['conflicts', '-a>b', 'a>b', { directed: false }, { 'delete-use': 2 }],
    ['conflicts', 'a b +a>b', '-a', {}, {}],
    ['conflicts', 'a b +a>b', '-a', { semantics: 'dpo' }, { 'produce-dangling': 2 }],
    ['dependencies', '+a', 'a b', {}, { 'produce-use': 2 }],
    ['dependencies', '+a', 'a>b', {}, {}],
    ['dependencies', '-a>b', '-a', { semantics: 'dpo' }, { 'remove-dangling': 2 }],
  ])('%s of %s with %s, %o', (relation, P, Q, theory, expected) => {
    expect(counts(relation, { rules: { P, Q }, ...theory })).toEqual(expected);
  });

  test('a guard gives the kinds of a forbidden pattern', () => {
    const simple = { graphs: { Double: 'a>b a>b' }, constraints: ['Double'] };
    const [link, unlink] = ['a b +a>b', '-a>b'];
    expect(counts('conflicts', { ...simple, rules: { P: link, Q: link } })).toEqual({ 'produce-forbid': 1 });
    expect(counts('dependencies', { ...simple, rules: { P: unlink, Q: link } })).toEqual({
      'delete-forbid': 1,
    });
  });
});

test('whenever a step takes an admissible match away or gives one, a case of that kind embeds there', () => {
  const kinds = Object.values(KINDS)
    .flatMap(Object.values)
    .filter((kind) => !kind.endsWith('require'));
  const check = (world, host) => {
    const compiler = new GrammarCompiler(
      workspace({ ...world, graphs: { ...world.graphs, X: host } }),
      meter,
    );
    const grammar = compiler.grammar();
    const X = compiler.sought('X');
    fc.pre(!breachIn(X, grammar.constraints, meter));
    const obstacleAt = (rule, match) => compile(rule, grammar, meter).obstacleAt(asHost(match.to), match);
    const admissible = (rule, graph) =>
      allInjections(inputOf(rule), graph).filter((match) => !obstacleAt(rule, match));

    for (const [{ rule: p }, { rule: q }] of grammar.rules.flatMap((a) => grammar.rules.map((b) => [a, b]))) {
      const steps = admissible(p, X)
        .slice(0, 3)
        .map((match) => derive(p, match));
      if (steps.length === 0) continue;
      for (const [relation, end, side] of [
        ['conflicts', 'before', 'match'],
        ['dependencies', 'after', 'comatch'],
      ]) {
        const cases = [];
        new PairAnalysis(p, q, grammar, meter).forEach(relation, (found) => cases.push(found));
        for (const step of steps) {
          for (const match of admissible(q, end === 'before' ? X : resultOf(step))) {
            const carried = carry(match, wholeStep(step), end);
            const obstacle = !carried.change && obstacleAt(q, carried.match);
            if (!carried.change && !obstacle) continue;
            const cause = carried.change ?? (obstacle.kind === 'dangling' ? 'dangling' : 'forbidden');
            for (const kind of kinds) often(0.005, kind, kind === KINDS[relation][cause]);
            const isListed = cases.some(
              (found) =>
                found.cause === cause &&
                embeds([
                  [found.step[side], step[side]],
                  [found.match, match],
                ]),
            );
            expect(isListed, KINDS[relation][cause]).toBe(true);
          }
        }
      }
    }
  };
  // Chance alone seldom gives these kinds.
  const rules = {
    Link: 'a b +a>b',
    Unlink: '-a>b',
    Delete: '-a',
    Mark: 'a:=A',
    Unmark: 'a:A=',
    Apart: 'a b !a>b',
  };
  const examples = [[{ semantics: 'dpo', rules }, 'a>b c d:A']];
  const worlds = fc.oneof({ arbitrary: generalWorlds, weight: 15 }, fc.constant(examples[0][0]));
  // With fewer runs, some kind of conflict is not met.
  fc.assert(fc.property(worlds, graphFigures(3, 3), check), { examples, numRuns: runs(200) });
}, 60_000);
