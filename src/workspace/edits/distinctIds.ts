import { range } from '@engine/arrays';
import { elementsIn, type Elements, type Figure } from '../figure/figure';
import { FreshIds, subscript, withIds } from '../figure/ids';
import { outputNames } from '../figure/outputNames';

/** In a product a vertex has one name throughout: that in the input, or for a further copy that in the output. */
function withOneNameEach(rule: Figure): Figure {
  const names = outputNames(rule);
  if (names.size === 0) return rule;
  const fresh = FreshIds.besides(elementsIn(rule, 'vertices'));
  const ids = new Map(
    rule.vertices.flatMap(({ id, copyOf }) => {
      const name = names.get(id);
      return copyOf === undefined || name === undefined ? [] : [[id, fresh.like(name)]];
    }),
  );
  const vertices = rule.vertices.map((vertex) => ({ ...vertex, outputName: undefined }));
  return withIds(
    { ...rule, vertices },
    (id) => ids.get(id) ?? id,
    (id) => id,
  );
}

/** Rules, in the order in which they act, with no id in common. One that several use gets its rule's number: a₁, a₂. */
export function toldApart(drawn: readonly Figure[]): Figure[] {
  const rules = drawn.map(withOneNameEach);
  const renamings = (list: keyof Elements) => {
    const ids = rules.map((rule) => new Set(elementsIn(rule, list).map(({ id }) => id)));
    const fresh = FreshIds.besides(...rules.map((rule) => elementsIn(rule, list)));
    return range(rules.length).map((n) => {
      const shared = [...ids[n]].filter((id) => ids.some((others, m) => m !== n && others.has(id)));
      const renamed = new Map(shared.map((id) => [id, fresh.like(id + subscript(n + 1))]));
      return (id: string) => renamed.get(id) ?? id;
    });
  };
  const [vertexIds, edgeIds] = [renamings('vertices'), renamings('edges')];
  return rules.map((rule, n) => withIds(rule, vertexIds[n], edgeIds[n]));
}
