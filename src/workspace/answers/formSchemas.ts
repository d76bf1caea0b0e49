import * as z from 'zod/mini';
import { description, graphSchema, ruleSchema } from '../file/schema';
import { namedOverlapSchema } from '../lessonSchema';
import { list, object, optional, text } from '../schemaFields';
import type { AnswerForm } from './answer';

/** A drawing may be pasted from a workspace file, with its name and description. */
const name = optional(text);

export const FORM_SCHEMAS = {
  value: optional(text),
  graph: optional(object({ ...graphSchema.shape, name, description })),
  rule: optional(object({ ...ruleSchema.shape, name })),
  overlap: optional(namedOverlapSchema),
  walk: list(graphSchema),
} satisfies Record<AnswerForm, z.ZodMiniType>;

export type FormsJson = { [Form in AnswerForm]: NonNullable<z.output<(typeof FORM_SCHEMAS)[Form]>> };
