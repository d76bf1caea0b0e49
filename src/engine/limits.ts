/** The public limits that the engine enforces; docs/limits.md lists them all. */
export const MAX_NESTING = 200;
export const MAX_EXPONENT = 10_000;
export const MAX_BARE_VERTICES = 100_000;
export const MAX_DIGITS = 1_000_000;
export const MAX_TERMS = 1_000_000;
/** The vertices and edges of one term. Only cloning multiplies them, so the constructions that copy keep this limit. */
export const MAX_TERM_SIZE = 3_000_000;
/** The bytes of all the terms of a result, under the usual limit on their number. */
export const MAX_RESULT_BYTES = 200_000_000;
/** The edges that a diagram of two rules traces back through the first. */
export const MAX_TRACED_EDGES = 2000;
/** The injective rules that one with any matches, or with merged edges, may be the sum of. */
export const MAX_VARIANTS = 5000;
/** How deep a file's patterns may lie in one another. */
export const MAX_CONDITION_DEPTH = 8;
/** The patterns that one becomes when it is moved over a graph. */
export const MAX_MOVED_PATTERNS = 200_000;
/** A bound of a type graph becomes a constraint for each way in which that many edges can share their ends. */
export const MAX_BOUND = 9;
export const MAX_COMPLEMENTS = 1000;
export const MAX_STATES = 100_000;
/** The work of a search that has no limit of the user's, in bytes of the results of its steps. */
export const MAX_WORK = 400_000_000;
/** A state that has outgrown the start by more vertices and edges lies outside the state space. */
export const MAX_GROWTH = 300;
export const MAX_PATTERNS = 500;
export const MAX_RUN_SIZE = 1_000_000;
export const MAX_RUN_EVENTS = 50_000_000;

export const formatCount = (count: number | bigint): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** Four significant digits, which is what a reader takes in. */
export function formatNumber(number: number, digits = 4): string {
  const rounded = Number(number.toPrecision(digits));
  if (Math.abs(rounded) === Infinity) return rounded > 0 ? 'more than 1e+308' : 'less than -1e+308';
  return String(rounded);
}
