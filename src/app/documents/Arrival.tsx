import { useMemo, useState } from 'react';
import { isPicturable, shortened } from '../../drawing/drawing';
import type { Import } from '../../workspace/import/importFile';
import { typesIn } from '../../workspace/translation';
import { capitalised, census, counted, listed } from '../../workspace/words';
import { itemsOf } from '../../workspace/workspace';
import { withAllTypesStripped } from '../../workspace/workspaceEdits';
import { Picture } from '../pictures/Picture';
import { useWorkspace } from '../store/document';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Muted, Row } from '../ui/layout';
import { MathName } from '../ui/Math';
import styles from './Documents.module.css';
import { addToOpen, openAsNew, useArrival } from './importing';

const PREVIEW = { width: 190, height: 130, radius: 5.5 };
const LARGE_PREVIEW = { width: 590, height: 240, radius: 11 };
const MOST_PREVIEWED = 3;

const close = () => useArrival.setState({ arrival: undefined });

/** Shows what a file holds and what was left out, and asks where it goes. */
export function Arrival({ arrival }: { arrival: Import & { name: string } }) {
  const [strips, setStrips] = useState(false);
  const open = useWorkspace();
  const workspace = useMemo(
    () => (strips ? withAllTypesStripped(arrival.workspace) : arrival.workspace),
    [strips, arrival],
  );
  const { items, directed } = workspace;
  const types = typesIn(arrival.workspace.items.map(({ figure }) => figure)).slice(1);
  const kinds = (['rule', 'graph'] as const).flatMap((kind) =>
    itemsOf(workspace, kind).length > 0 ? counted(itemsOf(workspace, kind).length, kind) : [],
  );
  const finish = (action: (reading: Import) => void) => () => {
    close();
    action({ ...arrival, workspace });
  };
  return (
    <Dialog title={arrival.name} onClose={close}>
      <div className={styles.arrival}>
        <p>
          Read as {arrival.foreignFormat ?? 'a workspace'}: {listed(kinds) || 'no rule or graph'},{' '}
          {directed ? 'directed' : 'undirected'}.
        </p>
        <ul className={styles.previews}>
          {items.slice(0, MOST_PREVIEWED).map(({ key, kind, name, figure }) => (
            <li key={key}>
              <Picture
                kind={kind}
                figure={figure}
                room={items.length === 1 ? LARGE_PREVIEW : PREVIEW}
                directed={directed}
              />
              <MathName name={name} />
              {isPicturable(figure) && <Muted>{census(figure)}</Muted>}
            </li>
          ))}
        </ul>
        {arrival.warnings.length > 0 && (
          <ul aria-label="Warnings" className={styles.warnings}>
            {arrival.warnings.map((warning) => (
              <li key={warning}>{capitalised(warning)}</li>
            ))}
          </ul>
        )}
        {types.length > 0 && (
          <label>
            <input type="checkbox" checked={strips} onChange={({ target }) => setStrips(target.checked)} />{' '}
            Strip the types{' '}
            <Muted>
              ({listed(types.map((type) => shortened(type, 16)))}), which a rule must otherwise match
            </Muted>
          </label>
        )}
        {directed !== open.directed && (
          <Muted>
            Added to the open workspace, its edges become {open.directed ? 'directed' : 'undirected'}.
          </Muted>
        )}
        <Row className={styles.choices}>
          <Button onClick={finish(addToOpen)}>Add to this workspace</Button>
          <Button look="primary" autoFocus onClick={finish(openAsNew)}>
            Open as a new workspace
          </Button>
        </Row>
      </div>
    </Dialog>
  );
}
