import { observedIn, typeset } from '@workspace/text/names';
import { escapeTex } from './escapeTex';

// Text in TeX's mathematical mode, with no package at all. What a user has named stays text.

const SIGNS = new Map(Object.entries({ Ĥ: '\\hat{H}', '\u2009': '\\,', '\u2002': '\\ ', '−': '-' }));

function signTex(sign: string, face: 'it' | 'rm'): string {
  if (/^[\d+\-=()[\]|/,.:;!*<> ]$/.test(sign)) return sign;
  const text = escapeTex(sign);
  // A script needs something to hang on, which the one before it must not be.
  const inMath = SIGNS.get(sign) ?? /^\$([^$]*)\$$/.exec(text)?.[1].replace(/^[_^]/, '{}$&');
  return inMath?.replace(/\\[A-Za-z]+$/, '$& ') ?? `\\text${face}{${text}}`;
}

const LETTERS_OR_SIGN = /[A-Za-z]+(?!\p{M})|\P{M}\p{M}*|\p{M}/gu;

/** Numbers, operators and words such as obs. */
export const uprightTex = (text: string): string =>
  text.replace(LETTERS_OR_SIGN, (part) =>
    /^[A-Za-z]+$/.test(part) ? `\\mathrm{${part}}` : signTex(part, 'rm'),
  );

/** A word is one name, and so it is not spaced as a product of its letters. */
export const italicTex = (text: string): string =>
  text.replace(LETTERS_OR_SIGN, (part) => {
    if (!/^[A-Za-z]+$/.test(part)) return signTex(part, 'it');
    return part.length === 1 ? part : `\\mathit{${part}}`;
  });

/** `nu_plus` is `\nu_{+}`. */
export function nameTex(name: string): string {
  const observed = observedIn(name);
  if (observed) return `\\mathrm{obs}(${nameTex(observed)})`;
  const { base, subscript } = typeset(name);
  const letters = italicTex(base);
  const whole = /[_^]\{/.test(letters) ? `{${letters}}` : letters;
  return subscript ? `${whole.trimEnd()}_{${uprightTex(subscript).trimEnd()}}` : whole;
}
