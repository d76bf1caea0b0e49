import * as z from 'zod/mini';
import { NAME } from '@engine/algebra/expression/tokens';
import { MAX_BOUND } from '@engine/limits';
import { exerciseSchema, showSchema, tracedEndSchema } from '../lessonSchema';
import { name } from '../schemaFields';
import { EMPTY_WORKSPACE } from '../workspace';
import {
  edgeSchema,
  given,
  graphSchema,
  boundsSchema,
  patternSchema,
  ruleSchema,
  typeGraphSchema,
  vertexSchema,
  workspaceSchema,
} from './schema';
import { VERSIONS } from './versions';
import { FORMAT } from './write';

// The published JSON Schema, which `npm run generate` writes. It describes a file as it should be written, and the
// reader forgives more. The page never loads this module, so the descriptions cost it nothing.

export type JsonSchema = z.core.JSONSchema.BaseSchema;
type Notes = readonly (readonly [z.ZodMiniType, JsonSchema])[];

const { format, version, directed, semantics, constraints, parameters, definitions, grammar, leftOut } =
  workspaceSchema.shape;
const { sheetId, forStudents, drafts } = workspaceSchema.shape;
const { context, forbid, require } = ruleSchema.shape;
const BOUND = { type: 'integer', minimum: 0, maximum: MAX_BOUND } as const;
const namedKeys = { propertyNames: { $ref: '#/$defs/name' } };

/** Descriptions, and what the reader checks outside the zod schema. A part with an `id` goes into `$defs`. */
const NOTES: Notes = [
  [workspaceSchema, { title: 'SqPO Playground workspace' }],
  [format, { const: FORMAT }],
  [
    version,
    { enum: [...VERSIONS], description: 'The earliest version that has all the keys which the file uses.' },
  ],
  [
    constraints,
    { description: 'The names of graphs that must never occur, and of rules that must never be found.' },
  ],
  [
    grammar,
    {
      description:
        'The start graph and the rules that Explore uses, their priorities, and those whose match stops a state.',
    },
  ],
  [leftOut, { description: "What another tool's grammar lost when it was opened, a sentence each." }],
  [sheetId, { description: 'Names a sheet through all its corrections. Without it, the title does.' }],
  [forStudents, { description: "Makes it a student's copy, without the editor and solutions." }],
  [given, { $ref: '#', description: 'What a sheet gave before it was worked in.' }],
  [drafts, { description: "A student's answers, and other text that waits in a field." }],
  [directed, { default: EMPTY_WORKSPACE.directed }],
  [semantics, { default: EMPTY_WORKSPACE.semantics }],
  [parameters, namedKeys],
  [definitions, namedKeys],
  [
    context,
    {
      description:
        'What is kept, with its images. Without it, a rule keeps what has one id in input and output.',
    },
  ],
  [forbid, { description: 'Each holds what a forbidden pattern adds to the input.' }],
  [require, { description: 'Each is a pattern that must be found, or a list of which one must be.' }],
  [patternSchema, { id: 'pattern' }],
  [
    typeGraphSchema,
    { description: 'The types of vertices, their subtypes, and the edges that are allowed.' },
  ],
  [
    boundsSchema,
    {
      id: 'bounds',
      description: 'The least and the most, which is null for no upper bound.',
      prefixItems: [BOUND, { ...BOUND, type: ['integer', 'null'], examples: [null] }],
      minItems: 2,
    },
  ],
  [
    name,
    {
      id: 'name',
      pattern: `^${NAME}$`,
      description: 'A letter, then letters, digits and _. No two things share a name.',
    },
  ],
  [vertexSchema, { id: 'vertex' }],
  [edgeSchema, { id: 'edge' }],
  [graphSchema, { id: 'graph' }],
  [
    tracedEndSchema,
    { description: 'A vertex in the first rule’s context, or null for one outside.', examples: ['a', null] },
  ],
  [showSchema, { id: 'show' }],
  [exerciseSchema, { id: 'exercise' }],
];

export const workspaceJsonSchema = (): JsonSchema => jsonSchemaOf(workspaceSchema, []);

/** For a file that shares parts with a workspace file, and has `notes` on its own. */
export function jsonSchemaOf(file: z.ZodMiniType, notes: Notes): JsonSchema {
  const metadata = z.registry<Record<string, unknown>>();
  for (const [part, note] of [...NOTES, ...notes]) metadata.add(part, note);
  const generated = z.toJSONSchema(file, {
    io: 'input',
    metadata,
    // A field that cleans its input passes for optional, and loses its default.
    override: ({ zodSchema: part, jsonSchema }) => {
      jsonSchema.default = metadata.get(part)?.default;
      const { def } = part._zod;
      if (def.type !== 'object') return;
      const required = Object.keys(def.shape).filter((key) => def.shape[key]._zod.def.type !== 'optional');
      if (required.length > 0) jsonSchema.required = required;
    },
  });
  return JSON.parse(JSON.stringify(generated), (_, value: unknown) =>
    typeof value === 'object' && value ? withKindsJoined(withoutNull(value as JsonSchema)) : value,
  ) as JsonSchema;
}

/** The reader takes null for a missing key, but an editor should not suggest it. It stays where it is among the `examples`. */
function withoutNull(schema: JsonSchema): JsonSchema {
  if (schema.examples?.includes(null)) return schema;
  const { anyOf, ...rest } = schema;
  if (Array.isArray(schema.type)) {
    const types = schema.type.filter((type) => type !== 'null').map((type) => ({ type }));
    return { ...rest, ...(types.length === 1 ? types[0] : { type: undefined, anyOf: types }) };
  }
  // The table of an element's properties has an "anyOf" of our own.
  return Array.isArray(anyOf) && anyOf.at(1)?.type === 'null' ? { ...anyOf[0], ...rest } : schema;
}

/** An exercise may hold the keys of any kind, and needs those of its own. */
function withKindsJoined(schema: JsonSchema): JsonSchema {
  if (!schema.oneOf) return schema;
  const kinds = schema.oneOf.map(({ properties = {}, required }) => ({
    properties: { kind: properties.kind as JsonSchema },
    required,
  }));
  return {
    type: 'object',
    properties: {
      ...Object.fromEntries(schema.oneOf.flatMap(({ properties = {} }) => Object.entries(properties))),
      kind: { enum: kinds.flatMap(({ properties }) => properties.kind.const ?? []) },
    },
    additionalProperties: false,
    oneOf: kinds,
  };
}
