import { createElement, Fragment, type ReactNode } from 'react';
import { parse } from '../../engine/algebra/expression/parser';
import { write, type Notation } from '../../engine/algebra/expression/printer';
import { isNumeric, type Expression } from '../../engine/algebra/expression/syntax';
import { Fraction, MathName } from './Math';

const THIN_SPACE = '\u2009';

const SIGNS: Partial<Record<string, string>> = {
  '-': '−',
  ' - ': ' − ',
  '>': '⟩',
  '<| ': `⟨|${THIN_SPACE}`,
  ' ': THIN_SPACE,
};

const inARow = (parts: ReactNode[]) => createElement(Fragment, null, ...parts);

/** An expression as the paper would print it: ⊙ between rules, and no sign beside a number. */
export function Typeset({
  expression,
  isNumber,
}: {
  expression: Expression;
  isNumber: (name: string) => boolean;
}) {
  const notation: Notation<ReactNode> = {
    name: (name) => <MathName name={name} />,
    literal: (text) => SIGNS[text] ?? text,
    times: (before, after) => {
      const first = after.kind === 'power' ? after.base : after;
      if (first.kind === 'number' || first.kind === 'negation' || first.kind === 'bra') return ' · ';
      const isProduct = !isNumeric(after, isNumber) && before.some((factor) => !isNumeric(factor, isNumber));
      return isProduct ? ' ⊙ ' : THIN_SPACE;
    },
    fraction: (numerator, denominator) => <Fraction over={numerator} under={denominator} />,
    exponent: ({ bare }) => <sup>{inARow(bare())}</sup>,
  };
  return inARow(write(expression, notation));
}

const ALWAYS = () => true;

/** A polynomial in the parameters, from the text that a worker gives. */
export const Polynomial = ({ text }: { text: string }) => (
  <Typeset expression={parse(text)} isNumber={ALWAYS} />
);
