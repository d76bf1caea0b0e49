import { CornerDownLeft } from 'lucide-react';
import { addLine } from '@workspace/edits/workspaceEdits';
import { ExpressionInput } from '@parts/expression/ExpressionInput';
import { Signs } from '@parts/expression/Signs';
import { useDraft } from '@state/drafts';
import { editWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import styles from './Algebra.module.css';
import { focusLine, lineId } from './line/lineFields';

/** The empty last line, with the palette that serves whichever line has the focus. */
export function NewLine({ number, visible, onRun }: { number: number; visible: boolean; onRun: () => void }) {
  const [text, setText] = useDraft('line');
  if (!visible) return null;

  const run = () => {
    if (text.trim() === '') return;
    editWorkspace((workspace) => addLine(workspace, text.trim()));
    setText('');
    onRun();
  };
  const fieldOf = () => document.querySelector('textarea:focus') ?? document.getElementById(lineId(number));

  return (
    <div className={styles.newLine}>
      <span className={styles.number}>{number}</span>
      <ExpressionInput
        label="Expression"
        id={lineId(number)}
        text={text}
        placeholder="An expression, or Name = …"
        onChange={setText}
        onEnter={run}
        onMove={(by) => focusLine(number + by)}
      />
      {/* The field must keep the focus and the caret. */}
      <div className={styles.palette} data-talk="hidden" onMouseDown={(event) => event.preventDefault()}>
        <Button look="primary" icon={CornerDownLeft} disabled={text.trim() === ''} onClick={run}>
          Run
        </Button>
        <Signs fieldOf={fieldOf} />
      </div>
    </div>
  );
}
