import * as z from 'zod/mini';
import { SEMANTICS } from '@engine/theory';
import { asKeyword, flag, lenient, list, name, object, oneOf, optional, table, text } from './schemaFields';
import { TABS } from './view';
import { controlId } from './controlIds';
import { HIDEABLE, PANELS } from './lessonParts';

const FROM_ONE = 'a whole number from 1';

const chosen = optional(name);
const fromOne = lenient(
  (value) => (typeof value === 'string' ? Number(value) : value),
  z.int({ error: FROM_ONE }).check(z.gte(1, { error: FROM_ONE })),
);
const ordinal = optional(fromOne);
const hide = list(oneOf(...HIDEABLE));

const idPairs = list(z.tuple([text, text], { error: 'a pair of ids, such as ["a", "b"]' }));
export const tracedEndSchema = z.nullable(z.string({ error: 'an id or null' }));
const ends = z.array(tracedEndSchema, { error: 'a list in [ ]' });

export const namedOverlapSchema = object({
  vertices: idPairs,
  edges: idPairs,
  tracing: list(object({ ends, original: z.int({ error: 'a whole number' }) })),
  variants: optional(object({ second: text, first: text })),
});

export const showSchema = object({
  tab: optional(oneOf(...TABS)),
  semantics: optional(oneOf(...SEMANTICS, 'compare')),
  ...{ editing: chosen, rule: chosen, graph: chosen, first: chosen, second: chosen, third: chosen },
  square: chosen,
  typeGraph: optional(flag),
  start: chosen,
  rules: list(name),
  match: table(text),
  overlap: optional(namedOverlapSchema),
  term: ordinal,
  lines: list(fromOne),
  step: ordinal,
  panel: optional(oneOf(...PANELS)),
  picture: optional(oneOf('story', 'diagram')),
  generatingFunction: chosen,
  distribution: chosen,
});
const page = {
  text,
  show: optional(showSchema),
  point: optional(z.pipe(text, z.transform(controlId))),
  hide,
};
const task = {
  id: optional(text),
  ...page,
  hint: optional(text),
  semantics: optional(oneOf(...SEMANTICS)),
};
const pair = { second: name, first: name };
const grammar = { start: name, rules: z.array(name, { error: 'a list in [ ]' }) };

const KINDS = [
  object({ kind: z.literal('count'), ...task, expression: text }),
  object({ kind: z.literal('terms'), ...task, expression: text }),
  object({ kind: z.literal('coefficient'), ...task, expression: text, term: text }),
  object({
    kind: z.literal('overlaps'),
    ...task,
    ...pair,
    which: optional(oneOf('all', 'admissible', 'rejected')),
  }),
  object({
    kind: z.literal('result'),
    ...task,
    rule: name,
    graph: name,
    match: table(text),
    answer: name,
  }),
  object({ kind: z.literal('rule'), ...task, from: name, to: name, notIn: optional(name), answer: name }),
  object({ kind: z.literal('rejected'), ...task, ...pair }),
  object({
    kind: z.literal('states'),
    ...task,
    ...grammar,
    counting: optional(oneOf('states', 'steps', 'dead ends')),
  }),
  object({ kind: z.literal('reach'), ...task, ...grammar, goal: optional(name), within: ordinal }),
  object({
    kind: z.literal('conflicts'),
    ...task,
    ...pair,
    relation: optional(oneOf('conflicts', 'dependencies')),
  }),
  object({ kind: z.literal('corner'), ...task, square: name, answer: name }),
  object({ kind: z.literal('kinds'), ...task, square: name }),
] as const;

export const exerciseSchema = lenient(
  (value) =>
    typeof value === 'object' && value && 'kind' in value ? { ...value, kind: asKeyword(value.kind) } : value,
  z.discriminatedUnion('kind', KINDS, {
    error:
      '"count", "terms", "coefficient", "overlaps", "result", "rule", "rejected", "states", "reach", "conflicts", "corner" or "kinds"',
  }),
);

export const lessonSchema = object({
  title: text,
  paper: optional(text),
  hide,
  steps: list(object(page)),
  exercises: list(exerciseSchema),
});
