import { Dices } from 'lucide-react';
import { useState } from 'react';
import { typesForStates, typesInUse } from '@workspace/edits/typeEdits';
import {
  FAMILIES,
  isFamilyName,
  itemNameFor,
  type FamilyName,
  type Recipe,
  type Share,
} from '@workspace/generate/recipe';
import type { Item } from '@workspace/workspace';
import { useJob } from '@state/jobs/useJob';
import { useStable } from '@state/jobs/useStable';
import { amendWorkspace, createItem, currentWorkspace, editWorkspace, useWorkspace } from '@state/workspace';
import { Button, ButtonGroup, IconButton } from '@ui/controls/Button';
import { Dialog } from '@ui/controls/Dialog';
import { Muted, Row, Spacer } from '@ui/layout';
import { Select } from '@ui/controls/Select';
import { setFigure } from '@workspace/edits/workspaceEdits';
import { runOnce, notifyOfFailure } from '@state/jobs/runOnce';
import { choose, useView } from '@state/view';
import { useCall } from '@state/jobs/useCall';
import { DIRECTION_NOTES, directionsFor, type Direction } from './directions';
import { Field, numberIn } from './Field';
import styles from './Generator.module.css';
import { Preview } from './Preview';
import { Shares } from './Shares';

export function Generator({ into, onClose }: { into?: Item; onClose: () => void }) {
  const workspace = useWorkspace();
  const [family, setFamily] = useState<FamilyName>('Grid');
  const [typedSizes, setTypedSizes] = useState<Partial<Record<FamilyName, string[]>>>({});
  const [seed, setSeed] = useState('1');
  const [shares, setShares] = useState<readonly Share[]>([]);
  const [edgeType, setEdgeType] = useState('');
  const [chosenDirection, setDirection] = useState<Direction>();
  const [isAdding, setIsAdding] = useState(false);

  const sizes = typedSizes[family] ?? FAMILIES[family].sizes.map(({ initial }) => String(initial));
  const { directions, usual } = directionsFor(workspace, family);
  const direction = chosenDirection ?? usual;
  const directed = direction !== 'Undirected';
  const recipe = useStable<Recipe>({
    family,
    sizes: sizes.map(numberIn),
    seed: numberIn(seed),
    shares,
    edgeType,
    isBothWays: direction === 'Both ways',
  });
  const job = useJob(useCall('previewGraph', recipe));

  const add = async () => {
    setIsAdding(true);
    if (await addGenerated(recipe, directed, into)) onClose();
    else setIsAdding(false);
  };

  return (
    <Dialog title="Generate a graph" onClose={onClose}>
      <form
        noValidate
        className={styles.generator}
        onSubmit={(event) => {
          event.preventDefault();
          void add();
        }}
      >
        <div className={styles.body}>
          <div className={styles.choices}>
            <fieldset>
              <legend>Shape</legend>
              <Select
                label="Family"
                isPlain
                value={family}
                options={Object.keys(FAMILIES).map((name) => [name, name])}
                onChange={(name) => isFamilyName(name) && setFamily(name)}
              />
              <Row className={styles.wrapping}>
                {FAMILIES[family].sizes.map(({ label, least }, index) => (
                  <Field
                    key={label}
                    label={label}
                    type="number"
                    min={least}
                    value={sizes[index]}
                    onText={(text) => setTypedSizes({ ...typedSizes, [family]: sizes.with(index, text) })}
                  />
                ))}
              </Row>
            </fieldset>
            <Shares
              shares={shares}
              counts={job.shown?.counts.shares}
              typesInUse={typesForStates(workspace)}
              onChange={setShares}
            />
            <fieldset>
              <legend>Edges</legend>
              {workspace.directed && (
                <>
                  <ButtonGroup label="Direction of the edges">
                    {directions.map((name) => (
                      <Button key={name} aria-pressed={name === direction} onClick={() => setDirection(name)}>
                        {name}
                      </Button>
                    ))}
                  </ButtonGroup>
                  <Muted>{DIRECTION_NOTES[direction]}</Muted>
                </>
              )}
              <Field
                label="Edge type"
                placeholder="none"
                suggestions={typesInUse(workspace, 'edges')}
                value={edgeType}
                onText={setEdgeType}
              />
            </fieldset>
          </div>
          <Preview job={job} directed={directed} />
        </div>
        <Row className={styles.footer}>
          {(FAMILIES[family].isRandom || shares.length > 0 || seed !== '1') && (
            <>
              <Field label="Seed" type="number" min={0} value={seed} onText={setSeed} />
              <IconButton
                icon={Dices}
                label="Shuffle"
                onClick={() => setSeed(String((Number(seed) || 0) + 1))}
              />
            </>
          )}
          <Spacer />
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" look="primary" disabled={job.status === 'failed' || isAdding}>
            Add
          </Button>
        </Row>
      </form>
    </Dialog>
  );
}

/** One step to undo. Returns whether the graph was added. */
async function addGenerated(recipe: Recipe, directed: boolean, into?: Item): Promise<boolean> {
  try {
    const figure = await runOnce('Generating', (worker) => worker.generateGraph(recipe));
    if (into) editWorkspace((workspace) => setFigure(workspace, into.key, figure));
    const { key } = into ?? createItem('graph', itemNameFor(recipe.family), figure);
    amendWorkspace((workspace) => ({ ...workspace, directed }));
    // A view that works on a graph takes the new one. From any other, the user goes to see it.
    const { tab } = useView.getState();
    const staysInView = tab === 'Apply' || (tab === 'Simulate' && !currentWorkspace().model);
    choose({ editing: key, graph: key }, staysInView ? undefined : 'Edit');
    return true;
  } catch (error) {
    notifyOfFailure(error);
    return false;
  }
}
