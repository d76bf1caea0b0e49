import * as z from 'zod/mini';

// The shape of a workspace file. It also takes what people type by hand: a number for an id, a number
// in quotes, a keyword in another case. Each `error` completes the sentence "… must be".

const keyword = (value: unknown) => (typeof value === 'string' ? value.trim().toLowerCase() : value);
const lenient = <T extends z.ZodMiniType>(clean: (value: unknown) => unknown, schema: T) =>
  z.pipe(z.transform(clean), schema);

const text = lenient(
  (value) => (typeof value === 'number' ? String(value) : value),
  z.string({ error: 'text' }),
);
const trimmed = z.pipe(
  text,
  z.transform((value) => value.trim()),
);
const number = lenient(
  (value) => (typeof value === 'string' && value.trim() !== '' ? Number(value) : value),
  z.number({ error: 'a number, such as 12 or 0.5' }),
);
const flag = lenient(
  (value) => (keyword(value) === 'true' ? true : keyword(value) === 'false' ? false : value),
  z.boolean({ error: 'true or false' }),
);

/** Missing and null mean the same. */
const optional = <T extends z.ZodMiniType>(schema: T) =>
  z.optional(
    z.pipe(
      z.nullable(schema),
      z.transform((value) => value ?? undefined),
    ),
  );
const list = <T extends z.ZodMiniType>(item: T) => optional(z.array(item, { error: 'a list in [ ]' }));
const table = <T extends z.ZodMiniType>(value: T) =>
  optional(z.record(z.string(), value, { error: 'an object in { }' }));
const object = <T extends z.core.$ZodLooseShape>(shape: T) =>
  z.strictObject(shape, { error: 'an object in { }' });

const vertex = { id: text, type: optional(trimmed), x: optional(number), y: optional(number) };
const edge = { id: optional(text), source: text, target: text, type: optional(trimmed) };
const graph = { vertices: list(object(vertex)), edges: list(object(edge)) };

const images = { input: text, output: text };
const context = object({
  vertices: list(object({ ...vertex, id: optional(text), ...images })),
  edges: list(object({ ...edge, source: optional(text), target: optional(text), ...images })),
});

const graphSchema = object(graph);
const ruleSchema = object({
  name: trimmed,
  input: optional(graphSchema),
  output: optional(graphSchema),
  context: optional(context),
  forbid: list(graphSchema),
});

export const headerSchema = z.object({
  format: z.optional(lenient(keyword, z.unknown())),
  version: z.optional(z.unknown()),
});

export const workspaceSchema = object({
  $schema: optional(text),
  format: z.unknown(),
  version: z.unknown(),
  title: optional(text),
  directed: optional(flag),
  semantics: optional(lenient(keyword, z.enum(['sqpo', 'dpo'], { error: '"sqpo" or "dpo"' }))),
  graphs: list(object({ name: trimmed, ...graph })),
  rules: list(ruleSchema),
  parameters: table(number),
  definitions: table(text),
  cells: list(text),
  model: optional(
    object({
      initial: optional(trimmed),
      transitions: list(
        object({
          rule: trimmed,
          rate: optional(z.union([z.number(), z.string()], { error: 'a number or an expression' })),
        }),
      ),
      observables: list(trimmed),
    }),
  ),
});

/** Every key of the format, for suggestions. */
export const KEYS = [
  ...[workspaceSchema, ruleSchema].flatMap(({ shape }) => Object.keys(shape)),
  ...[graph, vertex, edge].flatMap((shape) => Object.keys(shape)),
  ...['initial', 'transitions', 'observables', 'rule', 'rate'],
];

export type WorkspaceJson = z.output<typeof workspaceSchema>;
export type GraphJson = z.output<typeof graphSchema>;
export type RuleJson = z.output<typeof ruleSchema>;
