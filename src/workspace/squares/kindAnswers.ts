import { CONSTRUCTION_NAMES } from '../square';

// The answer to "which kinds of square is it?" is text, so that a table of marks can show it.

export const ASKED_KINDS = ['pushout', 'pullback', 'finalPullbackComplement'] as const;
export type AskedKind = (typeof ASKED_KINDS)[number];

export const NO_KIND = 'none of these';

export const kindsText = (kinds: readonly AskedKind[]): string =>
  ASKED_KINDS.flatMap((kind) => (kinds.includes(kind) ? CONSTRUCTION_NAMES[kind] : [])).join(', ') || NO_KIND;

/** Nothing, if the text is empty or says anything else. */
export function kindsIn(text: string): AskedKind[] | undefined {
  const words = text
    .toLowerCase()
    .split(',')
    .map((word) => word.trim());
  if (words.join() === NO_KIND) return [];
  const kinds = words.flatMap((word) => ASKED_KINDS.filter((kind) => CONSTRUCTION_NAMES[kind] === word));
  return kinds.length === words.length ? kinds : undefined;
}
