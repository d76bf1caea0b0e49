import { approachWords } from '@workspace/text/approachWords';
import type { Workspace } from '@workspace/workspace';
import styles from './ImportPreview.module.css';

interface Props {
  readonly open: Workspace;
  readonly other: Workspace;
  readonly takesApproach: boolean;
  readonly onChange: (takesApproach: boolean) => void;
}

/** A workspace has one approach, so where a file has another, the user says which holds once it is added. */
export const ApproachNote = ({ open, other, takesApproach, onChange }: Props) => (
  <div className={styles.caution}>
    <p>
      Its rules are written for {approachWords(other)}. If you add it to this workspace,{' '}
      {takesApproach
        ? 'all rules there follow that too.'
        : `its rules follow ${approachWords(open)}, and may act differently.`}
    </p>
    <label>
      <input type="checkbox" checked={takesApproach} onChange={({ target }) => onChange(target.checked)} />{' '}
      When adding it, switch this workspace to that
    </label>
  </div>
);
