import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { isRefusal } from '@engine/refusal';
import { languageWorlds } from '@testing/languageWorlds';
import { figure, meter, workspace } from '@testing/notation';
import { allRows, pairOf, productOf } from '@testing/products';
import { often, runs } from '@testing/properties';
import { isEmpty } from '@workspace/figure/figure';
import { onlyForbids, withGuardsFolded } from '@workspace/figure/patterns';
import { asStart } from '@workspace/figure/start';
import { hasTypeSets } from '@workspace/figure/types';
import { Calculator } from '@workspace/notebook/calculator';
import { idsMade } from '@workspace/sequence';
import { itemNamed, theoryOf } from '@workspace/workspace';
import { originsOf } from './algebra/origins';
import { termFigures } from './algebra/termFigures';
import { Application } from './apply/application';
import { comparisonAt } from './apply/comparison';
import { conditionFindings } from './apply/conditionFindings';
import { matchCounts } from './apply/matchCount';
import { retrace } from './apply/retrace';
import { whyNoMatch } from './apply/whyNoMatch';
import { fold, split } from './compose/concurrency';
import { countOverlapsOf } from './compose/overlapCount';
import { RuleTriple } from './compose/ruleTriple';
import { withoutGuards } from './constraints/guards';
import { compositionSquare, derivationSquare } from './squares/diagramSquare';
import { sideOf } from '@workspace/figure/sides';

// The answers of Apply and Compose, for rules with sets of types and nested conditions, against those of the engine.

function check(count, property) {
  fc.assert(
    fc.property(languageWorlds(), fc.nat(), ({ workspace, hosts }, choice) => {
      const calculator = new Calculator(workspace, meter);
      const { translator } = calculator;
      const [A, B, C] = ['A', 'B', 'C'].map((name) => itemNamed(workspace, name).figure);
      property({
        ...{ workspace, calculator, translator, A, B, C, theory: theoryOf(workspace) },
        hosts: hosts.map((name) => [name, asStart(itemNamed(workspace, name).figure, workspace)]),
        evaluate: (source) => calculator.evaluate(calculator.check(source)).sum,
        keyOf: (graph) => canonicalKey(translator.graph(graph)),
        pick: (list) => list[choice % list.length],
      });
    }),
    { numRuns: runs(count) },
  );
}

const tallied = (pairs) =>
  pairs.reduce((sum, [key, count]) => sum.set(key, (sum.get(key) ?? 0n) + count), new Map());

const admitted = (question) =>
  allRows(new Application(question, meter).matches()).filter(({ isBlocked }) => !isBlocked);

/** A square has no sets of types, or is refused in words. */
function expectSquare(open) {
  try {
    expect(Object.values(open().corners).some(hasTypeSets)).toBe(false);
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
}

test('Apply draws the results that the engine gives, and says why a match is blocked', () => {
  check(80, ({ theory, A, hosts, evaluate, keyOf, pick }) => {
    for (const [name, host] of hosts.slice(0, 3)) {
      const question = { ...theory, rule: A, host };
      const application = new Application(question, meter);
      const matches = allRows(application.matches());
      const scenes = matches.map(({ mapping }) => application.scene(mapping));
      const results = scenes.filter(({ obstacle }) => !obstacle).map(({ result }) => [keyOf(result), 1n]);
      const expected = evaluate(`A |${name}>`);
      expect(tallied(results)).toEqual(expected);
      expect(
        tallied(allRows(application.results()).map((term) => [keyOf(term.figure), term.matches])),
      ).toEqual(expected);
      expect(matchCounts(theory, [A], host)[0].count).toBe(BigInt(results.length));
      for (const { change, obstacle, breach } of scenes) {
        expect(hasTypeSets(change)).toBe(false);
        expect(breach !== undefined).toBe(obstacle?.kind === 'guard');
      }
      scenes.forEach(({ obstacle: { kind } = {} }, n) => {
        const lines = conditionFindings(question, matches[n].mapping, meter);
        if (kind !== 'identification')
          expect(lines.some(({ verdict }) => verdict !== 'holds')).toBe(
            kind === 'unmet' || kind === 'forbidden',
          );
      });
      const reason = whyNoMatch(question, meter);
      expect(reason === undefined).toBe(results.length > 0);
      if (reason) expect(reason.faults.join()).toMatch(/^[A-Za-z]/);
      expect(JSON.stringify([reason?.faults, matches.map(({ note }) => note)])).not.toMatch(
        /anyOf|anyBut|undefined|nothing/,
      );
      often(0.2, 'a result by a rule with sets', results.length > 0 && hasTypeSets(A));
      often(0.1, 'a nested condition that blocks', !onlyForbids(A) && results.length < matches.length);
      if (matches.length === 0) continue;
      const { mapping, isBlocked } = pick(matches);
      const outcome = comparisonAt(question, mapping, meter).outcomes.find(
        (one) => one.semantics === theory.semantics,
      );
      expect(outcome.isStep).toBe(!isBlocked);
      expectSquare(() =>
        derivationSquare(question, mapping, ['context', 'input', 'host', 'hostContext'], meter),
      );
    }
  });
});

test('a trace is made again, fused into one step, and split', () => {
  check(80, ({ theory, A, B, C, hosts, keyOf, pick }) => {
    const [, start] = pick(hosts);
    const [steps, moves] = [[], []];
    let host = start;
    for (const rule of [A, B, C]) {
      const question = { ...theory, rule, host };
      const match = pick(admitted(question))?.mapping;
      if (!match) continue;
      const { result } = new Application(question, meter).scene(match);
      const named = (list) =>
        sideOf(rule, 'input')[list].map(({ id }, n) => [id, host[list][match[list][n]].id]);
      moves.push({
        match: { vertices: named('vertices'), edges: named('edges') },
        made: idsMade(host, result),
      });
      steps.push({ rule, match });
      host = result;
    }
    often(0.2, 'several steps', steps.length > 1);
    if (steps.length < 2) return;
    const again = retrace({ ...theory, start, moves, rules: steps.map(({ rule }) => rule) }, meter);
    expect(again.obstacle).toBeUndefined();
    expect(again.steps.at(-1).result).toEqual(host);
    const { whole } = fold({ ...theory, start, steps }, meter);
    expect(whole.obstacle).toBeUndefined();
    expect(keyOf(whole.result)).toBe(keyOf(host));

    const question = { ...theory, first: steps[0].rule, second: steps[1].rule };
    for (const { figure, sample } of allRows(productOf(question).terms()).slice(0, 6)) {
      const match = pick(admitted({ ...theory, rule: figure, host: start }))?.mapping;
      if (!match) continue;
      const { result } = new Application({ ...theory, rule: figure, host: start }, meter).scene(match);
      const inTurn = split(question, sample.mapping, start, match, meter).steps;
      expect(inTurn.map(({ obstacle }) => obstacle)).toEqual([undefined, undefined]);
      expect(keyOf(inTurn[1].result)).toBe(keyOf(result));
    }
  });
});

test('the terms of Compose do what its rules do in turn, and it has a reason for each overlap that it rejects', () => {
  check(80, ({ workspace, calculator, translator, theory, A, B, hosts, evaluate, keyOf, pick }) => {
    const question = { ...theory, second: B, first: A };
    const product = productOf(question);
    const { piles, struck, inClasses } = countOverlapsOf(product);
    fc.pre(!inClasses);
    const results = (rule, host, factor = 1n) =>
      allRows(new Application({ ...theory, rule, host }, meter).results()).map((term) => [
        keyOf(term.figure),
        factor * term.matches,
      ]);
    for (const [name, host] of hosts.slice(0, 2))
      expect(tallied(piles.flatMap(({ term }) => results(term.figure, host, term.matches)))).toEqual(
        evaluate(`B (A |${name}>)`),
      );
    for (const { term, overlaps } of piles)
      for (const { mapping } of overlaps) expect(product.judge(mapping).scene.term.key).toBe(term.key);
    for (const { scene } of struck) {
      const { term, offending, clashing, obstacle, breach, parallels, contradiction } = scene;
      expect(term).toBeUndefined();
      expect(
        !isEmpty(offending) || (clashing ?? obstacle ?? breach ?? parallels ?? contradiction?.[0]),
      ).toBeTruthy();
      often(0.02, 'a contradiction', contradiction);
    }
    often(
      0.1,
      'a set that gluing narrows',
      piles.some(({ overlaps }) => overlaps[0].scene.narrowings.length > 0),
    );
    if (piles.length === 0) return;

    const { figure, sample } = pick(piles).term;
    const key = pick([...evaluate('B * A').keys()]);
    const overlap = key && originsOf({ workspace, source: 'B * A' }, key, meter).products.at(0)?.overlap;
    // Rarely, Compose puts a nested condition in a way of its own, and the line's term has no link.
    if (key && [A, B].every(onlyForbids) && theory.constraints.length === 0 && !theory.typeGraph)
      expect(overlap).toBeDefined();
    often(0.4, 'a term of the line with its overlap', overlap);
    if (overlap) {
      const [, host] = pick(hosts);
      expect(tallied(results(product.composite(overlap.mapping).figure, host))).toEqual(
        tallied(results(calculator.figure('rules', key), host)),
      );
    }
    const commutator = calculator.check('[B, A]');
    const value = calculator.evaluate(commutator);
    const draw = termFigures(commutator, value, calculator, meter);
    for (const one of value.sum.keys()) expect(translator.keyOf('rule', draw(one))).toBe(one);
    expectSquare(() =>
      compositionSquare(
        question,
        sample.mapping,
        ['secondInput', 'overlap', 'firstOutput', 'between'],
        meter,
      ),
    );

    const unconstrained = productOf({ ...question, constraints: [] }).scene(sample.mapping).term.figure;
    const saved = withoutGuards(theory, figure, withGuardsFolded(unconstrained), meter);
    for (const [, host] of hosts.slice(0, 2))
      expect(tallied(results(saved, host))).toEqual(tallied(results(figure, host)));
  });
});

test('the two bracketings pair their gluings, but for those whose condition never holds', () => {
  check(60, ({ theory, A, B, C, hosts, pick }) => {
    const triple = new RuleTriple({ ...theory, third: C, second: B, first: A }, meter);
    const [left, right] = ['left', 'right'].map((side) => triple.product(side));
    fc.pre(left.summary.pairs < 60n);
    const { reworded, unpaired } = triple.difference();
    expect(Number(left.summary.pairs) - unpaired.left).toBe(Number(right.summary.pairs) - unpaired.right);
    const differ = left.summary.signature !== right.summary.signature;
    if (differ) expect(reworded + unpaired.left + unpaired.right).toBeGreaterThan(0);
    often(0.3, 'several gluings', left.summary.pairs > 1n);
    for (const [side, listing] of Object.entries({ left, right })) {
      const terms = differ ? allRows(listing) : (pick(allRows(listing)) ?? []);
      for (const term of [terms].flat()) {
        const [{ otherTerm }] = triple.gluingsOfTerm(side, term).rows(0, 1);
        if (!otherTerm) continue;
        const count = (rule, host) => (rule === 'none' ? 0n : matchCounts(theory, [rule], host)[0].count);
        for (const [, host] of hosts) expect(count(otherTerm, host)).toBe(count(term.figure, host));
      }
    }
  });
});

test('a rule whose input has a type that the type graph lacks has no terms, and its overlaps say why', () => {
  const typeGraph = { vertices: [{ type: 'Cat' }], edges: [] };
  const { admissible, struck } = countOverlapsOf(pairOf('x:Cat', 'a', { typeGraph }));
  expect(admissible).toBe(0n);
  expect(struck.map(({ scene }) => scene.breach.constraint)).toEqual(['a vertex without a type']);
});

test('the bracketings may put a condition in different ways, and only one may see that it never holds', () => {
  const [first, second, third] = ['a !b !?b>b', '-a !?b !?!b>b', 'a c !b !a>b'].map(figure);
  const triple = new RuleTriple({ ...theoryOf(workspace({})), first, second, third }, meter);
  expect(triple.difference()).toEqual({ reworded: 3, unpaired: { left: 1, right: 0 } });
  const others = allRows(triple.product('left')).flatMap((term) =>
    allRows(triple.gluingsOfTerm('left', term)),
  );
  expect(others.map(({ otherTerm }) => otherTerm === 'none').sort()).toEqual([false, false, false, true]);
  expect(others.every(({ otherTerm }) => otherTerm)).toBe(true);
});
