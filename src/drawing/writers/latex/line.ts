import type { Piece } from '@workspace/text/formula';
import { counted } from '@workspace/text/words';
import type { ItemKind } from '@workspace/workspace';
import { figurePicture, type Viewing } from '../../pictures/figurePicture';
import type { Picture } from '../../pictures/picture';
import type { DrawnTerm } from '../../pictures/sumPicture';
import { chunk, Display, EQUALS, operator, type Chunk } from './display';
import { pieceChunks, polynomialChunks, sumChunks } from './expression';

/** Names in vertices are then about as large as the text round them. */
const ROOM = { width: 900, height: 160, radius: 8, longestName: 40 };

export const scalarLatex = (formula: readonly Piece[], value: string): string =>
  new Display().write([[pieceChunks(formula), [EQUALS, ...polynomialChunks(value)]]]);

/** `formula = …`, with the first terms of a sum that has `count` in all. Each picture passes through `inked`. */
export function sumLatex(
  formula: readonly Piece[],
  kind: ItemKind,
  terms: readonly DrawnTerm[],
  count: number,
  viewing: Viewing,
  inked: (picture: Picture) => Picture,
): string {
  const display = new Display('term');
  const things = terms.map(({ coefficient, figure }, index) => {
    const picture = display.picture(String(index), () => inked(figurePicture(kind, figure, viewing, ROOM)));
    const ket: Chunk = { tex: `\\left|${picture.tex}\\right\\rangle `, width: picture.width + 14 };
    return { coefficient, thing: [kind === 'graph' ? ket : picture] };
  });
  const more = counted(count - terms.length, 'more term');
  const rest = count > terms.length ? [operator('+', 0), chunk(`\\text{${more}}`, more.length)] : [];
  return display.write([[pieceChunks(formula), [EQUALS, ...sumChunks(things), ...rest]]]);
}
