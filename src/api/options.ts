import * as z from 'zod/mini';
import { MAX_PATTERNS, MAX_RUN_EVENTS, MAX_RUN_SIZE, MAX_STATES, MAX_TERMS } from '@engine/limits';
import { LAYOUTS, ROLES } from '@workspace/import/table/options';

// The options of the library and the command, with their bounds and defaults, and what to say of any other value.

export type OptionSpecs = Readonly<Record<string, z.ZodMiniType>>;

/** Options that have been checked, with the defaults filled in. */
export type Checked<Specs extends OptionSpecs> = z.output<ReturnType<typeof z.strictObject<Specs>>>;

export const FORMATS = ['json', 'dot', 'graphml', 'svg', 'tikz'] as const;
export { LAYOUTS };

const within = (least: number, most: number, advice: string) =>
  z.number(advice).check(z.gte(least, advice), z.lte(most, advice));

export function wholeNumber(least: number, most: number) {
  const advice = `Give a whole number from ${least} to ${most}.`;
  return within(least, most, advice).check(z.int(advice));
}

const name = (advice: string) => z.string(advice).check(z.minLength(1, advice));
const listOf = <Entry extends z.ZodMiniType>(entry: (advice: string) => Entry, advice: string) =>
  z.optional(z.array(entry(advice), advice));

const duration = within(1e-100, 1e100, 'Give a time after 0, such as 10 or 0.5.');
const flag = z.optional(z.boolean('Give true or false.'));
const fileName = z.string('Give a name such as "roads.csv".');
const layout = z.optional(z.enum(LAYOUTS, `Give one of ${LAYOUTS.join(', ')}.`));
const columns = listOf(
  (advice) => z.enum([...ROLES.edges, ...ROLES.vertices], advice),
  `Say for each column one of ${ROLES.edges.join(', ')}; or for vertices ${ROLES.vertices.join(', ')}.`,
);
const graphName = z.optional(name('Give the name of a graph of the workspace.'));
const observableName = z.optional(name('Give the name of an observable of the model.'));
const ruleNames = listOf(name, 'Give a list of names of rules, such as Move, Eat.');

export const OPEN_OPTIONS = {
  fileName: z._default(fileName, ''),
  partial: flag,
  layout,
  columns,
  header: flag,
  directed: flag,
  counts: flag,
  merge: flag,
};

export const CONVERT_OPTIONS = {
  to: z._default(z.enum(FORMATS, `Give one of ${FORMATS.join(', ')}.`), 'json'),
  name: z.optional(name('Give the name of a rule or a graph of the workspace.')),
  stripTypes: flag,
  mirrored: flag,
  span: flag,
  monochrome: flag,
};

export const MARK_OPTIONS = { fileName: OPEN_OPTIONS.fileName };

export const EVALUATE_OPTIONS = {
  count: flag,
  maxTerms: z._default(wholeNumber(1, 16_000_000), MAX_TERMS),
};

export const TIME_OPTIONS = {
  until: z._default(duration, 10),
  points: z._default(wholeNumber(2, 100_000), 11),
};

const maxStates = wholeNumber(1, 10_000_000);

export const MOMENTS_OPTIONS = {
  ...TIME_OPTIONS,
  maxPatterns: z._default(wholeNumber(1, 5000), MAX_PATTERNS),
  distribution: observableName,
  maxStates: z._default(maxStates, MAX_STATES),
};

export const STATES_OPTIONS = { ...TIME_OPTIONS, maxStates: z._default(maxStates, MAX_STATES) };

export const CONFLICTS_OPTIONS = { rules: ruleNames, join: z.optional(wholeNumber(0, 1000)) };

export const SQUARE_OPTIONS = { name: z.optional(z.string({ error: 'the name of a square' })) };

export const EXPLORE_OPTIONS = {
  rules: ruleNames,
  from: graphName,
  find: graphName,
  maxStates: z.optional(maxStates),
};

export const SIMULATE_OPTIONS = {
  ...TIME_OPTIONS,
  runs: z._default(wholeNumber(1, 1e9), 100),
  seed: z._default(wholeNumber(0, 2 ** 32 - 1), 1),
  workers: z.optional(wholeNumber(1, 256)),
  maxSize: z._default(wholeNumber(1, 16_000_000), MAX_RUN_SIZE),
  maxEvents: z._default(wholeNumber(1, 1e15), MAX_RUN_EVENTS),
};
