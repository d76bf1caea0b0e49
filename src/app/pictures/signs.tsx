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

/** The double arrow from a rule's input to its output. */
export function RuleArrow({
  x,
  y,
  radius,
  mirrored,
}: {
  x: number;
  y: number;
  radius: number;
  mirrored: boolean;
}) {
  const size = 0.55 + radius / 18;
  return (
    <path
      className={styles.sign}
      transform={`translate(${x} ${y}) scale(${mirrored ? -size : size} ${size})`}
      d="M-1.5-5-6.5 0l5 5M-4.5-2h11M-4.5 2h11"
    />
  );
}
