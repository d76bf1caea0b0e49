import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generalWorlds } from '@testing/arbitraries';
import { figure, meter } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { Application } from '@worker/apply/application';
import { elementsOf, figureClones, figureMerges, keyOf, keysOf } from '@workspace/figure/figure';
import { highlightsOf, plainText } from '@workspace/text/sentence';
import { captionOf } from './captions';
import { derivationDiagram } from './derivationDiagram';
import { framesOf } from './frames';
import { placeOfNumber, stepsOf } from './steps';

/** The first match and the last, which is blocked if any is. */
function scenesOf(theory, rule, host) {
  const application = new Application({ ...theory, rule, host }, meter);
  const { count, rows } = application.matches();
  return [...rows(0, 1), ...rows(Math.max(1, count - 1), count)].map(({ mapping }) =>
    application.scene(mapping),
  );
}

function forAllScenes(check) {
  fc.assert(
    fc.property(generalWorlds, ({ directed, semantics, constraints, rules, graphs }) => {
      const theory = {
        directed,
        semantics,
        constraints: constraints.map((name) => ({ name, figure: graphs[name] })),
      };
      const scenes = Object.values(rules).flatMap((rule) => [...scenesOf(theory, rule, graphs.X)]);
      often(0.5, 'a step', scenes.length > 0);
      for (const scene of scenes) check(scene, theory);
    }),
    { numRuns: runs(50) },
  );
}

/** What is on the canvas at the end of a step. */
function canvasAt(scene, step) {
  const { figure, appearanceOf } = framesOf(scene)({ step, progress: 1 });
  return elementsOf(figure)
    .map((element) => ({ ...element, key: keyOf(element), ...appearanceOf(element) }))
    .filter(({ opacity }) => opacity !== 0);
}

test('a step highlights just what its sentence names, on the canvas and in the diagram', () => {
  forAllScenes((scene, theory) =>
    stepsOf(scene).forEach((step, n) => {
      const named = highlightsOf(captionOf(step, scene, 'p', theory).sentence);
      const lit = canvasAt(scene, n).filter(({ halo }) => halo > 0);
      // Merged elements are one by the end of their step.
      const merged =
        step.name === 'merge' ? elementsOf(step.elements).filter(({ mergedInto }) => mergedInto) : [];
      expect(
        new Map([
          ...lit.map(({ key, highlight }) => [key, highlight]),
          ...merged.map((element) => [keyOf(element), 'change']),
        ]),
      ).toEqual(named);

      const inDiagram = derivationDiagram(scene, n, theory.semantics).objects.flatMap(
        ({ figure, highlights = [], step: appearsIn }) =>
          figure && appearsIn <= n ? [...highlights].filter(([key]) => keysOf(figure).has(key)) : [],
      );
      expect(new Map(inDiagram)).toEqual(named);
    }),
  );
});

test('each step between the match and the end changes the canvas, which ends as the result', () => {
  forAllScenes((scene) => {
    const steps = stepsOf(scene);
    const graphs = steps.map((_, n) =>
      canvasAt(scene, n)
        .filter(({ fate, look }) => fate !== 'delete' || look === 'keep')
        .map(({ key, type }) => `${key}:${type}`)
        .sort(),
    );
    for (let n = 1; n < steps.length - 1; n++) expect(graphs[n]).not.toEqual(graphs[n - 1]);
    if (scene.obstacle && !scene.breach) return;
    expect(graphs.at(-1)).toEqual(
      elementsOf(scene.result)
        .map((element) => `${keyOf(element)}:${element.type}`)
        .sort(),
    );
  });
});

test("a lesson's number counts the steps that are left out", () => {
  forAllScenes((scene) => {
    const { rule, obstacle, breach } = scene;
    const counted =
      obstacle && !breach
        ? ['match', 'blocked']
        : [
            'match',
            'delete',
            'silent',
            figureClones(rule) && 'clone',
            figureMerges(rule) && 'merge',
            'create',
            breach ? 'blocked' : 'result',
          ].filter(Boolean);
    const steps = stepsOf(scene);
    const numbers = steps.map(({ name }) => counted.indexOf(name === 'retype' ? 'create' : name) + 1);
    expect(steps.map(({ number }) => number)).toEqual(numbers);
    for (let number = 1; number <= counted.length + 1; number++)
      expect(placeOfNumber(steps, number)).toBe(numbers.findLastIndex((own) => own <= number));
  });
});

test('what comes after a merge is named as the canvas then shows it', () => {
  const theory = { directed: true, semantics: 'sqpo', constraints: [] };
  const [scene] = scenesOf(theory, figure('a:S b&a:S c:I=R +b>c'), figure('1:S 2:S 3:I'));
  const texts = stepsOf(scene).map((step) => plainText(captionOf(step, scene, 'p', theory).sentence));
  expect(texts.slice(1, -1)).toEqual([
    'p merges the vertices 1 and 2.',
    'p creates the edge 1\u00a0→\u00a03.',
    'p retypes 3 from I to R.',
  ]);
});
