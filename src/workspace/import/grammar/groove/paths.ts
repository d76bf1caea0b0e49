import { refusalOf, unquoted, type Label } from './labels';

/** A label is on an edge, or on a node as a flag or as its type. */
export type LabelKind = 'edge' | 'flag' | 'type';

export const kindOf = (label: string): LabelKind =>
  label.startsWith('flag:') ? 'flag' : label.startsWith('type:') ? 'type' : 'edge';

/** One edge of a path: it has one of the labels, or as a wildcard any other of their kind. */
export interface Step {
  readonly kind: LabelKind;
  /** They have their `flag:` or `type:`. */
  readonly labels: readonly string[];
  readonly isComplement?: boolean;
  /** The name of a wildcard, which stands for one label throughout its rule. */
  readonly variable?: string;
  /** `type:#A` matches the type without its subtypes. */
  readonly isExact?: boolean;
  readonly isInverse?: boolean;
}

/** The path without steps is `=`. */
export type Path = readonly Step[];

/** A rule's label: one of the paths leads from the source to the target, or if it is negated, none. */
export interface Expression {
  readonly isNegated: boolean;
  readonly paths: readonly Path[];
}

const MOST_PATHS = 200;

const TOKENS =
  /'(?:[^'\\]|\\.)*'|"[^"]*"|<[^>]*>|(?:type:|flag:)?\?[\p{L}\p{N}_$]*(?:\[[^\]]*\])?|[^\s'?{}()|*+.=!-][^'?{}()|*+.=!]*|\S/gu;
const CLOSING = new Map([
  ['(', ')'],
  ['{', '}'],
]);

/** Reads a regular expression that has finitely many paths. */
export function parseExpression(label: Label): Expression {
  if (label.isLiteral) return { isNegated: false, paths: [[{ kind: 'edge', labels: [label.text] }]] };
  const [, negation, text] = /^(!?)(.*)$/s.exec(label.text.replace(/^\{(!.*)\}$/s, '$1')) ?? [];
  const tokens = Array.from(text.matchAll(TOKENS), ([token]) => token.trim()).reverse();
  if (tokens.includes('*') || tokens.includes('+'))
    throw refusalOf(label, 'a regular expression for paths of any length');
  const malformed = () => refusalOf(label, 'a malformed regular expression');
  if (tokens.length > MOST_PATHS) throw refusalOf(label, 'too long a regular expression');
  const take = (token: string | undefined) => tokens.at(-1) === token && tokens.pop() !== undefined;

  function choice(): Path[] {
    const paths = sequence();
    return take('|') ? [...paths, ...choice()] : paths;
  }
  function sequence(): Path[] {
    const starts = factor();
    if (!take('.')) return starts;
    const rests = sequence();
    if (starts.length * rests.length > MOST_PATHS)
      throw refusalOf(label, 'a regular expression with too many paths');
    return starts.flatMap((start) => rests.map((rest) => [...start, ...rest]));
  }
  function factor(): Path[] {
    const token = tokens.pop() ?? '';
    if (token === '=') return [[]];
    if (token === '-')
      return factor().map((path) =>
        path.toReversed().map((step) => ({ ...step, isInverse: !step.isInverse })),
      );
    if (CLOSING.has(token)) {
      const paths = choice();
      if (!take(CLOSING.get(token))) throw malformed();
      return paths;
    }
    if (/^['|.!)}]?$/.test(token)) throw malformed();
    return [[stepOf(token)]];
  }

  const paths = choice();
  if (tokens.length > 0) throw malformed();
  return { isNegated: negation !== '', paths };
}

/** The one label that a rule's label names, if it has no operator and is not the `@` to a quantifier. */
export function atomIn({ text, isLiteral }: Label): string[] {
  if (isLiteral) return [text];
  const isAtom = text.match(TOKENS)?.length === 1 && !/^(type:|flag:)?\?|^[@=]$/.test(text);
  return isAtom ? [...stepOf(text).labels] : [];
}

function stepOf(token: string): Step {
  const literal = unquoted(token);
  if (literal !== undefined) return { kind: 'edge', labels: [literal] };
  const kind = kindOf(token);
  const wildcard = /^(type:|flag:|)\?([^[]*)(?:\[(\^?)(.*)\])?$/s.exec(token);
  if (!wildcard)
    return {
      kind,
      labels: [token.replace(/^type:#/, 'type:')],
      ...(token.startsWith('type:#') && { isExact: true }),
    };
  const [, prefix, variable] = wildcard;
  const names = (wildcard.at(4) ?? '').split(',').map((name) => name.trim());
  return {
    kind,
    labels: names.filter(Boolean).map((name) => prefix + (unquoted(name) ?? name)),
    isComplement: wildcard.at(3) !== '',
    ...(variable && { variable }),
  };
}
