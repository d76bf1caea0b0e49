/** The public limits that the engine enforces; docs/format.md lists them all. */
export const MAX_NESTING = 200;
export const MAX_EXPONENT = 10_000;
export const MAX_DIGITS = 1_000_000;
export const MAX_TERMS = 1_000_000;

export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
