import { plainName } from '@workspace/text/names';
import type { Item } from '@workspace/workspace';
import { matchCountInWords, useMatchCounts } from '@state/jobs/matchCounts';
import { choose } from '@state/view';
import { candidatesFor, useChosen } from '@state/chosen';
import { useWorkspace } from '@state/workspace';
import { MathName } from '@ui/math/Math';
import { Select } from '@ui/controls/Select';

/** Chooses the rule or the graph to apply. */
export function ItemSelect({ label, slot }: { label: string; slot: 'rule' | 'graph' }) {
  const candidates = candidatesFor(useWorkspace(), slot);
  const name = useChosen(slot)?.name ?? '';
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
      options={candidates.map((item) => [item.name, plainName(item.name), headingOf(item)])}
      onChange={(value) => choose({ [slot]: candidates.find((item) => item.name === value)?.key })}
    >
      <MathName name={name} />
    </Select>
  );
}
