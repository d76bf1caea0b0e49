import { MAX_NESTING } from '@engine/limits';
import { quoted } from '@workspace/file/fileFault';
import { allOf, not, oneOf, pattern, type ForeignPattern } from '../cases/foreignRule';
import { Inexpressible } from '../inexpressible';

/** What a number in a formula stands for. Each gives the pattern that is found where it holds. */
export interface Operand {
  readonly holds: () => ForeignPattern;
  /** What `A(…)` makes of it, where that is allowed. */
  readonly holdsForAll?: () => ForeignPattern;
}

/** The pattern that is found where a formula such as `!1 | (2 & A(3))` holds. `&` and `|` bind alike, from the left. */
export function readFormula(text: string, operands: readonly Operand[]): ForeignPattern {
  const tokens = (text.match(/\d+|true|false|&+|\|+|\S/g) ?? []).reverse();
  const malformed = () => new Inexpressible(`has the formula ${quoted(text)}, which cannot be read`);
  if (tokens.length > MAX_NESTING * 5) throw malformed();
  const expect = (token: string) => {
    if (tokens.pop() !== token) throw malformed();
  };
  const operandAt = (token = '') => {
    const operand = /^[1-9]\d*$/.test(token) ? operands.at(Number(token) - 1) : undefined;
    if (!operand) throw malformed();
    return operand;
  };

  function chain(): ForeignPattern {
    let left = factor();
    while (/^[&|]/.test(tokens.at(-1) ?? ''))
      left = (tokens.pop()?.startsWith('&') ? allOf : oneOf)([left, factor()]);
    return left;
  }
  function factor(): ForeignPattern {
    const token = tokens.pop();
    if (token === 'T' || token === 'true') return pattern({});
    if (token === 'F' || token === 'false') return not(pattern({}));
    if (token === '!') return not(factor());
    if (token === 'E') return factor();
    if (token !== '(' && token !== 'A') return operandAt(token).holds();
    if (token === 'A') expect('(');
    const inner = token === 'A' ? operandAt(tokens.pop()).holdsForAll?.() : chain();
    if (!inner) throw malformed();
    expect(')');
    return inner;
  }

  const whole = chain();
  if (tokens.length > 0) throw malformed();
  return whole;
}
