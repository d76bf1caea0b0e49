import { isDefinedIn, isLinearFigure } from '@workspace/figure/figure';
import type { Item } from '@workspace/workspace';
import { useView } from '@state/view';
import { useChosen } from '@state/chosen';
import { useTheory } from '@state/workspace';

export type Operands = { second: Item; first: Item } | { rule: Item; graph: Item };

/** The edited item and its partner in the live sum, if it has one. */
export function useOperands(item: Item): Operands | undefined {
  const [second, first, rule, graph] = [
    useChosen('second'),
    useChosen('first'),
    useChosen('rule'),
    useChosen('graph'),
  ];
  const theory = useTheory();
  const isFactor = useView(({ chosen }) => item.key === chosen.second || item.key === chosen.first);
  const defined = (other?: Item) => (other && isDefinedIn(theory, other.figure) ? other : undefined);
  // A constraint is no state, and shows in the terms that it takes from a product.
  if (item.isConstraint) return second && first && defined(second) && defined(first) && { second, first };
  if (item.kind === 'graph') return rule && defined(rule) && { rule, graph: item };
  if (!defined(item)) return undefined;
  // What a rule that clones or merges does is plainer on a graph, unless it has been chosen for a product.
  if (graph && !isFactor && !isLinearFigure(item.figure)) return { rule: item, graph };
  return { second: item === first ? (defined(second) ?? item) : item, first: defined(first) ?? item };
}
