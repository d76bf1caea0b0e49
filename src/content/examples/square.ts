import { vertexKey } from '@workspace/figure/figure';
import { figure } from '@workspace/figure/shorthand';
import type { Arrow, Corner, Square } from '@workspace/square';

type Words = Partial<Record<Corner | Arrow, string>> & Pick<Square, 'find' | 'rival'>;

/** A square from words. A corner is a figure's shorthand, and a map lists the vertices that do not go to their namesakes: `a>x b>x`. */
export function square(name: string, { find, rival, ...parts }: Words): Square {
  const entries = Object.entries(parts);
  const images = (text: string) =>
    new Map(
      text
        .split(' ')
        .map((pair) => pair.split('>').map(vertexKey))
        .map(([from, to]) => [from, to]),
    );
  return {
    name,
    ...(find && { find }),
    ...(rival && { rival }),
    corners: Object.fromEntries(
      entries.flatMap(([key, text]) => (key.length === 1 ? [[key, figure(text)]] : [])),
    ),
    arrows: Object.fromEntries(
      entries.flatMap(([key, text]) => (key.length === 2 ? [[key, images(text)]] : [])),
    ),
  };
}
