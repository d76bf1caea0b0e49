import { ExpressionError, type Expression, type Name, type TextRange } from './syntax';
import { functionAt } from './functions';

export interface Token extends TextRange {
  readonly kind: 'name' | 'number' | 'raised' | 'symbol' | 'end';
  /** For a symbol, its ASCII form. `raised` is an exponent in raised digits. */
  readonly text: string;
}

export const NAME = String.raw`\p{L}[\p{L}\p{M}\p{N}_]*`;
const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const RAISED = `[${RAISED_DIGITS}]+`;
const RAISED_END = new RegExp(`${RAISED}$`);
const TOKEN = new RegExp(String.raw`(?<name>${NAME})|(?<number>${NUMBER})|(?<raised>${RAISED})|\S`, 'gu');
const WHOLE_NAME = new RegExp(`^${NAME}$`, 'u');

const SYMBOLS = '+-*/^()[],|<>';
const ASCII_FORMS: Partial<Record<string, string>> = { '⊙': '*', '·': '*', '−': '-', '⟨': '<', '⟩': '>' };

/** A letter of any script, then letters, digits and underscores. */
export const isName = (text: string): boolean => WHOLE_NAME.test(text);

/** Every token of any text; a character that the language lacks comes back as a symbol. */
export function scan(source: string): Token[] {
  return Array.from(source.matchAll(TOKEN), ({ 0: text, index: start, groups }) => ({
    kind: groups?.name ? 'name' : groups?.number ? 'number' : groups?.raised ? 'raised' : 'symbol',
    text: text.length === 1 ? (ASCII_FORMS[text] ?? text) : text,
    start,
    end: start + text.length,
  }));
}

export function tokenise(source: string): Token[] {
  const tokens = scan(source);
  const stray = tokens.findIndex(({ kind, text }) => kind === 'symbol' && !SYMBOLS.includes(text));
  if (stray >= 0) {
    const plain = new ExpressionError(
      `"${tokens[stray].text}" has no meaning in an expression.`,
      tokens[stray],
    );
    throw signedNameBefore(tokens, stray + 1) ?? signedNameBefore(tokens, stray) ?? plain;
  }
  return [...tokens, { kind: 'end', text: '', start: source.length, end: source.length }];
}

const SIGN_WORDS: Partial<Record<string, string>> = {
  '+': 'plus',
  '₊': 'plus',
  '⁺': 'plus',
  '-': 'minus',
  '−': 'minus',
  '₋': 'minus',
  '⁻': 'minus',
};

/** For v+ the name v_plus, which is typeset as v₊. */
export function withSignSpelt(text: string): string | undefined {
  const [stem, word] = [text.slice(0, -1).replace(/_$/, ''), SIGN_WORDS[text.slice(-1)]];
  return word && isName(stem) ? `${stem}_${word}` : undefined;
}

/** The fault to report if the two tokens before `index` are a name with a sign at its end. */
export function signedNameBefore(tokens: readonly Token[], index: number): ExpressionError | undefined {
  if (index < 2) return undefined;
  const [name, sign] = tokens.slice(index - 2, index);
  const spelt = name.end === sign.start ? withSignSpelt(name.text + sign.text) : undefined;
  return spelt === undefined
    ? undefined
    : new ExpressionError(
        `A name cannot end in ${sign.text}. Write ${spelt}, which is typeset with that sign.`,
        { ...name, end: sign.end },
      );
}

/** The number that some raised digits stand for. */
export const exponentOf = ({ text, start, end }: Pick<Token, 'text' | 'start' | 'end'>): Expression => ({
  kind: 'number',
  text: text.replace(/./g, (digit) => String(RAISED_DIGITS.indexOf(digit))),
  start,
  end,
});

/** A name may end in raised digits. Where nothing has such a name, X² is the power that this gives. */
export function raisedPart(use: Name): { base: Name; exponent: Expression } | undefined {
  const name = use.name.replace(RAISED_END, '');
  const end = use.start + name.length;
  return name === use.name
    ? undefined
    : {
        base: { ...use, name, end },
        exponent: exponentOf({ text: use.name.slice(name.length), start: end, end: use.end }),
      };
}

/** The expression with every use of one name replaced, in its powers too unless these are `otherNames`. All else stays as typed. */
export function renameIn(
  source: string,
  from: string,
  to: string,
  otherNames: readonly string[] = [],
): string {
  const tokens = scan(source);
  const isUse = ({ kind, text }: Token, index: number) =>
    kind === 'name' &&
    (text === from || (text.replace(RAISED_END, '') === from && !otherNames.includes(text))) &&
    !(text === 'obs' && tokens.at(index + 1)?.text === '(') &&
    !functionAt(tokens, index, () => true);
  return tokens
    .filter(isUse)
    .reduceRight((text, use) => text.slice(0, use.start) + to + text.slice(use.start + from.length), source);
}

/** All names that an expression may use: for X², that and X. */
export const namesUsedIn = (source: string): string[] =>
  scan(source).flatMap(({ kind, text }) =>
    kind === 'name' ? [...new Set([text, text.replace(RAISED_END, '')])] : [],
  );
