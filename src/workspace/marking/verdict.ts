import type { Mark, MarkedFile } from './sheetMarker';

/** An answer is unmarked if its exercise is faulty, if it is too much work to check, or if its file is for another sheet. */
export type Verdict = 'right' | 'wrong' | 'unanswered' | 'unmarked';

export function verdictOf(mark: Mark | null): Verdict {
  if (!mark) return 'unanswered';
  if (mark.isRight === null) return 'unmarked';
  return mark.isRight ? 'right' : 'wrong';
}

export const countUnmarked = ({ marks }: MarkedFile): number =>
  marks.filter((mark) => verdictOf(mark) === 'unmarked').length;

/** How many are right. Nothing if all are unmarked, since 0 would pass for a mark. */
export const scoreOf = (file: MarkedFile): number | undefined =>
  countUnmarked(file) < file.marks.length ? file.right : undefined;
