import fc from 'fast-check';
import { expect, test } from 'vitest';
import { approachWorlds, graphFigures, ruleFigures, settings } from '@testing/arbitraries';
import { languageWorlds } from '@testing/languageWorlds';
import { graph, meter, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { asStart } from '@workspace/figure/start';
import { Translator } from '@workspace/figure/translation';
import { itemNamed, theoryOf } from '@workspace/workspace';
import { range } from '../arrays';
import { compile } from '../compile/compile';
import { asHost } from '../graph/matching';
import { withAnyMatches } from '../rewriting/rule';
import { countMorphisms } from './morphismCount';

/** Checks the count against a visit to each match, and tells how many candidates were admitted and how many not. */
function compared(rule, theory, host) {
  const compiled = compile(withAnyMatches(rule), theory, meter);
  const seen = { admitted: 0n, blocked: 0n };
  compiled.forEachCandidate(asHost(host), (match) => {
    seen[compiled.admits(asHost(host), match) ? 'admitted' : 'blocked']++;
  });
  expect(compiled.count(host)).toBe(seen.admitted);
  return seen;
}

test('the walks of forty steps in a complete graph are counted exactly', () => {
  const walk = graph(
    range(40)
      .map((n) => `v${n}>v${n + 1}`)
      .join(' '),
  );
  const complete = graph(
    range(36)
      .map((n) => `v${n % 6}>v${Math.floor(n / 6)}`)
      .join(' '),
  );
  expect(countMorphisms(walk, complete, meter)).toBe(6n ** 41n);
});

test('a rule without conditions has as many matches as a search finds', () => {
  const rules = fc.oneof(ruleFigures(4, 4), graphFigures(5, 6));
  fc.assert(
    fc.property(settings, fc.boolean(), rules, graphFigures(3, 6), (setting, isSpo, drawn, drawnHost) => {
      const translator = new Translator(isSpo ? { ...setting, semantics: 'spo' } : setting, [
        drawn,
        drawnHost,
      ]);
      const { admitted, blocked } = compared(
        translator.rule(drawn),
        translator.theory,
        translator.graph(drawnHost),
      );
      often(0.15, 'several matches', admitted > 1n);
      often(0.02, 'a blocked match', blocked > 0n);
    }),
    { numRuns: runs(400) },
  );
});

test('so has a rule that clones or merges, or has sets of types', () => {
  const worlds = fc.oneof(
    approachWorlds.map((world) => ({ workspace: workspace(world), hosts: ['X'] })),
    languageWorlds({ nesting: false, typeGraph: false, constraint: false }),
  );
  fc.assert(
    fc.property(worlds, ({ workspace: opened, hosts }) => {
      const translator = new Translator(
        { ...theoryOf(opened), matches: 'any' },
        opened.items.map(({ figure }) => figure),
      );
      const host = translator.graph(asStart(itemNamed(opened, hosts[0]).figure, opened));
      const { admitted, blocked } = compared(
        translator.rule(itemNamed(opened, 'A').figure),
        translator.theory,
        host,
      );
      often(0.15, 'several matches', admitted > 1n);
      often(0.05, 'a blocked match', blocked > 0n);
    }),
    { numRuns: runs(200) },
  );
});
