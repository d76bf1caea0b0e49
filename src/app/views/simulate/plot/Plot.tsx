import { useRef, useState, type PointerEvent } from 'react';
import { clamp } from '@drawing/geometry';
import { fitted } from '@drawing/pictures/captions';
import { plot, PLOT_MARGIN, sampleOf, type Curve, type PlotAxes } from '@drawing/pictures/plot';
import { formatNumber } from '@engine/limits';
import { PictureSvg } from '@parts/pictures/PictureSvg';
import { useSize } from '@ui/useSize';
import { POINTS } from '../settings';
import styles from './Plot.module.css';

/** As in the stylesheet. */
const READING_SIZE = 12;

export const Sample = (curve: Pick<Curve, 'look' | 'colour'>) => (
  <PictureSvg picture={{ width: 32, height: 14, marks: sampleOf(curve, { x: 3, y: 7 }) }} />
);

/** Fills its container. The pointer reads the curves off. */
export function Plot({ curves, axes }: { curves: readonly Curve[]; axes: PlotAxes }) {
  const container = useRef<HTMLDivElement>(null);
  const size = useSize(container);
  const [point, setPoint] = useState<number>();
  const span = size.width - PLOT_MARGIN.left - PLOT_MARGIN.right;
  const readable = curves.filter(({ look }) => look === 'exact' || look === 'simulated');
  const ending = ({ label, values }: Curve) =>
    `${label} ends at ${formatNumber(values.findLast((value) => value !== null) ?? 0)}`;
  const follow = ({ clientX, currentTarget }: PointerEvent) => {
    const { left, width } = currentTarget.getBoundingClientRect();
    const share = (((clientX - left) * size.width) / width - PLOT_MARGIN.left) / span;
    setPoint(Math.round(clamp(share, 0, 1) * (POINTS - 1)));
  };

  return (
    <div
      ref={container}
      className={styles.plot}
      onPointerMove={follow}
      onPointerLeave={() => setPoint(undefined)}
    >
      {span > 0 && (
        <PictureSvg
          picture={plot(curves, axes, size)}
          label={`Plot${axes.isLogarithmic ? ' on a logarithmic axis' : ''}: ${curves.map(ending).join('; ') || 'no curve'}`}
        />
      )}
      {point !== undefined && readable.length > 0 && (
        <div className={styles.cursor} style={{ left: PLOT_MARGIN.left + (span * point) / (POINTS - 1) }}>
          <div className={styles.reading} data-side={point > POINTS / 2 ? 'left' : 'right'}>
            <b>t = {formatNumber(readable[0].times[point])}</b>
            {readable.map((curve) => {
              const value = curve.values[point];
              return (
                <p key={curve.label}>
                  <Sample {...curve} /> {fitted(curve.label, READING_SIZE, span / 2)}{' '}
                  <b>{value === null ? 'unknown' : formatNumber(value)}</b>
                </p>
              );
            })}
          </div>
        </div>
      )}
    </div>
  );
}
