import { expect, test } from 'vitest';
import { drawRule } from '@drawing/pictures/ruleDrawing';
import { movementBetween } from '@drawing/story/movement';
import { TIGHT } from '@drawing/story/panels';
import { stagesOf } from '@drawing/story/stage';
import { drawStory } from '@drawing/story/storyDrawing';
import { storyStrip } from '@drawing/story/strip';
import { toSvg } from '@drawing/writers/svg';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { meter } from '@testing/notation';
import { allRows, forAllProducts, pairOf } from '@testing/products';
import { often } from '@testing/properties';
import { isomorphismBetween } from '@worker/naming/isomorphism';
import { elementsOf, filterElements, isEdge, keyOf } from '@workspace/figure/figure';
import { withGuardsFolded } from '@workspace/figure/patterns';
import { sideOf } from '@workspace/figure/sides';
import { highlightsOf, plainText } from '@workspace/text/sentence';
import { diagramSteps } from '../composition/captions';
import { compositionDiagram } from '../composition/compositionDiagram';
import { compositionStory } from './compositionStory';

const NAMES = { first: 'P', second: 'Q' };
const spaced = (text) => text.replaceAll('\u00a0', ' ');

/** The story of one overlap, as the page tells it on a canvas. */
function tell(pair, mapping, { width = 1100, names = NAMES } = {}) {
  const { theory } = pair.translator;
  const viewing = { directed: theory.directed, colours: new Map(), loopsAsLabels: false, mirrored: false };
  const scene = pair.scene(mapping);
  const terms = allRows(pair.terms());
  const term = terms.find(({ key }) => key === scene.term?.key);
  const place = term && {
    ...term,
    number: terms.indexOf(term) + 1,
    isomorphism: isomorphismBetween(scene.term.figure, term.figure, pair.translator, meter),
  };
  const steps = compositionStory(scene, names, theory, place);
  const stages = stagesOf(steps, drawStory(steps, viewing), { width, height: 450 }, false);
  const frame = (step, progress) =>
    movementBetween(stages[step], stages[step + 1], steps[step].moves)(progress);
  return { scene, term, steps, frame, viewing };
}

/** Reads a caption as a student does, and compares that with the elements that are lit. */
function expectToName(sentence, lit) {
  const text = spaced(plainText(sentence)).replace(/\S+ (onto|as) /g, '');
  if (/\d more/.test(text)) return;
  const [NAME, EDGE] = [/[vx]\d[^\s,.]*/g, /([vx]\d[^\s,.]*|\b[a-z]\b) [→–] ([vx]\d[^\s,.]*|[a-z]\b)/g];
  const edges = [...text.matchAll(EDGE)].map(([, source, target]) => [source, target]);
  const vertices = text.replace(EDGE, '').match(NAME) ?? [];
  expect(new Set(edges.map((ends) => ends.sort().join()))).toEqual(
    new Set(lit.filter(isEdge).map(({ source, target }) => [source, target].sort().join())),
  );
  // The vertices that a guard adds have letters, which cannot be told from words.
  const isTold = (name) => /^[vx]\d/.test(name);
  expect(new Set(vertices.filter(isTold))).toEqual(
    new Set(
      lit
        .filter((element) => !isEdge(element))
        .map(({ id }) => id)
        .filter(isTold),
    ),
  );
}

/** The last frame of a story is its term, as the sum draws it. */
function expectToEndAsItsTerm({ pair, term, steps, frame, viewing }) {
  if (!term) return expect(steps.at(-1).title).toBe('Rejected');
  const panels = frame(steps.length - 1, 1).flatMap((layer) => layer.panels);
  expect(
    new Map(panels.filter(({ id }) => id.startsWith('composite')).map(({ id, drawing }) => [id, drawing])),
  ).toEqual(
    new Map(
      drawRule(withGuardsFolded(term.figure), viewing, false, TIGHT).sides.map(
        ({ side, pattern, drawing }) => [
          pattern ? `composite pattern ${pattern}` : `composite ${side}`,
          drawing,
        ],
      ),
    ),
  );
  expect(pair.keyOf(steps.at(-1).graphs[0].figure)).toBe(term.key);
}

/** Rewinding ends at the input of the term, and running at its output. */
function expectToReachBothSides({ pair, term, steps }) {
  if (!term) return;
  const keyOfGraph = (graph) => canonicalKey(pair.translator.graph(graph));
  for (const [moment, side] of [
    ['before', 'input'],
    ['after', 'output'],
  ]) {
    const step = steps.findLast(({ lit }) => lit[0] === moment);
    const { figure, faint } = (step ?? steps.findLast(({ graphs }) => graphs.length === 3)).graphs.find(
      ({ id }) => id === (step ? moment : 'between'),
    );
    const isGone = (key) => faint?.has(key) || (step && highlightsOf(step.sentence).get(key) === 'silent');
    expect(keyOfGraph(filterElements(figure, (element) => !isGone(keyOf(element))))).toBe(
      keyOfGraph(sideOf(term.figure, side)),
    );
  }
}

/** Each step of a story marks just the elements that its one sentence names. */
function expectStoryToMark({ steps, frame }) {
  steps.forEach(({ title, sentence, graphs }, step) => {
    const panels = frame(step, 1).flatMap((layer) => layer.panels);
    const lit = graphs.flatMap(({ id, figure }) => {
      const own = panels.filter((panel) => panel.id.split(' ')[0] === id && panel.highlights);
      const keys = own.flatMap(({ drawing, highlights }) =>
        [...drawing.vertices, ...drawing.edges].map(({ key }) => key).filter((key) => highlights.has(key)),
      );
      return figure ? elementsOf(figure).filter((element) => keys.includes(keyOf(element))) : [];
    });
    expectToName(sentence, lit);
    expect(plainText(sentence)).toMatch(/^[^.]+\.$/);
    if (!['Overlap', 'Glue', 'Composite', 'Into the sum'].includes(title)) expect(lit).not.toEqual([]);
  });
}

/** So does each step of the diagram. */
function expectDiagramToMark({ pair, scene }) {
  const { theory } = pair.translator;
  const steps = diagramSteps(scene, NAMES, theory);
  steps.forEach(({ title, sentence }, step) => {
    const { objects } = compositionDiagram(scene, NAMES, theory.semantics, steps, step);
    const shown = objects
      .filter(({ highlights }) => highlights)
      .flatMap(({ figure, highlights }) =>
        elementsOf(figure)
          .map(keyOf)
          .filter((key) => highlights.has(key)),
      );
    expect(new Set(shown), title).toEqual(new Set(highlightsOf(sentence).keys()));
    expect(plainText(sentence)).toMatch(/^[^.]+\.$/);
  });
}

// Telling a story costs far more than checking it, so each is told once.
test('the story of a random overlap, admissible or rejected, leads to its term and marks what it names', () => {
  forAllProducts(({ pair, product, pick }) => {
    const term = pick(allRows(product));
    const overlaps = [
      term && pick(allRows(pair.matchesOfTerm(term.key, false))),
      pick(allRows(pair.rejected(product.summary.rejected))),
    ];
    often(0.1, 'a rejected overlap', overlaps[1]);
    for (const { mapping } of overlaps.filter(Boolean)) {
      const story = { pair, ...tell(pair, mapping) };
      expectToEndAsItsTerm(story);
      expectToReachBothSides(story);
      expectStoryToMark(story);
      expectDiagramToMark(story);
    }
  });
});

test('every movement can be drawn halfway, on a phone too, and the strip can be written', () => {
  forAllProducts(({ pair, product, pick }) => {
    const term = pick(allRows(product));
    often(0.05, 'several terms', product.count > 1);
    if (!term) return;
    const { steps, frame, viewing } = tell(pair, pick(allRows(pair.matchesOfTerm(term.key, false))).mapping, {
      width: pick([370, 1100]),
    });
    expect(JSON.stringify(steps.map((_, step) => frame(step, 0.3)))).not.toMatch(/NaN|null/);
    expect(toSvg(storyStrip(steps, viewing))).not.toMatch(/NaN|Infinity/);
  });
});

const SPLIT = 'a@0,0 b@2,0 +m@1,1 -a>b +a>m +m>b';
const SMOOTH = 'x@0,0 -y@1,0 z@2,0 -x>y -y>z +x>z';
const captions = (pair, vertices) =>
  tell(pair, { vertices, edges: [-1, -1] }, { names: { first: 'Split', second: 'Smooth' } }).steps.map(
    ({ sentence }) => spaced(plainText(sentence)),
  );

test('the edge to the new vertex goes silently, in a step of its own, when its other end is smoothed away', () => {
  expect(captions(pairOf(SMOOTH, SPLIT), [-1, 0, -1])).toEqual([
    'Of what Split leaves, Smooth uses the vertex a.',
    'Gluing y onto a gives the moment in between.',
    'Run backwards, Split takes away the vertex m and the edges a → m and m → b.',
    'What Split deletes comes back: the edge a → b.',
    'Run forwards, Smooth deletes the vertex a and the edges x → a and a → z.',
    'The edge a → m has lost an end, and goes silently.',
    'Smooth creates the edge x → z.',
    'Before and after make one rule, which does the work of both.',
    'It alone makes term 9 of the sum.',
  ]);
});

test.each([
  [{}, [2, -1, -1], 'The edge m → y would be older than the vertex m, which Split creates.'],
  [{ semantics: 'dpo' }, [-1, 0, -1], 'The edge a → m would lose an end, which DPO does not allow.'],
])('a rejected story ends where it fails (%j)', (contents, vertices, last) => {
  expect(captions(pairOf(SMOOTH, SPLIT, contents), vertices).at(-1)).toBe(last);
});
