import styles from './Shapes.module.css';

/** The sign ∅, which stands for the empty graph. */
export function EmptySign({ x, y, radius }: { x: number; y: number; radius: number }) {
  const size = 1.5 + radius * 0.55;
  return (
    <g className={styles.sign} transform={`translate(${x} ${y})`}>
      <circle r={size} />
      <path d={`M${-size} ${size * 1.25}L${size} ${-size * 1.25}`} />
    </g>
  );
}

export const Arrows = ({ path }: { path: string }) => <path className={styles.sign} d={path} />;
