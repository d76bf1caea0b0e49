import { useState } from 'react';
import { typesForStates } from '@workspace/edits/typeEdits';
import { setFigure } from '@workspace/edits/workspaceEdits';
import type { Share } from '@workspace/generate/recipe';
import { apportion } from '@workspace/generate/shares';
import { counted } from '@workspace/text/words';
import type { Item } from '@workspace/workspace';
import { answerOf, useJob } from '@state/jobs/useJob';
import { editWorkspace, useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { Dialog } from '@ui/controls/Dialog';
import { Muted, Row, Spacer } from '@ui/layout';
import { useCall } from '@state/jobs/useCall';
import { Field, numberIn } from './Field';
import styles from './Generator.module.css';
import { Shares } from './Shares';

/** Gives types to the vertices of a graph at random, as the generator does. */
export function TypeDealer({ item: { key, figure }, onClose }: { item: Item; onClose: () => void }) {
  const workspace = useWorkspace();
  const [shares, setShares] = useState<readonly Share[]>([]);
  const [seed, setSeed] = useState('1');
  const total = figure.vertices.length;
  const job = useJob(useCall('dealtTypes', shares, total, numberIn(seed)));
  const types = shares.length > 0 ? answerOf(job) : undefined;

  function give() {
    if (!types) return;
    const vertices = figure.vertices.map((vertex, n) => ({ ...vertex, type: types[n] ?? vertex.type }));
    editWorkspace((current) => setFigure(current, key, { ...figure, vertices }));
    onClose();
  }

  return (
    <Dialog title="Give types" onClose={onClose}>
      <form
        noValidate
        className={styles.dealer}
        onSubmit={(event) => {
          event.preventDefault();
          give();
        }}
      >
        <div className={styles.choices}>
          <Muted>
            They go to the {counted(total, 'vertex', 'vertices')} at random. Those that are left over keep
            their type.
          </Muted>
          <Shares
            shares={shares}
            counts={types && apportion(shares, total)}
            typesInUse={typesForStates(workspace)}
            onChange={setShares}
          />
          {job.status === 'failed' && <p role="alert">{job.message}</p>}
        </div>
        <Row className={styles.footer}>
          <Field label="Seed" type="number" min={0} value={seed} onText={setSeed} />
          <Spacer />
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" look="primary" disabled={!types}>
            Give types
          </Button>
        </Row>
      </form>
    </Dialog>
  );
}
