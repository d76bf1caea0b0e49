import type { MovingLayout } from '@drawing/diagram/closeUp';
import type { Page } from '@drawing/diagram/grid';
import { drawArrows, drawSquares } from '@drawing/diagram/links';
import type { DiagramSpec } from '@drawing/diagram/spec';
import { useMirrored } from '@state/user/settings';
import { explained } from '@ui/glossary/explained';
import { Marks } from '../pictures/Marks';
import styles from './Diagram.module.css';

interface Props {
  readonly spec: DiagramSpec;
  readonly layout: MovingLayout;
  readonly page: Page;
  readonly step: number;
}

/** The arrows and squares behind the objects that are shown. The squares' names are HTML, for the glossary. */
export function ArrowsAndSquares({ spec, layout, page, step }: Props) {
  const mirrored = useMirrored();
  const squares = drawSquares(spec, layout, page, step);
  return (
    <>
      <svg className={styles.arrowsAndSquares} aria-hidden>
        {squares.map(({ key, kind, state, tint, opacity }) => (
          <g key={key} className={styles.square} data-square={kind} data-state={state} fillOpacity={opacity}>
            <Marks marks={tint} />
          </g>
        ))}
        {drawArrows(spec, layout, page, step, mirrored).map(({ key, state, faint, marks, opacity }) => (
          <g key={key} className={styles.arrow} data-state={state} opacity={opacity}>
            {state !== 'done' && <Marks marks={[faint]} />}
            <g>{state !== 'awaited' && <Marks marks={marks} />}</g>
          </g>
        ))}
      </svg>
      {squares.map(({ key, state, name: { text, at, size, colour }, opacity }) => (
        <span
          key={key}
          className={styles.squareName}
          data-state={state}
          style={{ left: at.x, top: at.y, fontSize: size, color: `var(--${colour})`, opacity }}
        >
          {explained(text)}
        </span>
      ))}
    </>
  );
}
