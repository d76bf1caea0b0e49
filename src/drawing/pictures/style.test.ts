import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ruleFigures } from '@testing/arbitraries';
import { figure, workspace } from '@testing/notation';
import { often } from '@testing/properties';
import { picturedSide } from '@workspace/figure/display';
import { keysOf } from '@workspace/figure/figure';
import { contains, cornersOf } from '../geometry';
import { tidy } from '../layout/layout';
import { boxOfText, captionSize, innerName } from './captions';
import { draw } from './drawing';
import { elementMarks } from './elementMarks';
import { figurePicture } from './figurePicture';
import { PAPER_COLOURS, SERIES_COLOURS, softened } from './picture';
import { observableColours, styleOf } from './style';

const RADIUS = 15;
const styleFor = (p, loopsAsLabels = false) => styleOf(workspace({ rules: { p }, loopsAsLabels }));
const drawn = (text, side, loopsAsLabels) =>
  draw(picturedSide(figure(text), side), styleFor(text, loopsAsLabels), 1, RADIUS);

const [LIGHT, DARK] = readFileSync('src/app/ui/theme.css', 'utf8')
  .split("[data-theme='dark']")
  .map((css) =>
    Object.fromEntries(Array.from(css.matchAll(/--([\w-]+): #(\w{6});/g), (found) => found.slice(1))),
  );

/** As WCAG 2 defines it. */
function contrast(...colours) {
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, n) => {
      const value = parseInt(hex.slice(2 * n, 2 * n + 2), 16) / 255;
      return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  return Math.max(...colours.map(luminance)) / Math.min(...colours.map(luminance));
}

test('text can be read in and on the colours of types, in both themes and on paper', () => {
  expect(LIGHT).toMatchObject(PAPER_COLOURS);
  for (const theme of [LIGHT, DARK])
    for (const colour of SERIES_COLOURS) {
      expect(contrast(theme[colour], theme.hover), colour).toBeGreaterThan(4.5);
      expect(contrast(theme.ink, theme[softened(colour)]), colour).toBeGreaterThan(4.5);
    }
});

test('a fate has the outline, whatever the type', () => {
  const rule = 'a:A@0,0 -b:A@1,0 +c:A@0,1 !d:A@1,1 a>a:B -a>b:B +a>c:B !a>d:B';
  const strokes = (side) => elementMarks(drawn(rule, side)).flatMap(({ stroke }) => stroke ?? []);
  expect(strokes('input')).toEqual(['series-2', 'delete', 'forbid', 'series-1', 'delete', 'forbid']);
  expect(strokes('output')).toEqual(['series-2', 'create', 'series-1', 'create']);
});

test('a retyped vertex has a colour and a framed type on each side', () => {
  expect(['input', 'context', 'output'].map((side) => drawn('a:S=I@0,0', side).vertices[0])).toMatchObject([
    { colour: 'series-2', caption: { text: 'S', frame: 'delete' } },
    { colour: undefined, caption: undefined },
    { colour: 'series-1', caption: { text: 'I', frame: 'create' } },
  ]);
});

test('typed loops become labels with their fates, one below another', () => {
  const { edges } = drawn('a@0,0 a>a a>a:on -a>a:new !a>a:old', 'input', true);
  const labels = edges.filter(({ isLabel }) => isLabel).map(({ caption }) => caption);
  expect(edges).toHaveLength(4);
  expect(labels.map(({ text, frame }) => `${frame} ${text}`)).toEqual([
    'keep on',
    'delete new',
    'forbid no old',
  ]);
  expect(labels[1].at.y - labels[0].at.y).toBeGreaterThan(
    boxOfText('on', labels[0].at, captionSize(RADIUS)).height,
  );
});

test('every element is drawn once, and every caption lies in the box', () => {
  fc.assert(
    fc.property(ruleFigures(5, 8), fc.boolean(), (rule, loopsAsLabels) => {
      const input = picturedSide(tidy(rule), 'input');
      const { vertices, edges, box } = draw(input, styleFor(rule, loopsAsLabels), 1, RADIUS);
      const shapes = [...vertices, ...edges];
      often(
        0.05,
        'a caption',
        shapes.some(({ caption }) => caption),
      );
      expect(shapes.map(({ key }) => key).sort()).toEqual([...keysOf(input)].sort());
      for (const { text, at } of shapes.flatMap(({ caption }) => caption ?? []))
        expect(
          cornersOf(boxOfText(text, at, captionSize(RADIUS) * 0.99)).every((corner) => contains(box, corner)),
        ).toBe(true);
    }),
  );
});

test('a short name stands inside its vertex, and a long one beside it', () => {
  expect(innerName('b₂', 8).text).toBe('b₂');
  expect(drawn('Alexandria:City@0,0', 'input').vertices).toMatchObject([
    { name: undefined, caption: { text: 'Alexandria: City' } },
  ]);
});

test('a picture grows until it fills its room, or its vertices are large enough', () => {
  const path = figure('a@0,0 b@1,0 a>b');
  const inRoom = (more) =>
    figurePicture('graph', path, styleFor(path), { width: 200, height: 200, radius: 10, ...more });
  expect(inRoom({ largestRadius: 50 }).width).toBeCloseTo(200);
  expect(inRoom({ largestRadius: 15 }).width).toBeCloseTo(1.5 * inRoom().width);
});

test('the curve that counts a type has its colour, and no other curve has', () => {
  const model = { transitions: [], observables: ['Pair', 'Ill'] };
  const open = workspace({ graphs: { Pair: 'a:S b:I', Ill: 'a:I' }, model });
  expect(observableColours(open, styleOf(open))).toEqual(['series-2', styleOf(open).colours.get('I')]);
});
