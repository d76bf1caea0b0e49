import * as z from 'zod/mini';
import { MAX_CONDITION_DEPTH } from '@engine/limits';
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
import { valueAt } from './place';

// The shape of a workspace file. After a change, `npm run generate` rewrites the published JSON Schema.

const types = { type: optional(trimmed), anyOf: list(trimmed), anyBut: list(trimmed) };
const place = { x: optional(number), y: optional(number) };
const vertex = { id: text, ...types, ...place };
const edge = { id: optional(text), source: text, target: text, ...types };
export const vertexSchema = object(vertex);
export const edgeSchema = object(edge);
const graph = { vertices: list(vertexSchema), edges: list(edgeSchema) };

const images = { input: text, output: text };
const context = object({
  vertices: list(object({ ...vertex, id: optional(text), ...images })),
  edges: list(object({ ...edge, source: optional(text), target: optional(text), ...images })),
});

const matches = optional(oneOf('injective', 'any'));

export interface ConditionJson {
  forbid?: PatternJson[];
  require?: (PatternJson | PatternJson[])[];
}

export type PatternJson = GraphJson & ConditionJson;

const inner: z.ZodMiniType<PatternJson> = z.lazy(() => patternSchema);
const condition = {
  forbid: list(inner),
  require: list(
    z.union([inner, z.array(inner)], { error: 'a pattern in { }, or a list of alternatives in [ ]' }),
  ),
};
export const patternSchema = object({ ...graph, ...condition });

const isDeeperThan = (patterns: unknown, depth: number): boolean =>
  Array.isArray(patterns) &&
  patterns
    .flat()
    .some(
      (pattern) =>
        depth === 0 || Object.keys(condition).some((key) => isDeeperThan(valueAt(pattern, [key]), depth - 1)),
    );

/** The depth is checked first, since checking the shape is a recursion. */
const shallow = <T extends z.ZodMiniType>(patterns: T) =>
  z.optional(
    z.pipe(
      z.transform((input: unknown, { issues }) => {
        const message = `at most ${MAX_CONDITION_DEPTH} patterns deep`;
        if (isDeeperThan(input, MAX_CONDITION_DEPTH)) issues.push({ code: 'custom', input, message });
        return input;
      }),
      patterns,
    ),
  );

const BOUNDS = { error: 'two whole numbers in [ ], the least and the most, such as [0, 1] or [1, null]' };
const count = lenient(
  (value) => (typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value),
  z
    .int({ error: 'a whole number, or null for no upper bound' })
    .check(z.nonnegative({ error: 'at least 0' })),
);
export const boundsSchema = z.tuple([count, z.nullable(count)], BOUNDS);
const bounds = optional(boundsSchema);

export const typeGraphSchema = object({
  vertices: list(
    object({ type: optional(trimmed), abstract: optional(flag), extends: list(trimmed), ...place }),
  ),
  edges: list(object({ type: optional(trimmed), source: trimmed, target: trimmed, out: bounds, in: bounds })),
});

export const description = optional(trimmed);
export const graphSchema = object(graph);
export const ruleSchema = object({
  name,
  description,
  input: optional(graphSchema),
  output: optional(graphSchema),
  context: optional(context),
  forbid: shallow(condition.forbid),
  require: shallow(condition.require),
  matches,
});

const corner = optional(graphSchema);
const map = optional(object({ vertices: table(text), edges: table(text) }));
const squareSchema = object({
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
  typeGraph: optional(typeGraphSchema),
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
  grammar: optional(
    object({ start: optional(name), rules: list(name), priorities: table(number), stops: list(name) }),
  ),
  leftOut: list(text),
});

export type WorkspaceJson = z.output<typeof workspaceSchema>;
export type GraphJson = z.output<typeof graphSchema>;
export type TypeGraphJson = z.output<typeof typeGraphSchema>;
export type SquareJson = z.output<typeof squareSchema>;
export type RuleJson = Omit<z.output<typeof ruleSchema>, 'name'>;
