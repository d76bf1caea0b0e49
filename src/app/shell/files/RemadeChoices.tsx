import type { Reading } from '@workspace/file/read';
import { plainName } from '@workspace/text/names';
import { capitalised } from '@workspace/text/words';
import styles from './ImportPreview.module.css';

interface Props {
  readonly reading: Reading;
  /** The keys of the rules that are to keep it. */
  readonly keeping: readonly number[];
  readonly onChange: (keeping: readonly number[]) => void;
}

/** For each rule that deletes something and creates it again, the choice to keep that instead. */
export function RemadeChoices({ reading: { workspace, remade = [] }, keeping, onChange }: Props) {
  if (remade.length === 0) return null;
  const nameOf = (key: number) => plainName(workspace.items.find((item) => item.key === key)?.name ?? '');
  return (
    <ul aria-label="Deleted and created again" className={styles.remade}>
      {remade.map(({ key, warning }) => (
        <li key={key} className={styles.caution} data-is-kept={keeping.includes(key)}>
          <span>{capitalised(warning)}</span>
          <label>
            <input
              type="checkbox"
              checked={keeping.includes(key)}
              onChange={({ target }) =>
                onChange(target.checked ? [...keeping, key] : keeping.filter((other) => other !== key))
              }
            />{' '}
            Keep it in {nameOf(key)}
          </label>
        </li>
      ))}
    </ul>
  );
}
