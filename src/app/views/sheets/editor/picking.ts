import { scan } from '@engine/algebra/expression/tokens';

/** A piece of an expression that can be picked. */
export interface Piece {
  readonly text: string;
  /** Whether it can begin a factor, and so needs a product sign after another. */
  readonly isFactor?: boolean;
}

const ENDS_A_FACTOR = /[\p{L}\p{M}\p{N}_)\]>⟩]\s*$/u;
const ENDS_A_NUMBER = /(?<![\p{L}\p{N}_])\d+$/u;

/** The text before the caret, once a piece is picked. Two rules in a row make their product. */
export function withPiece(before: string, { text, isFactor }: Piece): string {
  if (/^\d$/.test(text) && ENDS_A_NUMBER.test(before)) return before + text;
  if (!isFactor || !ENDS_A_FACTOR.test(before))
    return before.trimEnd() === '' ? text.trimStart() : before + text;
  return `${before.trimEnd()}${text.startsWith('|') ? ' ' : ' * '}${text}`;
}

/** Takes back the last sign or name, and a whole ket, bra or observable at once. */
export function withoutLastPiece(before: string): string {
  const whole = /(\|[\p{L}\p{M}\p{N}_]+>|obs\([\p{L}\p{M}\p{N}_]+\)|<[\p{L}\p{M}\p{N}_]*\|)\s*$/u.exec(
    before,
  );
  const rest = before.slice(0, whole?.index ?? scan(before).at(-1)?.start ?? 0);
  return ENDS_A_FACTOR.test(rest) ? rest.trimEnd() : rest;
}
