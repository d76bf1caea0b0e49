import { MAX_PATTERNS, MAX_RUN_EVENTS, MAX_RUN_SIZE, MAX_STATES, MAX_TERMS } from '@engine/limits';
import { isRole, LAYOUTS, ROLES, type Layout, type Role } from '@workspace/import/table/options';

// The options of the library and the command, with their bounds and defaults.

export interface OptionSpec<T = unknown> {
  readonly accepts: (value: unknown) => value is T;
  /** What to say of any other value. */
  readonly advice: string;
  readonly default?: T;
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

/** Options that have been checked, with the defaults filled in. */
export type Checked<Specs extends OptionSpecs> = {
  readonly [Name in keyof Specs]: Specs[Name] extends OptionSpec<infer T>
    ? T | (Specs[Name] extends { default: unknown } ? never : undefined)
    : never;
};

const isWithin = (value: unknown, least: number, most: number): value is number =>
  typeof value === 'number' && value >= least && value <= most;

export const wholeNumber = (least: number, most: number): OptionSpec<number> => ({
  accepts: (value): value is number => Number.isInteger(value) && isWithin(value, least, most),
  advice: `Give a whole number from ${least} to ${most}.`,
});

const duration: OptionSpec<number> = {
  accepts: (value) => isWithin(value, 1e-100, 1e100),
  advice: 'Give a time after 0, such as 10 or 0.5.',
};
const flag: OptionSpec<boolean> = {
  accepts: (value) => typeof value === 'boolean',
  advice: 'Give true or false.',
};
const fileName: OptionSpec<string> = {
  accepts: (value) => typeof value === 'string',
  advice: 'Give a name such as "roads.csv".',
};
const layout: OptionSpec<Layout> = {
  accepts: (value): value is Layout => LAYOUTS.some((known) => known === value),
  advice: `Give one of ${LAYOUTS.join(', ')}.`,
};
const columns: OptionSpec<readonly Role[]> = {
  accepts: (value): value is Role[] =>
    Array.isArray(value) && value.every((role) => typeof role === 'string' && isRole(role)),
  advice: `Say for each column one of ${ROLES.edges.join(', ')}; or for vertices ${ROLES.vertices.join(', ')}.`,
};

const graphName: OptionSpec<string> = {
  accepts: (value): value is string => typeof value === 'string' && value !== '',
  advice: 'Give the name of a graph of the workspace.',
};
const observableName: OptionSpec<string> = {
  ...graphName,
  advice: 'Give the name of an observable of the model.',
};
const ruleNames: OptionSpec<readonly string[]> = {
  accepts: (value): value is string[] =>
    Array.isArray(value) && value.every((name) => typeof name === 'string' && name !== ''),
  advice: 'Give a list of names of rules, such as Move, Eat.',
};

const withDefault = <T>(value: NoInfer<T>, spec: OptionSpec<T>) => ({ ...spec, default: value });

export const OPEN_OPTIONS = {
  fileName: withDefault('', fileName),
  partial: flag,
  layout,
  columns,
  header: flag,
  directed: flag,
  counts: flag,
  merge: flag,
};

export const MARK_OPTIONS = { fileName: OPEN_OPTIONS.fileName };

export const EVALUATE_OPTIONS = {
  count: flag,
  maxTerms: withDefault(MAX_TERMS, wholeNumber(1, 16_000_000)),
};

export const TIME_OPTIONS = {
  until: withDefault(10, duration),
  points: withDefault(11, wholeNumber(2, 100_000)),
};

const maxStates = wholeNumber(1, 10_000_000);

export const MOMENTS_OPTIONS = {
  ...TIME_OPTIONS,
  maxPatterns: withDefault(MAX_PATTERNS, wholeNumber(1, 5000)),
  distribution: observableName,
  maxStates: withDefault(MAX_STATES, maxStates),
};

export const STATES_OPTIONS = { ...TIME_OPTIONS, maxStates: withDefault(MAX_STATES, maxStates) };

export const CONFLICTS_OPTIONS = { rules: ruleNames };

export const EXPLORE_OPTIONS = { ...CONFLICTS_OPTIONS, from: graphName, find: graphName, maxStates };

export const SIMULATE_OPTIONS = {
  ...TIME_OPTIONS,
  runs: withDefault(100, wholeNumber(1, 1e9)),
  seed: withDefault(1, wholeNumber(0, 2 ** 32 - 1)),
  workers: wholeNumber(1, 256),
  maxSize: withDefault(MAX_RUN_SIZE, wholeNumber(1, 16_000_000)),
  maxEvents: withDefault(MAX_RUN_EVENTS, wholeNumber(1, 1e15)),
};
