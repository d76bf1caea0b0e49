import { createElement } from 'react';
import { circlePath } from '@drawing/pictures/drawing';
import type { Mark, PathMark, TextMark } from '@drawing/pictures/picture';
import { attributesOf, tagOf } from '@drawing/writers/svg';

/** Marks as SVG, in the colours of the theme. */
export const Marks = ({ marks }: { marks: readonly Mark[] }) =>
  marks.map((mark, key) =>
    createElement(
      tagOf(mark),
      { key, ...attributesOf(mark, (colour) => `var(--${colour})`) },
      'text' in mark ? mark.text : undefined,
    ),
  );

const paintOf = ({ stroke, fill, width, dash }: PathMark) => [stroke, fill, width, dash].join();

/** Opaque marks that follow one another and look alike become one path, which keeps a page of terms light. */
export function batched(marks: readonly Mark[]): Mark[] {
  const batches: (PathMark | TextMark)[] = [];
  for (const mark of marks) {
    const next = withoutCircle(mark);
    const last = batches.at(-1);
    if (last && 'path' in last && 'path' in next && paintOf(last) === paintOf(next))
      batches[batches.length - 1] = { ...last, path: last.path + next.path };
    else batches.push(next);
  }
  return batches;
}

function withoutCircle(mark: Mark): PathMark | TextMark {
  if (!('centre' in mark)) return mark;
  const { centre, radius, ...paint } = mark;
  return { ...paint, path: circlePath(centre, radius) };
}
