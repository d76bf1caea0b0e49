import { range } from '../../engine/arrays';
import type { Figure } from '../figure/figure';
import { FreshIds, subscript, withIds } from '../figure/ids';

/** Rules, in the order in which they act, with no id in common. One that several use gets its rule's number: a₁, a₂. */
export function toldApart(rules: readonly Figure[]): Figure[] {
  const renamings = (list: keyof Figure) => {
    const ids = rules.map((rule) => new Set(rule[list].map(({ id }) => id)));
    const fresh = FreshIds.besides(...rules.map((rule) => rule[list]));
    return range(rules.length).map((n) => {
      const shared = [...ids[n]].filter((id) => ids.some((others, m) => m !== n && others.has(id)));
      const renamed = new Map(shared.map((id) => [id, fresh.like(id + subscript(n + 1))]));
      return (id: string) => renamed.get(id) ?? id;
    });
  };
  const [vertexIds, edgeIds] = [renamings('vertices'), renamings('edges')];
  return rules.map((rule, n) => withIds(rule, vertexIds[n], edgeIds[n]));
}
