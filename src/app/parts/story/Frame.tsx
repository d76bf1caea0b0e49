import { memo } from 'react';
import type { Mark } from '@drawing/pictures/picture';
import type { Layer } from '@drawing/story/movement';
import { FAINT_OPACITY, partsOf, type Panel } from '@drawing/story/panels';
import { Marks } from '../pictures/Marks';
import { Shapes } from '../pictures/Shapes';
import styles from './Story.module.css';

/** One moment of a movement, within an `svg`. All plates lie under all graphs, so that one graph can slide onto another. */
export function Frame({ layers, takesFocus }: { layers: readonly Layer[]; takesFocus?: boolean }) {
  return (
    <>
      {layers.map(({ role, opacity, panels }) =>
        panels.map(({ id, plate, zoom, drawing }) => (
          <rect
            key={role + id}
            data-plate={role === 'moving' ? undefined : id}
            className={styles.plate}
            fillOpacity={opacity}
            strokeOpacity={opacity}
            rx={Math.min(14, zoom * drawing.radius)}
            {...plate}
          />
        )),
      )}
      {layers.map(({ role, opacity, panels, signs }) => (
        <g key={role} opacity={opacity}>
          {panels.map(({ id, shift, zoom, drawing, highlights, faint }) => (
            <g key={id} data-panel={id} transform={`translate(${shift.x} ${shift.y}) scale(${zoom})`}>
              <Graph drawing={drawing} highlights={highlights} faint={faint} takesFocus={takesFocus} />
            </g>
          ))}
          <Signs signs={signs} />
        </g>
      ))}
    </>
  );
}

const Signs = memo(function Signs({ signs }: { signs: readonly Mark[] }) {
  return (
    <g className={styles.signs}>
      <Marks marks={signs} />
    </g>
  );
});

const Graph = memo(function Graph({
  highlights,
  takesFocus,
  ...panel
}: Pick<Panel, 'drawing' | 'highlights' | 'faint'> & { takesFocus?: boolean }) {
  const { faint, solid } = partsOf(panel);
  const marks = highlights?.size ? { highlights } : undefined;
  return (
    <>
      <g opacity={FAINT_OPACITY}>
        <Shapes drawing={faint} marks={marks} />
      </g>
      <Shapes drawing={solid} marks={marks} takesFocus={takesFocus} />
    </>
  );
});
