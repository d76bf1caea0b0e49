import type { LabelledTerm } from '@worker/algebra/notebook';
import { elementCount, isObservable } from '@workspace/figure/figure';
import type { ItemKind } from '@workspace/workspace';

/** What stands under a term: a word for its kind, or its name in the library. */
export function termName(
  kind: ItemKind,
  { identity = '', figure }: LabelledTerm,
  termNames?: ReadonlyMap<string, string>,
): string | { name: string } | undefined {
  if (kind === 'rule' && elementCount(figure) === 0) return 'unit';
  const name = termNames?.get(identity);
  if (name) return { name };
  return kind === 'rule' && isObservable(figure) ? 'observable' : undefined;
}
