import { expect, test } from 'vitest';
import { libraryPicture } from '@testing/examplePictures';
import { workspace } from '@testing/notation';
import { writeAs } from '../writers/writers';
import { pointsOf } from './arrange';
import { monochrome } from './monochrome';
import { SERIES_COLOURS } from './picture';
import { plot } from './plot';

const printed = (contents) => monochrome(libraryPicture(workspace(contents)));
const withRole = ({ marks }, wanted) => marks.filter(({ role }) => role === wanted);
const countOf = (looks) => new Set(looks.map((look) => JSON.stringify(look))).size;

test('every colour is a grey', () => {
  const { palette } = printed({ graphs: { G: '1' } });
  expect(Object.values(palette).filter((hex) => !/^(..)\1\1$/.test(hex))).toEqual([]);
});

test('eight types and none differ in shape or shade', () => {
  const picture = printed({ graphs: { G: '0 1:A 2:B 3:C 4:D 5:E 6:F 7:G 8:H' } });
  const corner = (path) => Math.round(pointsOf(path)[0].x - Math.min(...pointsOf(path).map(({ x }) => x)));
  const looks = withRole(picture, 'disc').map(({ path, fill }) => [
    path && corner(path),
    picture.palette[fill],
  ]);
  expect(countOf(looks)).toBe(9);
});

test('the fates differ in their strokes', () => {
  const lines = withRole(printed({ rules: { p: 'a b a>b -a>b +a>b !b>a' } }), 'line');
  expect(countOf(lines.map(({ width, dash }) => [width, dash]))).toBe(4);
});

test("an arrow's tip stops at the corner of a square vertex", () => {
  const picture = printed({ graphs: { G: '1:A@0,0 2:B@1,1 1>2' } });
  const [tip] = pointsOf(withRole(picture, 'arrowhead')[0].path);
  const [corner] = pointsOf(withRole(picture, 'disc')[1].path);
  expect(corner.x - tip.x).toBeGreaterThanOrEqual(0);
  expect(corner.x - tip.x).toBeLessThan(1);
});

test('curves differ in their dashes, and a pinned one is pale', () => {
  const curves = ['exact', 'pinned'].flatMap((look) =>
    SERIES_COLOURS.map((colour) => ({ label: '', look, colour, times: [0, 1], values: [0, 1] })),
  );
  const { marks } = monochrome(plot(curves, { until: 1, isLogarithmic: false }, { width: 400, height: 300 }));
  const drawn = marks.filter(({ stroke }) => SERIES_COLOURS.includes(stroke));
  expect(countOf(drawn.map(({ dash, opacity }) => [dash, opacity]))).toBe(16);
});

test('a file is monochrome only on request', () => {
  const svg = (isMonochrome) =>
    [...writeAs('svg', workspace({ rules: { p: '-a' } }), { mirrored: false, isMonochrome }).pieces].join('');
  expect(svg(false)).toContain('#cf3222');
  expect(svg(true)).not.toContain('#cf3222');
});
