import { useDirected } from '@state/workspace';
import type { DisplayFigure } from '@workspace/figure/display';
import { onlyForbids } from '@workspace/figure/patterns';
import { conditionInWords } from '@workspace/text/conditionWords';
import { capitalised } from '@workspace/text/words';
import { FigurePicture } from './FigurePicture';
import styles from './Patterns.module.css';

const ROOM = { width: 200, height: 130, radius: 12 };
const WIDE_ROOM = { ...ROOM, width: 640 };

/** Copies of an input, each with one pattern and those inside it. */
export function PatternList({ label, inputs }: { label: string; inputs: readonly DisplayFigure[] }) {
  const directed = useDirected();
  return (
    <ul aria-label={label} tabIndex={0} className={styles.list}>
      {inputs.map((figure, index) =>
        onlyForbids(figure) ? (
          <li key={index}>
            <FigurePicture kind="graph" figure={figure} room={ROOM} />
          </li>
        ) : (
          <li key={index} className={styles.nested}>
            <FigurePicture kind="graph" figure={figure} room={WIDE_ROOM} />
            {capitalised(conditionInWords(figure, directed))}.
          </li>
        ),
      )}
    </ul>
  );
}
