import { Dialog } from '@ui/controls/Dialog';
import { COMMANDS } from '../views/edit/commands/commands';
import styles from './Keys.module.css';

type Keyed = readonly (readonly [keys: string, effect: string])[];

const ANYWHERE: Keyed = [
  ['?', 'This list'],
  ['Tab', 'The next control; arrows move among tabs and in menus'],
  ['Ctrl+Z', 'Undo'],
  ['Ctrl+Shift+Z', 'Redo'],
  ['Shift+P', 'Presentation mode'],
  ['← →', 'The previous and the next step of a player, or of the walk in Explore'],
  ['Page Up, Page Down', 'The same, as a clicker sends it'],
  ['Escape', 'Back to where you came from'],
];

const ON_A_CANVAS: Keyed = [
  ['N', 'New vertex'],
  ['← →', 'Walk over the vertices and edges'],
  ['Enter', 'Click: select, or with Edge start and end an edge'],
  ['Space', 'Add to the selection'],
  ['Shift+arrows', 'Move the selection'],
];

export function Keys({ onClose }: { onClose: () => void }) {
  const commands: Keyed = Object.values(COMMANDS).map(({ keys, label }) => [keys[0], label]);
  return (
    <Dialog title="Keys" onClose={onClose}>
      <div className={styles.keys} tabIndex={0}>
        {Object.entries({
          Anywhere: ANYWHERE,
          'On a canvas that has the focus': ON_A_CANVAS,
          'In Edit': commands,
        }).map(([title, keyed]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {keyed.map(([keys, effect]) => (
                <div key={keys}>
                  <dt>
                    <kbd>{keys}</kbd>
                  </dt>
                  <dd>{effect}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
