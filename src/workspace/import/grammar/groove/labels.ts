import { quoted } from '@workspace/file/fileFault';
import { Inexpressible } from '../inexpressible';

const ROLES = ['use', 'del', 'new', 'cnew', 'not'] as const;

/** `cnew` creates what is not there yet. */
export type GrooveRole = (typeof ROLES)[number];

/** A label in its parts: `del:flag:a` has a role and a text, and `id:x` a prefix and a text. */
export interface Label {
  readonly written: string;
  readonly role?: GrooveRole;
  /** Empty before a text that is to be taken literally. `type:` and `flag:` belong to the text. */
  readonly prefix?: string;
  readonly text: string;
}

export function parseLabel(written: string): Label {
  const role = ROLES.find((name) => written.startsWith(`${name}:`));
  const rest = role ? written.slice(role.length + 1) : written;
  const prefixed = /^(?!type:|flag:)(?:([a-z]+)(?:=[^:]*)?)?:/i.exec(rest);
  if (!prefixed) return { written, role, text: rest };
  return { written, role, prefix: prefixed.at(1) ?? '', text: rest.slice(prefixed[0].length) };
}

/** The prefixes of the nodes that stand for values. */
export const SORTS = ['int', 'real', 'bool', 'string', 'user'];

/** A role is taken for a prefix where it names a quantifier, as in `del=q:a`. */
const NEEDS: readonly (readonly [string, ...string[]])[] = [
  ['attributes', ...SORTS, 'let', 'test', 'arg', 'prod'],
  ['a quantifier', 'forall', 'forallx', 'exists', 'existsx', 'nested', ...ROLES],
  ['a parameter from a control program', 'parin', 'ask'],
  ['a regular expression', 'path'],
];

export const refusalOf = ({ written }: Label, need: string): Inexpressible =>
  new Inexpressible(`uses ${need}, in ${quoted(written)}`);

/** Refuses a label whose prefix is not among the `known`. */
export function expectPrefix(label: Label, known: readonly string[]): void {
  const { prefix } = label;
  if (!prefix || known.includes(prefix)) return;
  throw refusalOf(label, NEEDS.find(([, ...names]) => names.includes(prefix))?.[0] ?? 'an unknown prefix');
}

/** `'a b'` stands for `a b`. */
export const unquoted = (text: string): string | undefined =>
  /^'((?:[^'\\]|\\.)*)'$/.exec(text)?.[1].replace(/\\(.)/g, '$1');
