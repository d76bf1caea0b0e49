import { quoted } from '@workspace/file/fileFault';
import { Inexpressible } from '../inexpressible';

const ROLES = ['use', 'del', 'new', 'cnew', 'not'] as const;
export const QUANTIFIERS = ['forall', 'forallx', 'exists', 'existsx'] as const;

/** `cnew` creates what is not there yet. */
export type GrooveRole = (typeof ROLES)[number];

/** A label in its parts: `del=q:flag:a` has a role and a text, and `abs:out=1:a` two prefixes and a text. */
export interface Label {
  readonly written: string;
  readonly role?: GrooveRole;
  /** The name of the quantifier that the role belongs to. */
  readonly level?: string;
  /** Each with what follows its `=`. `type:` and `flag:` belong to the text. */
  readonly prefixes: ReadonlyMap<string, string | undefined>;
  /** A bare colon says that the text has no operators. */
  readonly isLiteral: boolean;
  readonly text: string;
}

/** The prefixes of the nodes that stand for values. */
export const SORTS = ['int', 'real', 'bool', 'string', 'user'];
const OF_ATTRIBUTES = [...SORTS, 'let', 'test', 'arg', 'prod'];

/** All that follows one of these is its own. */
const WITH_CONTENT = [...OF_ATTRIBUTES, 'rem', 'id', 'color', 'edge'];

export function parseLabel(written: string): Label {
  const prefixes = new Map<string, string | undefined>();
  let text = written.trim();
  let roleParts: Pick<Label, 'role' | 'level'> | undefined;
  for (let found; (found = /^(?!type:|flag:)([a-z]+)(?:=([^:]*))?:/i.exec(text));) {
    const [all, name] = found;
    text = text.slice(all.length);
    const role = ROLES.find((one) => one === name);
    if (role && !roleParts) roleParts = { role, level: found.at(2) };
    else prefixes.set(name, found.at(2));
    if (WITH_CONTENT.includes(name)) break;
  }
  const isLiteral = text.startsWith(':');
  return { written, ...roleParts, prefixes, isLiteral, text: text.slice(isLiteral ? 1 : 0).trim() };
}

export const hasPrefix = ({ prefixes }: Label, ...names: readonly string[]): boolean =>
  names.some((name) => prefixes.has(name));

export const refusalOf = ({ written }: Label, need: string): Inexpressible =>
  new Inexpressible(`uses ${need}, in ${quoted(written)}`);

/** Refuses a label with a prefix that is not among the `known`. */
export function expectPrefixes(label: Label, known: readonly string[]): void {
  const other = [...label.prefixes.keys()].find((prefix) => !known.includes(prefix));
  if (other === undefined) return;
  if (OF_ATTRIBUTES.includes(other)) throw refusalOf(label, 'attributes');
  throw refusalOf(
    label,
    ['parin', 'ask'].includes(other) ? 'a parameter from a control program' : 'an unknown prefix',
  );
}

/** `'a b'` stands for `a b`. */
export const unquoted = (text: string): string | undefined =>
  /^'((?:[^'\\]|\\.)*)'$/.exec(text)?.[1].replace(/\\(.)/g, '$1').trim();

/** What a label of a graph or a type graph stands for, where there are no operators. */
export const plainText = ({ text, isLiteral }: Label): string =>
  isLiteral ? text : (unquoted(text) ?? text);

/** `Cat`, for `type:Cat`. */
export const typeNameIn = ({ text, isLiteral }: Label): string | undefined =>
  isLiteral ? undefined : /^type:(.*)$/s.exec(text)?.[1].trim();
