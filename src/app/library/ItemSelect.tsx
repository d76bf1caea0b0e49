import { ChevronDown } from 'lucide-react';
import { plainName } from '../../workspace/names';
import { useWorkspace } from '../store/document';
import { candidatesFor, choose, useChosen, type Slot } from '../store/view';
import { MathName } from '../ui/Math';
import styles from './ItemSelect.module.css';

/** Chooses the item of a slot. A native select lies unseen over the typeset name. */
export function ItemSelect({ label, slot }: { label: string; slot: Slot }) {
  const candidates = candidatesFor(useWorkspace(), slot);
  const name = useChosen(slot)?.name ?? '';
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
          <option key={item.key} value={item.name}>
            {plainName(item.name)}
          </option>
        ))}
      </select>
    </span>
  );
}
