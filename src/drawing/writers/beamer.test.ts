import { expect, test } from 'vitest';
import { words } from '../pictures/arrange';
import { captioned } from '../pictures/slides';
import { toBeamer } from './beamer';

const SLIDES = [
  { title: 'Match', sentence: ['At ', { name: 'nu_plus' }, '.'], picture: words('first', 20) },
  { title: '100%', sentence: ['\\end{frame} #1 '.repeat(12)], picture: words('the second', 40) },
];

test('a frame has one bounding box, and an overlay for each title, picture and caption', () => {
  const frame = toBeamer(SLIDES);
  expect(frame.match(/\\useasboundingbox.*/g)).toEqual(['\\useasboundingbox (0,0) rectangle (59,13.7);']);
  expect(frame).toMatch(/\\only<1>\{\n.*\{first\};\n\}\n\\only<2>\{\n.*\{the second\};\n\}/);
  expect(frame).toContain('\\frametitle<1>{1. Match}');
  expect(frame).toContain('\\only<1>{\\strut At $\\nu$$_{+}$.}');
});

test('titles and captions stay text', () => {
  const frame = toBeamer(SLIDES);
  expect(frame).toContain('{2. 100\\%}');
  expect(frame.match(/\\end\{frame\}/g)).toHaveLength(1);
  expect(frame).not.toMatch(/[^\\]#/);
});

test('captioned pictures have one size, and their steps one origin', () => {
  const [one, other] = captioned(SLIDES);
  expect([one.width, one.height]).toEqual([other.width, other.height]);
  const origin = (
    { marks },
    {
      picture: {
        marks: [own],
      },
    },
  ) => {
    const { at } = marks.find(({ text }) => text === own.text);
    return [at.x - own.at.x, at.y - own.at.y].map(Math.round);
  };
  expect(origin(one, SLIDES[0])).toEqual(origin(other, SLIDES[1]));
});
