import { scan } from '@engine/algebra/expression/tokens';

// The text of a closed form, read for typesetting. Unlike an expression it has functions, and it always writes its *.

export type Factor =
  | { readonly kind: 'number' | 'name'; readonly text: string }
  | { readonly kind: 'bracket'; readonly terms: readonly Term[] }
  | { readonly kind: 'call'; readonly name: string; readonly terms: readonly Term[] }
  | { readonly kind: 'power'; readonly base: Factor; readonly exponent: Factor };

/** `a*b/c*d` is the fraction of a b over c, and then d. Without a fraction, all factors are `after`. */
export interface Term {
  readonly isNegative: boolean;
  readonly over: readonly Factor[];
  readonly under: readonly Factor[];
  readonly after: readonly Factor[];
}

/** For text that the engine has written, so it looks for no faults. */
export function termsOf(text: string): Term[] {
  const tokens = scan(text).reverse();
  const accept = (symbol: string) => tokens.at(-1)?.text === symbol && tokens.pop() !== undefined;

  function sum(): Term[] {
    const terms = [term(accept('-'))];
    for (let isNegative; (isNegative = accept('-')) || accept('+');) terms.push(term(isNegative));
    accept(')');
    return terms;
  }

  function term(isNegative: boolean): Term {
    const [over, under, after]: Factor[][] = [[], [], [factor()]];
    for (;;) {
      if (accept('*')) after.push(factor());
      else if (accept('/')) {
        over.push(...after.splice(0));
        under.push(factor());
      } else return { isNegative, over, under, after };
    }
  }

  function factor(): Factor {
    const base = atom();
    return accept('^') ? { kind: 'power', base, exponent: factor() } : base;
  }

  function atom(): Factor {
    if (accept('(')) return { kind: 'bracket', terms: sum() };
    const [{ kind, text }] = tokens.splice(-1);
    if (kind === 'number') return { kind, text };
    return accept('(') ? { kind: 'call', name: text, terms: sum() } : { kind: 'name', text };
  }

  return sum();
}
