import { hasDanglingCondition } from '@engine/theory';
import { typesOf } from '../figure/types';
import { listed } from '../text/words';
import type { Item, Workspace } from '../workspace';
import { partUsedBy, valuedParameters } from './notebook';

/**
 * What a line is computed in. In DPO, a rule's observable spells out "no further edge" over the types of the whole
 * workspace, so one item stays for each type that the line's own lack.
 */
export function partComputing(workspace: Workspace, source: string): Workspace {
  const part = partUsedBy(workspace, source);
  if (!hasDanglingCondition(workspace)) return part;
  const sortsOf = ({ figure }: Item) =>
    Object.entries(typesOf(figure)).flatMap(([list, types]) =>
      Array.from(types, (type) => `${list} ${type}`),
    );
  const kept = new Set(part.items);
  const known = new Set(part.items.flatMap(sortsOf));
  for (const item of workspace.items) {
    const { size } = known;
    for (const type of sortsOf(item)) known.add(type);
    if (known.size > size) kept.add(item);
  }
  return { ...part, items: workspace.items.filter((item) => kept.has(item)) };
}

/** Says which parameters are no symbols in an expression's value, if it uses H and there are any. */
export function noteOnValues(workspace: Workspace, source: string): string | undefined {
  const values = Array.from(
    valuedParameters(partUsedBy(workspace, source)),
    ([name, value]) => `${name} = ${value}`,
  );
  return values.length === 0
    ? undefined
    : `In H, a parameter that divides or is an exponent has its present value: ${listed(values, 6)}.`;
}
