import { useRuleOrder } from '@state/workspace';
import { precedenceOf } from '@workspace/grammar/precedence';
import { plainName } from '@workspace/text/names';
import type { Item } from '@workspace/workspace';
import { setPrecedence } from '@state/grammar';
import { Dialog } from '@ui/controls/Dialog';
import { NumberField } from '@ui/controls/NumberField';
import { Muted } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import styles from './Priorities.module.css';

/** Sets which rules go first, and which stop a state. */
export function Priorities({ rules, onClose }: { rules: readonly Item[]; onClose: () => void }) {
  const order = useRuleOrder();
  return (
    <Dialog title="Priorities" onClose={onClose}>
      <div className={styles.priorities}>
        <Muted>
          Of the rules that have a match, only those with the highest priority may go. One that stops a state
          takes no step, and where it has a match, no other does.
        </Muted>
        <table>
          <thead>
            <tr>
              <th scope="col">Rule</th>
              <th scope="col">Priority</th>
              <th scope="col">Stops a state</th>
            </tr>
          </thead>
          <tbody>
            {rules.map(({ key, name }) => {
              const { priority, stops } = precedenceOf(order, name);
              return (
                <tr key={key}>
                  <th scope="row">
                    <MathName name={name} />
                  </th>
                  <td>
                    {!stops && (
                      <NumberField
                        isWhole
                        label={`Priority of ${plainName(name)}`}
                        value={priority}
                        onChange={(value) => setPrecedence(name, { priority: value })}
                      />
                    )}
                  </td>
                  <td>
                    <input
                      type="checkbox"
                      aria-label={`${plainName(name)} stops a state`}
                      checked={stops}
                      onChange={() => setPrecedence(name, { priority, stops: !stops })}
                    />
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </Dialog>
  );
}
