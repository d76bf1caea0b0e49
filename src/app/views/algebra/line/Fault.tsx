import { addParameter } from '@workspace/edits/workspaceEdits';
import { listed } from '@workspace/text/words';
import { editWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import styles from '../Algebra.module.css';
import type { ShownFault } from './useLine';

interface Props {
  readonly fault: ShownFault;
  readonly text: string;
  readonly rewrite: (text: string) => void;
}

/** What is wrong with a line, and the ways to mend it. */
export function Fault({ fault: { message, range, meant, newParameters = [] }, text, rewrite }: Props) {
  return (
    <div className={styles.fault}>
      <span role="alert">{message}</span>
      {meant && (
        <Button onClick={() => rewrite(text.slice(0, range.start) + meant + text.slice(range.end))}>
          Use {meant}
        </Button>
      )}
      {newParameters.length > 0 && (
        <Button onClick={() => editWorkspace((current) => newParameters.reduce(addParameter, current))}>
          Make {listed(newParameters, 6)} {newParameters.length === 1 ? 'a parameter' : 'parameters'}
        </Button>
      )}
    </div>
  );
}
