import * as z from 'zod/mini';
import { SEMANTICS } from '@engine/theory';
import { lessonSchema } from '../lessonSchema';
import {
  asKeyword,
  flag,
  lenient,
  list,
  name,
  number,
  object,
  oneOf,
  optional,
  table,
  text,
  trimmed,
} from '../schemaFields';
import { CONSTRUCTIONS } from '../square';

// The shape of a workspace file. After a change, `npm run generate` rewrites the published JSON Schema.

const vertex = { id: text, type: optional(trimmed), x: optional(number), y: optional(number) };
const edge = { id: optional(text), source: text, target: text, type: optional(trimmed) };
export const vertexSchema = object(vertex);
export const edgeSchema = object(edge);
const graph = { vertices: list(vertexSchema), edges: list(edgeSchema) };

const images = { input: text, output: text };
const context = object({
  vertices: list(object({ ...vertex, id: optional(text), ...images })),
  edges: list(object({ ...edge, source: optional(text), target: optional(text), ...images })),
});

const matches = optional(oneOf('injective', 'any'));

export const description = optional(trimmed);
export const graphSchema = object(graph);
export const ruleSchema = object({
  name,
  description,
  input: optional(graphSchema),
  output: optional(graphSchema),
  context: optional(context),
  forbid: list(graphSchema),
  matches,
});

const corner = optional(graphSchema);
const map = optional(object({ vertices: table(text), edges: table(text) }));
export const squareSchema = object({
  name,
  description,
  find: optional(oneOf(...CONSTRUCTIONS)),
  ...{ A: corner, B: corner, C: corner, D: corner, AB: map, AC: map, BD: map, CD: map },
  rival: optional(oneOf('pushout', 'pullback', 'finalPullbackComplement', 'vanKampen')),
  ...{ X: corner, BX: map, CX: map, XB: map, XC: map, XD: map },
});

export const headerSchema = z.object({
  format: z.optional(lenient(asKeyword, z.unknown())),
  version: z.optional(z.unknown()),
});

/** A workspace file of its own, which is checked when it is read. */
export const given = z.unknown();

export const workspaceSchema = object({
  $schema: optional(text),
  format: z.unknown(),
  version: z.unknown(),
  title: optional(text),
  directed: optional(flag),
  semantics: optional(oneOf(...SEMANTICS)),
  matches,
  parallelEdges: optional(oneOf('kept', 'merged')),
  loopsAsLabels: optional(flag),
  typeOrder: list(trimmed),
  graphs: list(object({ name, description, ...graph })),
  rules: list(ruleSchema),
  squares: list(squareSchema),
  constraints: list(name),
  parameters: table(number),
  definitions: table(text),
  cells: list(text),
  lessons: list(lessonSchema),
  sheetId: optional(text),
  forStudents: optional(flag),
  given: optional(given),
  drafts: table(text),
  model: optional(
    object({
      initial: optional(trimmed),
      transitions: list(
        object({
          rule: name,
          rate: optional(z.union([z.number(), z.string()], { error: 'a number or an expression' })),
        }),
      ),
      observables: list(name),
    }),
  ),
  grammar: optional(object({ start: optional(name), rules: list(name) })),
  leftOut: list(text),
});

export type WorkspaceJson = z.output<typeof workspaceSchema>;
export type GraphJson = z.output<typeof graphSchema>;
export type SquareJson = z.output<typeof squareSchema>;
export type RuleJson = Omit<z.output<typeof ruleSchema>, 'name'>;
