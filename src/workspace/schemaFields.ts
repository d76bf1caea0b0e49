import * as z from 'zod/mini';

// Fields that also take what people type by hand: a number for an id, a number in quotes, a keyword in another
// case. Each `error` completes the sentence "… must be".

export const asKeyword = (value: unknown) => (typeof value === 'string' ? value.trim().toLowerCase() : value);
export const lenient = <T extends z.ZodMiniType>(clean: (value: unknown) => unknown, schema: T) =>
  z.pipe(z.transform(clean), schema);

export const text = lenient(
  (value) => (typeof value === 'number' ? String(value) : value),
  z.string({ error: 'text' }),
);
const trimmedText = () =>
  z.pipe(
    text,
    z.transform((value) => value.trim()),
  );
export const trimmed = trimmedText();
/** The name of a rule or graph. It reads like any trimmed text, but the JSON Schema gives it a pattern. */
export const name = trimmedText();
export const number = lenient(
  (value) => (typeof value === 'string' && value.trim() !== '' ? Number(value) : value),
  z.number({ error: 'a number, such as 12 or 0.5' }),
);
export const flag = lenient(
  (value) => (asKeyword(value) === 'true' ? true : asKeyword(value) === 'false' ? false : value),
  z.boolean({ error: 'true or false' }),
);

/** Missing and null mean the same. */
export const optional = <T extends z.ZodMiniType>(schema: T) =>
  z.optional(
    z.pipe(
      z.nullable(schema),
      z.transform((value) => value ?? undefined),
    ),
  );
export const list = <T extends z.ZodMiniType>(item: T) => optional(z.array(item, { error: 'a list in [ ]' }));
export const table = <T extends z.ZodMiniType>(value: T) =>
  optional(z.record(z.string(), value, { error: 'an object in { }' }));
export const object = <T extends z.core.$ZodLooseShape>(shape: T) =>
  z.strictObject(shape, { error: 'an object in { }' });

/** One of some keywords, in any case. */
export const oneOf = <const Word extends string>(...words: readonly [Word, ...Word[]]) =>
  lenient(
    (value) => words.find((word) => word.toLowerCase() === asKeyword(value)) ?? value,
    z.enum(words, { error: words.map((word) => `"${word}"`).join(' or ') }),
  );
