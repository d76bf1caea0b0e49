import { COMMON_RULES } from '@content/commonRules';
import type { Item } from '@workspace/workspace';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { fillItem } from '@state/library';
import styles from './Start.module.css';

const ROOM = { width: 200, height: 120, radius: 7, largestRadius: 10 };

/** What an empty rule can start from. */
export function CommonRules({ item }: { item: Item }) {
  return (
    <section className={styles.common}>
      <h3>Draw the rule above, or start from a common one</h3>
      <ul aria-label="Common rules">
        {COMMON_RULES.map(({ name, object, figure }) => (
          <li key={name}>
            <button
              type="button"
              aria-label={`${name} ${object}`}
              onClick={() => fillItem(item, name, figure)}
            >
              <FigurePicture kind="rule" figure={figure} room={ROOM} />
              <span>
                <b>{name}</b> {object}
              </span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
