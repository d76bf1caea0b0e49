import { emptySign } from '@drawing/pictures/looks';
import styles from './Shapes.module.css';

/** The sign ∅, which stands for the empty graph. */
export function EmptySign({ x, y, radius }: { x: number; y: number; radius: number }) {
  const sign = emptySign({ x, y }, radius);
  return (
    <g className={styles.sign}>
      <circle cx={x} cy={y} r={sign.radius} />
      <path d={sign.slash} />
    </g>
  );
}

export const Arrows = ({ path }: { path: string }) => <path className={styles.sign} d={path} />;
