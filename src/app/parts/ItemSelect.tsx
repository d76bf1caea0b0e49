import { factorName, plainName } from '@workspace/text/names';
import type { Slot } from '@workspace/view';
import type { Item } from '@workspace/workspace';
import { matchCountInWords, useMatchCounts } from '@state/jobs/matchCounts';
import { choose } from '@state/view';
import { candidatesFor, useChosen } from '@state/chosen';
import { useWorkspace } from '@state/workspace';
import { MathName } from '@ui/math/Math';
import { Select } from '@ui/controls/Select';

/** Chooses the item of a slot. */
export function ItemSelect({ label, slot }: { label: string; slot: Slot }) {
  const candidates = candidatesFor(useWorkspace(), slot);
  const nameOf = (item?: Item) => (item && slot !== 'graph' ? factorName(item) : (item?.name ?? ''));
  const name = nameOf(useChosen(slot));
  const { counts } = useMatchCounts();
  // The count heads an option, whose own text stays the rule's name.
  const headingOf = ({ kind, figure }: Item) => {
    const count = kind === 'rule' ? counts?.get(figure) : undefined;
    return count && matchCountInWords(count);
  };
  return (
    <Select
      label={label}
      value={name}
      options={candidates.map((item) => [nameOf(item), plainName(nameOf(item)), headingOf(item)])}
      onChange={(value) => choose({ [slot]: candidates.find((item) => nameOf(item) === value)?.key })}
    >
      <MathName name={name} />
    </Select>
  );
}
