import { boxOfText, captionSize } from '@drawing/pictures/captions';
import type { Drawing } from '@drawing/pictures/drawing';
import { roundedBox } from '@drawing/pictures/picture';
import { Marks } from './Marks';
import styles from './Shapes.module.css';

interface Props {
  readonly drawing: Drawing;
  readonly isPointable: boolean;
  readonly takesFocus?: boolean;
}

/** All the names of each glued vertex, which show on hover and focus. */
export function Aliases({ drawing: { vertices, radius }, isPointable, takesFocus }: Props) {
  const size = 0.8 * captionSize(radius);
  return vertices.map(({ key, at, allNames }) => {
    if (allNames === undefined) return null;
    const above = { x: at.x, y: at.y - radius - size * 0.9 };
    return (
      <g
        key={key}
        className={styles.aliases}
        data-names={allNames}
        {...(takesFocus && { tabIndex: 0, role: 'img', 'aria-label': `vertex ${allNames}` })}
      >
        <circle cx={at.x} cy={at.y} r={radius * 1.2} data-element={isPointable ? key : undefined} />
        <g>
          <Marks
            marks={[
              { path: roundedBox(boxOfText(allNames, above, size), size / 3), fill: 'ink' },
              { text: allNames, at: above, size, colour: 'surface' },
            ]}
          />
        </g>
      </g>
    );
  });
}
