import { ChevronDown } from 'lucide-react';
import { factorName, plainName } from '../../workspace/names';
import type { Item } from '../../workspace/workspace';
import { useWorkspace } from '../store/document';
import { candidatesFor, choose, useChosen, type Slot } from '../store/view';
import { MathName } from '../ui/Math';
import styles from './ItemSelect.module.css';

/** Chooses the item of a slot. A native select lies unseen over the typeset name. */
export function ItemSelect({ label, slot }: { label: string; slot: Slot }) {
  const candidates = candidatesFor(useWorkspace(), slot);
  const nameOf = (item?: Item) => (item && slot !== 'graph' ? factorName(item) : (item?.name ?? ''));
  const name = nameOf(useChosen(slot));
  return (
    <span className={styles.select}>
      <span aria-hidden>
        <MathName name={name} />
      </span>
      <ChevronDown size={14} aria-hidden />
      <select
        aria-label={label}
        value={name}
        onChange={({ target }) => choose({ [slot]: candidates[target.selectedIndex].key })}
      >
        {candidates.map((item) => (
          <option key={item.key} value={nameOf(item)}>
            {plainName(nameOf(item))}
          </option>
        ))}
      </select>
    </span>
  );
}
