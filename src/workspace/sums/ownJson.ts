import { asKeyword } from '../schemaFields';
import { SUM_FORMAT } from './format';

export type Fields = Record<string, unknown>;

const isFields = (json: unknown): json is Fields =>
  typeof json === 'object' && json !== null && !Array.isArray(json);

const hasTerms = ({ kind, terms }: Fields) =>
  Array.isArray(terms) &&
  (kind !== undefined || terms.some((term) => isFields(term) && 'coefficient' in term));

/** The other lines of `sqpo eval --json`, which hold nothing to open. */
export const isNumberLine = (json: Fields): boolean => json.kind === 'scalar' && 'value' in json;
export const isCountLine = (json: Fields): boolean => ['kind', 'count', 'sum'].every((key) => key in json);

/** A sum's file, or a line of `sqpo eval --json`. */
export const isSumJson = (json: unknown): json is Fields =>
  isFields(json) &&
  (json.format === undefined
    ? hasTerms(json) || isNumberLine(json) || isCountLine(json)
    : asKeyword(json.format) === SUM_FORMAT);

/** A rule with no file round it. */
export const isBareRule = (json: unknown): json is Fields =>
  isFields(json) && json.format === undefined && (isFields(json.input) || isFields(json.output));
