import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { addParameter, removeParameter, rename } from '@workspace/edits/workspaceEdits';
import { editWorkspace, useWorkspace } from '@state/workspace';
import { Button, IconButton } from '@ui/controls/Button';
import { Muted, Row } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { Renamable } from '@ui/controls/Renamable';
import { TextField } from '@ui/controls/TextField';
import styles from './Algebra.module.css';

/** The symbols that coefficients may hold. */
export function Parameters() {
  const { parameters } = useWorkspace();
  const [adding, setAdding] = useState(false);
  return (
    <Row role="group" aria-label="Parameters" className={styles.parameters}>
      <Muted data-talk={parameters.size === 0 ? 'hidden' : undefined}>Parameters</Muted>
      {[...parameters.keys()].map((name) => (
        <span key={name} className={styles.parameter}>
          <Renamable
            label="Name of the parameter"
            value={name}
            onRename={(to) => editWorkspace((workspace) => rename(workspace, name, to))}
          >
            <MathName name={name} />
          </Renamable>
          <IconButton
            icon={X}
            data-talk="hidden"
            label={`Remove ${name}`}
            onClick={() => editWorkspace((workspace) => removeParameter(workspace, name))}
          />
        </span>
      ))}
      {adding ? (
        <TextField
          autoFocus
          aria-label="Name of the new parameter"
          placeholder="such as nu_plus, for ν₊"
          value=""
          onCommit={(name) => editWorkspace((workspace) => addParameter(workspace, name))}
          onDone={() => setAdding(false)}
        />
      ) : (
        <Button
          look="quiet"
          icon={Plus}
          aria-label="New parameter"
          data-talk="hidden"
          onClick={() => setAdding(true)}
        >
          New
        </Button>
      )}
    </Row>
  );
}
