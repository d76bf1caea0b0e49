import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_CONDITION_DEPTH } from '@engine/limits';
import { isRefusal } from '@engine/refusal';
import { languageWorlds } from '@testing/languageWorlds';
import { figure, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { elementsOf, keyOf, keysOf, patternsIn, withoutPatterns } from '../figure/figure';
import { LETTERS } from '../figure/ids';
import { onlyForbids, overlaid, pathTo } from '../figure/patterns';
import { quantifierOf } from '../figure/quantifiers';
import { repaired } from '../figure/repair';
import { Translator } from '../figure/translation';
import { readWorkspace } from '../file/read';
import { writeWorkspace } from '../file/write';
import { conditionInWords } from '../text/conditionWords';
import { itemNamed, theoryOf } from '../workspace';
import { addConditionLine, isGroup, removeConditionLine, setNarrowing } from './conditionEdits';
import { toldApart } from './distinctIds';
import { extract, paste } from './copying';
import { addEdge, addVertex, forbid, remove, renameElement, reverse, setFate, setType } from './figureEdits';
import { withoutTypes } from './withoutTypes';
import { clone, merge } from './linkEdits';
import { reversed } from './reversal';
import { draftOf, hasBlanks, inForce, withLinesOf } from './ruleDraft';
import { setDraft, setFigure } from './workspaceEdits';

const SHIP = figure('o:Order !i:Item !o>i !?p:Payment !?p>i');
const edited = (draft, edit) => withLinesOf(draft, repaired(edit(draft)));
const words = (draft) => conditionInWords(inForce(draft), true).replaceAll('\u00a0', ' ');
const drawnIn = (draft, pattern, type) =>
  edited(draft, () => addVertex(draft, { x: 0, y: 0 }, { fate: 'forbid', pattern }, type, LETTERS)[0]);
const readBack = (saved) => readWorkspace(JSON.parse(writeWorkspace(saved))).workspace;

test('"for every" is in force only once both its lines are drawn', () => {
  const [blank, every] = addConditionLine(figure('o:Order'), 'every');
  const half = drawnIn(blank, every, 'Item');
  expect([words(blank), words(half)]).toEqual(['', '']);
  expect(words(drawnIn(half, every + 1, 'Payment'))).toBe('for every Item a, there is a Payment b');
});

test.each(['v:p', 'v:i'])('without %s, "for every" says nothing, and keeps its other line', (key) => {
  const draft = edited(SHIP, (rule) => remove(rule, new Set([key])));
  expect([words(draft), overlaid(draft).vertices.length]).toEqual(['', 2]);
});

test('the last alternative of "for every" leaves a blank line, and goes with that', () => {
  const { id } = patternsIn(SHIP)[1];
  const draft = removeConditionLine(SHIP, id);
  expect([words(draft), patternsIn(draft).length]).toEqual(['', 2]);
  expect(removeConditionLine(draft, id)).toEqual(withoutPatterns(SHIP));
});

test('a draft is not saved, and lapses when its rule is changed elsewhere', () => {
  const before = workspace({ rules: { p: 'a' } });
  const [{ key, figure: rule }] = before.items;
  const [draft] = addConditionLine(rule, 'some');
  const drafted = setDraft(before, key, draft);
  expect(draftOf(drafted.items[0])).toBe(draft);
  expect(writeWorkspace(drafted)).toBe(writeWorkspace(before));
  expect(draftOf(setFigure(drafted, key, SHIP).items[0])).toBe(SHIP);
});

test.each(['every', 'some'])('lines nest as deep as a file may: %s', (kind) => {
  const before = workspace({ rules: { p: '' } });
  let [draft, parent] = [before.items[0].figure, undefined];
  expect(() => {
    for (;;) {
      const [extended, id] = addConditionLine(draft, kind, parent);
      parent = kind === 'every' ? id + 1 : id;
      draft = drawnIn(drawnIn(extended, id, ''), parent, '');
    }
  }).toThrow(`at most ${MAX_CONDITION_DEPTH} patterns deep`);
  expect(words(readBack(setDraft(before, 0, draft)).items[0].figure)).toBe(words(draft));
});

test('a whole condition is pasted as a further one, and a part of it as a graph', () => {
  expect(words(paste(SHIP, extract(SHIP, keysOf(SHIP)), LETTERS)[0])).toBe(
    `${words(SHIP)}; and for every Item b of a, there is a Payment c of b`,
  );
  expect(elementsOf(extract(SHIP, new Set(['v:o', 'v:i']))).map(({ fate }) => fate)).toEqual([
    'keep',
    'keep',
    'keep',
  ]);
});

test('a nested condition is reversed with its rule, unless it speaks of what the rule changes', () => {
  const approach = { semantics: 'sqpo', matches: 'injective' };
  expect(words(reversed(figure('a +c !b !?a>b'), approach))).toBe(
    'for every vertex b, there is an edge a → b',
  );
  for (const rule of ['-a !b !?a>b', "a:*=Dog !a':Cat"])
    expect(() => reversed(figure(rule), approach)).toThrow('cannot be said of the result');
});

const pick = (list, n) => list[n % list.length];
const linesOf = (draft) => patternsIn(draft).filter((pattern) => !isGroup(pattern));
const enclosing = (draft, id) =>
  [draft, ...pathTo(draft, id).slice(0, -1)]
    .flatMap(({ vertices, edges }) => [...vertices, ...edges])
    .filter(({ fate, narrows, copyOf }) => fate !== 'create' && (narrows ?? copyOf) === undefined);

const ELEMENT_EDITS = [
  ...['keep', 'delete', 'create'].map((fate) => (draft, selection) => setFate(draft, selection, fate)),
  remove,
  reverse,
  merge,
  (draft, selection, line) => forbid(draft, selection, line ?? 1),
  (draft, selection, _, n) => setType(draft, selection, pick(['A', 'B', ''], n)),
  (draft, selection) => paste(draft, extract(draft, selection), LETTERS)[0],
  (draft, selection, pattern) =>
    paste(draft, overlaid(extract(draft, selection)), LETTERS, { fate: 'forbid', pattern })[0],
  (draft, _, pattern) => addVertex(draft, { x: 0, y: 0 }, { fate: 'forbid', pattern }, 'A', LETTERS)[0],
  (draft, _, pattern, n) => {
    const { vertices } = overlaid(draft);
    if (vertices.length === 0) return draft;
    return addEdge(
      draft,
      pick(vertices, n).id,
      pick(vertices, n >> 3).id,
      { fate: 'forbid', pattern },
      'r',
    )[0];
  },
  (draft, _, line, n) => {
    const element = line && pick(enclosing(draft, line), n);
    return element ? setNarrowing(draft, line, element, pick(['A', 'C', undefined], n >> 3)) : draft;
  },
  (draft, _, __, n) => {
    const vertex = pick(overlaid(draft).vertices, n);
    return vertex ? clone(draft, vertex.id, true)[0] : draft;
  },
].map(
  (edit) =>
    (draft, ...rest) =>
      edited(draft, () => edit(draft, ...rest)),
);

const LINE_EDITS = [
  (draft, _, line, n) =>
    addConditionLine(draft, pick(['no', 'some', 'every'], n), n % 2 ? line : undefined)[0],
  (draft, _, line) => (line ? removeConditionLine(draft, line) : draft),
];

const OTHER_EDITS = [
  (draft, _, __, n) => {
    const element = pick(elementsOf(overlaid(draft)), n);
    return element ? renameElement(draft, element, `new${n}`) : draft;
  },
  (draft) => toldApart([draft, draft])[1],
  (draft) => withoutTypes(inForce(draft)),
  (draft) => reversed(inForce(draft), { semantics: 'sqpo', matches: 'injective' }),
];

const quantifiersOf = (rule) =>
  new Map(patternsIn(rule).map((one) => [one.id, quantifierOf(one, pathTo(rule, one.id).length - 1)]));

test('after any edits a rule is read as it was written, and no line has changed its quantifier', () => {
  const edits = [...ELEMENT_EDITS, ...LINE_EDITS, ...OTHER_EDITS];
  const steps = fc.array(fc.tuple(fc.nat(edits.length - 1), fc.nat(2 ** 20), fc.nat(2 ** 10)), {
    minLength: 3,
    maxLength: 8,
  });
  const worlds = languageWorlds({ nesting: true, typeGraph: false, constraint: false });
  fc.assert(
    fc.property(worlds, fc.noBias(steps), ({ workspace: world }, gestures) => {
      const item = world.items.find(({ figure: rule }) => !onlyForbids(rule)) ?? itemNamed(world, 'A');
      let draft = item.figure;
      for (const [edit, bits, n] of gestures) {
        const shown = elementsOf(overlaid(draft));
        const selection = new Set(shown.filter((_, k) => (bits >> k) & (bits >> (k + 7)) & 1).map(keyOf));
        const before = quantifiersOf(draft);
        try {
          draft = edits[edit](draft, selection, pick(linesOf(draft), n)?.id, n);
        } catch (error) {
          if (!isRefusal(error)) throw error;
        }
        const saved = setDraft({ ...world, items: [item] }, item.key, draft);
        const [rule, read] = [saved, readBack(saved)].map(({ items }) => items[0].figure);
        const translator = new Translator(theoryOf(saved), [rule, read]);
        expect(translator.keyOf('rule', read)).toBe(translator.keyOf('rule', rule));
        expect(keysOf(draft).size).toBe(elementsOf(draft).length);
        expect(quantifiersOf(draft).size).toBe(patternsIn(draft).length);
        // A line inside "there is no" makes it "for every", which is what adding one there means.
        if (edits[edit] !== LINE_EDITS[0])
          for (const [id, quantifier] of quantifiersOf(rule))
            expect(quantifier).toBe(before.get(id) ?? quantifier);
        often(0.3, 'a nested condition', !onlyForbids(rule));
        often(0.2, 'a blank line', hasBlanks(draft));
      }
    }),
    { numRuns: runs(150) },
  );
});
