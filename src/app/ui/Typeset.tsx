import { createElement, Fragment, type ReactNode } from 'react';
import { parse } from '../../engine/algebra/expression/parser';
import { write, type Notation } from '../../engine/algebra/expression/printer';
import { ExpressionError, isNumeric, type Expression } from '../../engine/algebra/expression/syntax';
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

const LONGEST_TYPESET = 5000;

/** Nothing for text that is faulty, or too long to typeset. */
export function parsed(source: string): Expression | undefined {
  try {
    return source.length > LONGEST_TYPESET ? undefined : parse(source);
  } catch (error) {
    if (error instanceof ExpressionError) return undefined;
    throw error;
  }
}

/** An expression in which every name is a number, such as a coefficient. */
export function Polynomial({ text }: { text: string }) {
  const expression = parsed(text);
  return expression ? <Typeset expression={expression} isNumber={() => true} /> : text;
}
