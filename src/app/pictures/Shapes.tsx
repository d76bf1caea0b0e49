import { clsx } from 'clsx';
import type { KeyboardEvent } from 'react';
import { typeFontSize, type Caption, type Drawing, type Shape } from '../../drawing/drawing';
import type { ElementKey, Selection } from '../../workspace/figure';
import styles from './Shapes.module.css';

export interface Marks {
  /** A match or an overlap. */
  readonly halo?: Selection;
  /** Edges that go silently, or that make an overlap fail. */
  readonly flagged?: Selection;
  /** The element under the pointer, here or in another picture of the diagram. */
  readonly pointed?: ElementKey;
}

const SMALLEST_LABELLED = 6.5;

export interface Picker {
  readonly labelOf: (key: ElementKey) => string;
  readonly onPick: (key: ElementKey) => void;
}

const asButton = (key: ElementKey, { labelOf, onPick }: Picker) => ({
  role: 'button',
  tabIndex: 0,
  'aria-label': labelOf(key),
  onClick: () => onPick(key),
  onKeyDown: (event: KeyboardEvent) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    onPick(key);
  },
});

/** A drawing as SVG. Each element's group carries its key, for whoever follows the pointer. */
export function Shapes({
  drawing,
  marks = {},
  picker,
}: {
  drawing: Drawing;
  marks?: Marks;
  picker?: Picker;
}) {
  const { radius, vertices, edges } = drawing;
  const attributes = ({ key, fate }: Shape) => ({
    ...(picker && asButton(key, picker)),
    'data-element': key,
    'data-pointed': marks.pointed === key || undefined,
    className: clsx(
      styles[fate],
      marks.halo?.has(key) && styles.haloed,
      marks.flagged?.has(key) && styles.flagged,
    ),
  });
  const typeLabel = (type?: Caption) =>
    type && (
      <text className={styles.type} {...type.at} fontSize={typeFontSize(radius)}>
        {type.text}
      </text>
    );

  return (
    <g className={styles.shapes} style={{ '--stroke': `${0.8 + radius / 13}px` }}>
      {edges.map((edge) => (
        <g key={edge.key} {...attributes(edge)}>
          <path className={styles.edgeHalo} d={edge.line} strokeWidth={radius * 1.15} />
          <path className={styles.line} d={edge.line} />
          {edge.arrowhead && <path className={styles.arrowhead} d={edge.arrowhead} />}
          {typeLabel(edge.type)}
        </g>
      ))}
      {vertices.map(({ at, label, ...vertex }) => (
        <g key={vertex.key} {...attributes(vertex)}>
          <circle className={styles.vertexHalo} cx={at.x} cy={at.y} r={radius * 1.5} />
          <circle className={styles.disc} cx={at.x} cy={at.y} r={radius} />
          {radius >= SMALLEST_LABELLED && (
            <text
              className={styles.label}
              {...at}
              fontSize={radius * (label.length > 2 ? 0.85 : label.length > 1 ? 1.05 : 1.25)}
            >
              {label}
            </text>
          )}
          {typeLabel(vertex.type)}
        </g>
      ))}
    </g>
  );
}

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
