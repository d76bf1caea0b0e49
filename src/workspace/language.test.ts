import fc from 'fast-check';
import { expect, test } from 'vitest';
import { product } from '@engine/algebra/product';
import { represent } from '@engine/algebra/representation';
import { SumBuilder } from '@engine/algebra/sum';
import { keyGraphOf } from '@engine/ruleKeys/keyGraph';
import { compile } from '@engine/compile/compile';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { toGraph } from '@engine/graph/canonical/graphBuffer';
import { asHost } from '@engine/graph/matching';
import { choices } from '@engine/arrays';
import { normalForm } from '@engine/rewriting/conditions';
import { composeAdmissible } from '@engine/rewriting/composition';
import { Composites } from '@engine/fast/composites';
import { hasFlatCondition, matchesSets } from '@engine/rewriting/rule';
import { breachIn } from '@engine/rewriting/validity';
import { variantsOf } from '@engine/rewriting/variants';
import { decodeRule, ruleKey } from '@engine/ruleKeys/ruleKey';
import { languageWorlds } from '@testing/languageWorlds';
import { meter } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { observableOf } from './figure/sides';
import { asStart } from './figure/start';
import { graphJson, ruleJson, workspaceJson, writeWorkspace } from './file/write';
import { readWorkspace } from './file/read';
import { Calculator } from './notebook/calculator';
import { itemNamed } from './workspace';

const check = (count, property, worlds = languageWorlds()) =>
  fc.assert(fc.property(worlds, property), { numRuns: runs(count) });

function evaluator(workspace) {
  const calculator = new Calculator(workspace, meter);
  return (source) => calculator.evaluate(calculator.check(source)).sum;
}

/** The number of matches at which a rule's condition holds, straight from the words of the format. */
function countByDefinition(file, rule, graph) {
  const parents = (type) => file.typeGraph?.vertices.find((one) => one.type === type)?.extends ?? [];
  const isA = (type, wanted) => type === wanted || parents(type).some((parent) => isA(parent, wanted));
  const fits = ({ type = '', anyOf, anyBut }, { type: found = '' }) =>
    anyOf?.includes(found) ?? (anyBut ? !anyBut.includes(found) : isA(found, type));
  const extensions = ({ vertices = [], edges = [] }, match) => {
    const options = (list, all) =>
      list.map((one) => (match[one.id] ? [match[one.id]] : all).filter((image) => fits(one, image)));
    const elements = [...vertices, ...edges];
    return [...choices([...options(vertices, graph.vertices), ...options(edges, graph.edges)])]
      .map((images) => ({ ...match, ...Object.fromEntries(elements.map(({ id }, n) => [id, images[n]])) }))
      .filter((map) => {
        const joins = (image, from, to) => image.source === map[from].id && image.target === map[to].id;
        return (
          (file.matches === 'any' || new Set(Object.values(map)).size === Object.keys(map).length) &&
          edges.every(
            ({ id, source, target }) =>
              joins(map[id], source, target) || (!file.directed && joins(map[id], target, source)),
          )
        );
      });
  };
  const found = (pattern, match) =>
    extensions(pattern, match).filter(
      (map) =>
        !(pattern.forbid ?? []).some((inner) => found(inner, map) > 0) &&
        (pattern.require ?? []).every((entry) => [entry].flat().some((inner) => found(inner, map) > 0)),
    ).length;
  return found({ ...rule.input, forbid: rule.forbid, require: rule.require }, {});
}

test('sets of types and nested conditions match as the format says', () => {
  check(150, ({ file, workspace, hosts }) => {
    const { translator } = new Calculator(workspace, meter);
    for (const rule of file.rules.slice(0, 3)) {
      const observable = translator.ruleAsDrawn(observableOf(itemNamed(workspace, rule.name).figure));
      const compiled = compile(observable, { ...translator.theory, constraints: [] }, meter);
      for (const name of hosts) {
        const host = asStart(itemNamed(workspace, name).figure, workspace);
        const count = countByDefinition(file, rule, graphJson(host));
        expect(compiled.count(translator.graph(host)), `${rule.name} in ${name}`).toBe(BigInt(count));
        const isSelective =
          count > 0 && count < countByDefinition(file, { input: rule.input }, graphJson(host));
        often(
          0.15,
          'a nested condition that blocks some matches',
          isSelective && !hasFlatCondition(observable),
        );
        often(0.25, 'a set that matches', count > 0 && matchesSets(observable));
      }
    }
  });
});

test('guards block just the steps that lead to an invalid graph', () => {
  const worlds = fc.oneof(
    languageWorlds({ sets: true, typeGraph: true }),
    languageWorlds({ constraint: true }),
  );
  const property = ({ workspace, hosts }) => {
    const { translator } = new Calculator(workspace, meter);
    const { theory } = translator;
    const results = (rule, constraints, host) => {
      const [compiled, graphs] = [compile(rule, { ...theory, constraints }, meter), []];
      compiled.forEachMatch(
        asHost(host),
        (match) => void graphs.push(toGraph(compiled.resultAt(host, match))),
      );
      return graphs;
    };
    for (const [rule, name] of choices([['A', 'B', 'C'], hosts])) {
      const { figure } = itemNamed(workspace, rule);
      const host = translator.graph(asStart(itemNamed(workspace, name).figure, workspace));
      const all = results(translator.ruleAsDrawn(figure), [], host);
      const valid = all.filter((result) => !breachIn(result, theory.constraints, meter));
      expect(
        results(translator.rule(figure), theory.constraints, host).map(canonicalKey),
        `${rule} on ${name}`,
      ).toEqual(valid.map(canonicalKey));
      often(0.05, 'a guard that blocks some matches', valid.length > 0 && valid.length < all.length);
    }
  };
  check(120, property, worlds);
});

test('the terms of a product, saved as rules, do what its factors do in turn', () => {
  check(150, ({ workspace, hosts }) => {
    const calculator = new Calculator(workspace, meter);
    const terms = [...calculator.evaluate(calculator.check('B * A')).sum];
    const file = workspaceJson(workspace);
    const rules = terms.map(([key], n) => ({ name: `T${n}`, ...ruleJson(calculator.figure('rules', key)) }));
    const total = ['0 * A', ...terms.map(([, coefficient], n) => `${coefficient} * T${n}`)].join(' + ');
    const saved = JSON.stringify({ ...file, version: 3, rules: [...file.rules, ...rules] });
    const evaluate = evaluator(readWorkspace(JSON.parse(saved)).workspace);
    for (const name of hosts) {
      const inTurn = evaluate(`B (A |${name}>)`);
      expect(evaluate(`(${total}) |${name}>`), name).toEqual(inTurn);
      const decoded = terms.map(([key]) => decodeRule(key, workspace.directed));
      often(
        0.12,
        'a term with a nested condition, and a result',
        inTurn.size > 0 && !decoded.every(hasFlatCondition),
      );
      often(
        0.07,
        'several terms with sets, and a result',
        inTurn.size > 0 && decoded.filter(matchesSets).length > 1,
      );
    }
  });
});

test('both bracketings of three rules act alike', () => {
  check(60, ({ workspace, hosts }) => {
    const calculator = new Calculator(workspace, meter);
    const { theory } = calculator.translator;
    const evaluate = (source) => calculator.evaluate(calculator.check(source)).sum;
    const [A, B, C] = ['A', 'B', 'C'].map(evaluate);
    const times = (second, first) => product(second, first, theory, meter);
    const bracketings = [times(C, times(B, A)), times(times(C, B), A)];
    for (const name of hosts.slice(0, 2)) {
      const [state, inTurn] = [evaluate(`|${name}>`), evaluate(`C (B (A |${name}>))`)];
      for (const sum of bracketings) {
        const results = new SumBuilder(meter);
        for (const [key, coefficient] of sum)
          for (const [graph, count] of represent(decodeRule(key, theory.directed), state, theory, meter))
            results.addTerm(graph, coefficient * count);
        expect(results.sum, name).toEqual(inTurn);
      }
      const decoded = [...bracketings[0].keys()].map((key) => decodeRule(key, theory.directed));
      often(0.08, 'nested conditions, and a result', inTurn.size > 0 && !decoded.every(hasFlatCondition));
      often(0.08, 'sets, and a result', inTurn.size > 0 && decoded.some(matchesSets));
    }
  });
});

test('a key holds the whole rule, and the fast route gives the key of the literal one', () => {
  check(100, ({ workspace }) => {
    const { translator } = new Calculator(workspace, meter);
    const { theory } = translator;
    const [firsts, seconds] = ['A', 'B'].map((name) =>
      variantsOf(translator.rule(itemNamed(workspace, name).figure), theory, meter).map(({ rule }) =>
        normalForm(rule, theory.constraints, meter),
      ),
    );
    for (const [first, second] of choices([firsts.slice(0, 2), seconds.slice(0, 2)])) {
      const key = ruleKey(first);
      expect(ruleKey(decodeRule(key, theory.directed))).toBe(key);
      expect(ruleKey(translator.ruleAsDrawn(translator.ruleFigure(first)))).toBe(key);
      often(0.15, 'a nested condition', !hasFlatCondition(first));
      new Composites(second, first, theory, meter).forEach((found, match) => {
        expect(canonicalKey(keyGraphOf(composeAdmissible(second, match, first, theory).composite))).toBe(
          found,
        );
      });
    }
  });
});

test('a file is written again as it was written', () => {
  check(100, ({ workspace }) => {
    const text = writeWorkspace(workspace);
    const again = readWorkspace(JSON.parse(text));
    expect(writeWorkspace(again.workspace)).toBe(text);
    often(0.3, 'a required pattern', text.includes('"require"'));
    often(0.3, 'a set', text.includes('"anyOf"'));
  });
});
