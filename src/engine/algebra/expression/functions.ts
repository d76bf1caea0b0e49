// The functions that choose among the terms of a sum. All but `connected` have a comma, so none can be taken for a product.

/** `size(X, 3)` keeps the terms of size 3 or more, and `size(X, 3, 5)` those up to 5. */
export const MEASURES = [
  'coefficient',
  'size',
  'overlap',
  'components',
  'createdVertices',
  'createdEdges',
  'deletedVertices',
  'deletedEdges',
] as const;
export type Measure = (typeof MEASURES)[number];

/** `containing(X, G)` keeps the terms that hold G on either side, `needing` in their input, and `leaving` in their output. */
export const SEARCHES = ['containing', 'needing', 'leaving'] as const;
export type Search = (typeof SEARCHES)[number];

/** What has to be known of a sum to measure its terms. */
export interface SumSetting {
  readonly kind: 'rules' | 'graphs';
  readonly directed: boolean;
  /** The vertices in the inputs of its factors together, if that is the same for all its products. */
  readonly inputVertices?: number;
}

export const measuresOf = ({ kind, inputVertices }: SumSetting): Measure[] =>
  kind === 'graphs'
    ? ['coefficient', 'size', 'components']
    : MEASURES.filter((measure) => measure !== 'overlap' || inputVertices !== undefined);

export const searchesOf = ({ kind }: SumSetting): readonly Search[] =>
  kind === 'graphs' ? ['containing'] : SEARCHES;

export const FUNCTIONS = ['connected', 'causal', ...MEASURES, ...SEARCHES] as const;
export type FunctionName = (typeof FUNCTIONS)[number];

export const isSearch = (name: string): name is Search => SEARCHES.some((search) => search === name);

export function usageOf(name: FunctionName): string {
  if (name === 'connected') return 'connected(X)';
  if (name === 'causal') return 'causal(C, B, A), with one factor for each step';
  return isSearch(name) ? `${name}(X, G), with a graph G` : `${name}(X, least) or ${name}(X, least, most)`;
}

/** The function that is called at a token, if any. A name of the user's comes before `connected`. */
export function functionAt(
  tokens: readonly { readonly text: string }[],
  index: number,
  isDefined: (name: string) => boolean,
): FunctionName | undefined {
  const name = FUNCTIONS.find((known) => known === tokens[index].text);
  if (!name || tokens.at(index + 1)?.text !== '(') return undefined;
  let depth = 0;
  for (const { text } of tokens.slice(index + 1)) {
    depth += Number(text === '(' || text === '[') - Number(text === ')' || text === ']');
    if (depth === 0) break;
    if (depth === 1 && text === ',') return name;
  }
  return name === 'connected' && !isDefined(name) ? name : undefined;
}
