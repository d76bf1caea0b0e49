import type { KeyboardEvent } from 'react';
import type { Drawing } from '@drawing/pictures/drawing';
import { elementMarks, haloWidth } from '@drawing/pictures/elementMarks';
import { HALOS } from '@drawing/pictures/looks';
import type { ElementKey } from '@workspace/figure/figure';
import type { Highlights } from '@workspace/figure/highlights';
import { Aliases } from './Aliases';
import { batched, Marks } from './Marks';
import styles from './Shapes.module.css';

export interface Emphasis {
  readonly highlights?: Highlights;
  /** The element under the pointer, here or in another picture of the diagram. */
  readonly pointed?: ElementKey;
}

export interface Picker {
  readonly labelOf: (key: ElementKey) => string;
  readonly onPick: (key: ElementKey) => void;
}

interface Props {
  readonly drawing: Drawing;
  /** Only a drawing with marks has elements that can be pointed at. */
  readonly marks?: Emphasis;
  readonly picker?: Picker;
  /** Whether a vertex with other names takes the focus, to show them. Within a button it cannot. */
  readonly takesFocus?: boolean;
}

/** A drawing as SVG. */
export function Shapes({ drawing, marks, picker, takesFocus }: Props) {
  return (
    <g className={styles.shapes}>
      {marks && <Halos drawing={drawing} marks={marks} picker={picker} />}
      <Marks marks={batched(elementMarks(drawing, marks?.highlights))} />
      <Aliases drawing={drawing} isPointable={marks !== undefined} takesFocus={takesFocus} />
    </g>
  );
}

/** Opaque, so that the halos of an edge and its ends do not add up. */
const tintOf = ({ colour, opacity }: (typeof HALOS)['match']) =>
  `color-mix(in srgb, var(--${colour}) ${100 * opacity}%, var(--ground, var(--surface)))`;

/** Every element has a halo, mostly unseen. It carries the element's key, and makes a thin edge easy to point at. */
function Halos({ drawing: { radius, vertices, edges }, marks, picker }: Props & { marks: Emphasis }) {
  const attributes = (key: ElementKey) => {
    const highlight = marks.highlights?.get(key);
    return {
      'data-element': key,
      'data-highlight': highlight,
      'data-pointed': marks.pointed === key || undefined,
      style: highlight && { '--glow': tintOf(HALOS[highlight]) },
      ...(picker && asButton(key, picker)),
    };
  };
  return (
    <g className={styles.halos}>
      {edges.map((edge) => (
        <path key={edge.key} d={edge.line} strokeWidth={haloWidth(edge, radius)} {...attributes(edge.key)} />
      ))}
      {vertices.map(({ key, at }) => (
        <circle key={key} cx={at.x} cy={at.y} r={radius * 1.5} {...attributes(key)} />
      ))}
    </g>
  );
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
