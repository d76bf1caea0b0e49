import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ruleFigures, settings } from '@testing/arbitraries';
import { graph, meter, translator } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { extensionOf } from '../graph/graph';
import { compose } from '../rewriting/composition';
import { guarded } from '../rewriting/conditions';
import { forEachOverlap } from '../rewriting/overlaps';
import { hasConditions, inputOf, ruleOf } from '../rewriting/rule';
import { decodeRule, ruleKey } from '../ruleKeys/ruleKey';
import { Composites } from './composites';

const types = fc.constantFrom(0, 0, 0, 1);
const allAdded = fc.record({
  vertices: fc.array(types, { maxLength: 2 }),
  edges: fc.array(fc.tuple(fc.nat(9), fc.nat(9), types), { maxLength: 3 }),
});

function extended(base, { vertices, edges }) {
  const pattern = extensionOf(base);
  for (const type of vertices) pattern.addVertex(type);
  const size = pattern.vertexTypes.length;
  if (size > 0) for (const [from, to, type] of edges) pattern.addEdge(from % size, to % size, type);
  return pattern;
}

const CONSTRAINTS = ['a>b a>b', 'a>a', 'a>b b>c', 'a>b c>b', 'a:A b:A', 'a>b c>d'];

/** Two linear rules with their guards, and with patterns of up to two vertices and three edges. */
const guardedPairs = fc
  .tuple(
    settings,
    fc.oneof(fc.constant([]), fc.subarray(CONSTRAINTS, { minLength: 1, maxLength: 2 })),
    fc.array(fc.tuple(ruleFigures(3, 2), fc.array(allAdded, { maxLength: 2 })), {
      minLength: 2,
      maxLength: 2,
    }),
  )
  .map(([{ directed, semantics }, texts, seeds]) => {
    const constraints = texts.map((text) => ({ name: text, graph: graph(text, directed) }));
    const rules = seeds.map(([drawn, patterns]) => {
      const span = translator(directed).rule(drawn);
      const forbidden = patterns.map((added) => extended(inputOf(span), added));
      return guarded(ruleOf(span, forbidden), constraints, meter);
    });
    return { theory: { directed, semantics, constraints }, rules };
  });

test('at each overlap, the fast route admits and inherits what the literal one does', () => {
  fc.assert(
    fc.property(guardedPairs, ({ theory, rules: [second, first] }) => {
      const composites = new Composites(second, first, theory, meter);
      forEachOverlap(second, first, meter, (overlap) => {
        const literal = compose(second, overlap, first, theory)?.composite;
        const fast = composites.admits(overlap) ? canonicalKey(composites.keyGraphAt(overlap)) : undefined;
        often(0.2, 'an overlap that is rejected', !literal);
        often(0.2, 'a composite with patterns', literal && hasConditions(literal));
        expect(fast).toBe(literal && ruleKey(literal, theory.constraints));
      });
    }),
    { numRuns: runs(500) },
  );
});

test('a key spells out its rule, with patterns of every form', () => {
  fc.assert(
    fc.property(guardedPairs, ({ theory, rules: [rule] }) => {
      often(0.3, 'a rule with patterns', hasConditions(rule));
      const key = ruleKey(rule);
      expect(ruleKey(decodeRule(key, theory.directed))).toBe(key);
    }),
  );
});
