import { createElement, Fragment, type ReactNode } from 'react';
import type { Expression } from '@engine/algebra/expression/syntax';
import { parsed, piecesOf, type Piece } from '@workspace/text/formula';
import { Fraction, MathName } from './Math';

function shown(piece: Piece): ReactNode {
  if (typeof piece === 'string') return piece;
  if ('name' in piece) return <MathName name={piece.name} />;
  return 'exponent' in piece ? <sup>{inARow(piece.exponent)}</sup> : <Fraction {...piece} />;
}

const inARow = (pieces: readonly Piece[]) => createElement(Fragment, null, ...pieces.map(shown));

export const Typeset = ({
  expression,
  isNumber,
}: {
  expression: Expression;
  isNumber: (name: string) => boolean;
}) => inARow(piecesOf(expression, isNumber));

/** An expression in which every name is a number, such as a coefficient. */
export function Polynomial({ text }: { text: string }) {
  const expression = parsed(text);
  return expression ? <Typeset expression={expression} isNumber={() => true} /> : text;
}
