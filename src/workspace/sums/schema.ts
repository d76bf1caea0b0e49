import * as z from 'zod/mini';
import { graphSchema, ruleSchema, workspaceSchema } from '../file/schema';
import { namedOverlapSchema } from '../lessonSchema';
import { list, object, oneOf, optional, text } from '../schemaFields';

// The shape of a sum's file. After a change, `npm run generate` rewrites the published JSON Schema.

const listOf = <T extends z.ZodMiniType>(item: T) => z.array(item, { error: 'a list in [ ]' });

export const overlapSchema = object({
  count: text,
  text: optional(text),
  ...namedOverlapSchema.shape,
});

export const termSchema = object({
  coefficient: text,
  rule: optional(z.omit(ruleSchema, { name: true })),
  graph: optional(graphSchema),
  overlaps: list(overlapSchema),
});

/** What a sum was made from, under the keys that it has in a workspace file. */
const sources = z.pick(workspaceSchema, {
  directed: true,
  semantics: true,
  matches: true,
  parallelEdges: true,
  loopsAsLabels: true,
  typeOrder: true,
  typeGraph: true,
  graphs: true,
  rules: true,
  constraints: true,
  parameters: true,
  definitions: true,
});

/** A line of `sqpo eval --json` has only `kind` and `terms`. */
export const sumSchema = object({
  $schema: optional(text),
  format: z.optional(z.unknown()),
  version: z.optional(z.unknown()),
  expression: optional(text),
  ...sources.shape,
  kind: oneOf('rules', 'graphs'),
  terms: listOf(termSchema),
});

export type SumJson = z.output<typeof sumSchema>;
export type TermJson = z.output<typeof termSchema>;
