import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graph, meter, workspace } from '@testing/notation';
import { often } from '@testing/properties';
import { GrammarCompiler } from '@workspace/grammar/grammarCompiler';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { memoised } from '../memo';
import { Exploration } from './exploration';
import { successorsIn } from './grammar';
import { LookAhead } from './lookAhead';

const grammar = new GrammarCompiler(workspace({ rules: { Link: 'a b +a>b !a>b' } }), meter).grammar();
const [derive, known] = [successorsIn(grammar, meter), new Map()];
const successors = (key) => memoised(known, key, () => derive(key));
const start = canonicalKey(graph('a b c d'));

/** Answers a batch only when `readiness` says so. */
function thread(readiness) {
  const sent = [];
  return {
    send: (keys) => sent.push(keys),
    receive: () => (sent.length > 0 && readiness() ? sent.shift().map(successors) : undefined),
  };
}

function explored(own, threads, batchSize) {
  const lookAhead = new LookAhead(own, threads, batchSize);
  const space = new Exploration([start], () => lookAhead.successorsOf(space.expanded - 1, space.keys), 1000);
  return space.finish();
}

test('threads change no result, however late they answer', () => {
  const { keys, transitions } = new Exploration([start], successors, 1000).finish();
  const rhythms = fc.array(fc.array(fc.boolean(), { minLength: 1 }), { maxLength: 3 });
  fc.assert(
    fc.property(rhythms, fc.integer({ min: 1, max: 9 }), (patterns, batchSize) => {
      often(0.3, 'a late answer', patterns.flat().includes(false));
      let turn = 0;
      const threads = patterns.map((pattern) => thread(() => pattern[turn++ % pattern.length]));
      expect(explored(successors, threads, batchSize)).toMatchObject({ keys, transitions });
    }),
  );
});

test('a prompt thread takes most of the work', () => {
  let own = 0;
  const counting = (key) => (own++, successors(key));
  expect(explored(counting, [thread(() => true)], 2).keys).toHaveLength(218);
  expect(own).toBeLessThan(218 / 2);
});
