import { scan } from '@engine/algebra/expression/tokens';
import { SEMANTICS_NAMES, type Semantics } from '@engine/theory';

/** A file's name keeps no signs, and A * B must not get that of A + B. */
const WORDS: Partial<Record<string, string>> = {
  ...{ '*': 'times', '/': 'over', '+': 'plus', '-': 'minus', '^': 'power', '<': 'total', '|': 'on' },
  ...{ '(': 'open', ')': 'close', '[': 'commutator', ',': 'and', ']': 'close', '>': '' },
};

/** File systems take 255 bytes, and a letter may need three. */
const LONGEST_STEM = 75;

/** Such as "Unlink times Fork SqPO". */
export function sumFileName(expression: string, semantics: Semantics): string {
  const words = scan(expression.replace(/\bobs\(([^()]*)\)/g, 'obs $1'))
    .map(({ text }) => WORDS[text] ?? text)
    .filter(Boolean);
  return `${words.join(' ').slice(0, LONGEST_STEM).trimEnd()} ${SEMANTICS_NAMES[semantics]}`;
}
