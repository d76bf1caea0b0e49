import type { Completion } from '@worker/compose/compositionScene';
import type { Narrowing } from '@worker/compose/glueTypes';
import { elementsOf, isEdge, keyOf, type Edge, type Vertex } from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import { joinedByAnd, sentence, type Mention, type Sentence } from '@workspace/text/sentence';
import { edgeText } from '@workspace/text/words';
import { typeText } from '@workspace/typing/typeSets';
import type { RuleNames } from './rejection';

const MOST_TOLD = 3;

const typeWords = (type: string) => `“${typeText(type) || 'untyped'}”`;

const changed = (element: Vertex | Edge, directed: boolean): Mention => ({
  words: isEdge(element) ? edgeText(element, directed) : element.id,
  keys: new Set([keyOf(element)]),
  highlight: 'change',
});

const firstFew = (clauses: readonly Sentence[]): Sentence =>
  joinedByAnd(clauses.length > MOST_TOLD ? [...clauses.slice(0, MOST_TOLD), ['so on']] : clauses);

/** "x is “Animal” in Feed and “Cat | Rock” in Lift, which leaves “Cat”". */
export const intersections = (
  narrowings: readonly Narrowing[],
  names: RuleNames,
  directed: boolean,
): Sentence =>
  firstFew(
    narrowings.map(
      ({ element, first, second }) =>
        sentence`${changed(element, directed)} is ${typeWords(first)} in ${{ name: names.first }} and ${typeWords(second)} in ${{ name: names.second }}, which leaves ${typeWords(element.type)}`,
    ),
  );

/** "x is now “Cat”", for each element whose set has taken in a test of its type. Empty if none has. */
export function testedTypes({ span, composite }: Completion, directed: boolean): Sentence {
  const [wide, narrow] = [span, composite].map((rule) => elementsOf(sideOf(rule, 'input')));
  return firstFew(
    narrow
      .filter(({ type }, n) => type !== wide[n].type)
      .map((element) => sentence`${changed(element, directed)} is now ${typeWords(element.type)}`),
  );
}
