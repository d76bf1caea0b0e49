import type { DisplayFigure } from '@workspace/figure/display';
import { FigurePicture } from './FigurePicture';
import styles from './Patterns.module.css';

const ROOM = { width: 200, height: 130, radius: 12 };

/** Copies of an input, each with one forbidden pattern. */
export function PatternList({ label, inputs }: { label: string; inputs: readonly DisplayFigure[] }) {
  return (
    <ul aria-label={label} tabIndex={0} className={styles.list}>
      {inputs.map((figure, index) => (
        <li key={index}>
          <FigurePicture kind="graph" figure={figure} room={ROOM} />
        </li>
      ))}
    </ul>
  );
}
