/** The two lists of a graph's elements. Most of what is done to one is done to the other. */
export const LISTS = ['vertices', 'edges'] as const;
export type List = (typeof LISTS)[number];

export const byList = <T>(of: (list: List) => T): Record<List, T> => ({
  vertices: of('vertices'),
  edges: of('edges'),
});
