// An element's `type` is text: the name of a type, or a set of types as `spelt` writes it. So elements compare and copy
// their types alike, whichever they have. A name has no space at its start, and a set has.

/** Exactly these types, without their subtypes, or all the others. '' is no type. */
export interface TypeSet {
  readonly types: readonly string[];
  readonly isComplement: boolean;
}

const STARTS = { anyOf: ' anyOf', anyBut: ' anyBut' };

export const spelt = ({ types, isComplement }: TypeSet): string =>
  STARTS[isComplement ? 'anyBut' : 'anyOf'] + JSON.stringify([...new Set(types)].sort());

export const anyOf = (types: readonly string[]): string => spelt({ types, isComplement: false });
export const anyBut = (types: readonly string[]): string => spelt({ types, isComplement: true });

/** Nothing for the name of a type. */
export function typeSetOf(type: string): TypeSet | undefined {
  if (!type.startsWith(' ')) return undefined;
  const start = Object.values(STARTS).find((text) => type.startsWith(`${text}[`));
  if (start === undefined) return undefined;
  return { types: JSON.parse(type.slice(start.length)) as string[], isComplement: start === STARTS.anyBut };
}

/** A name is the set of just that type. */
export const asTypeSet = (type: string): TypeSet => typeSetOf(type) ?? { types: [type], isComplement: false };

export const hasType = ({ types, isComplement }: TypeSet, type: string): boolean =>
  types.includes(type) !== isComplement;

export const isTypeSet = (type: string): boolean => typeSetOf(type) !== undefined;

/** The types that it names, whether to take them or to leave them out. */
export const namesInType = (type: string): readonly string[] => asTypeSet(type).types;

/** The type that a rule gives an element by naming this. A set gives one only if it has just one. */
export function singleTypeOf(type: string): string | undefined {
  const { types, isComplement } = asTypeSet(type);
  return isComplement || types.length !== 1 ? undefined : types[0];
}

export function withTypeRenamed(type: string, from: string, to: string): string {
  const renamed = (name: string) => (name === from ? to : name);
  const set = typeSetOf(type);
  return set ? spelt({ ...set, types: set.types.map(renamed) }) : renamed(type);
}

/** A name that would read as a set stands in quotes. */
const nameText = (name: string) => (/^any$|^any but |^only | \| /.test(name) ? `“${name}”` : name);

const namesIn = ({ types }: TypeSet) => types.map((name) => nameText(name) || 'untyped');

/**
 * As pictures and lists show it: "Cat", "Cat | Dog", "only Pet", "any but Rock", "any". A caption that has to `abridge`
 * the names still says which of these it is.
 */
export function typeText(type: string, abridge = (names: string[]) => names): string {
  const set = typeSetOf(type);
  const names = abridge(set ? namesIn(set) : [nameText(type)]);
  if (set?.isComplement) return names.length === 0 ? 'any' : `any but ${names.join(', ')}`;
  return set && names.length === 1 ? `only ${names[0]}` : names.join(' | ');
}

/** To follow a noun: "of type Cat", "of type Cat or Dog", "of any type but Rock", "without a type". */
export function ofType(type: string): string {
  const set = typeSetOf(type);
  if (singleTypeOf(type) === '') return 'without a type';
  if (!set) return `of type ${type}`;
  const names = namesIn(set);
  const either = [names.slice(0, -1).join(', '), names.at(-1)].filter(Boolean).join(' or ');
  return set.isComplement ? `of any type${either && ` but ${either}`}` : `of type ${either}`;
}

/** The keys that say it in a file. */
export function typeJson(type: string): { type?: string; anyOf?: string[]; anyBut?: string[] } {
  const set = typeSetOf(type);
  if (!set) return type ? { type } : {};
  return set.isComplement ? { anyBut: [...set.types] } : { anyOf: [...set.types] };
}
