import { centreOf } from '../../../drawing/geometry';
import { explained } from '../../ui/glossary/explained';
import { arrowPath, labelPlace, pointList } from '../../../drawing/diagram/arrows';
import { boxesOf, opacityOf, type MovingLayout } from '../../../drawing/diagram/closeUp';
import styles from './Diagram.module.css';
import type { Page } from '../../../drawing/diagram/grid';
import type { DiagramSpec } from '../../../drawing/diagram/spec';

export type PartState = 'done' | 'appearing' | 'awaited';

export const stateAt = (appearsIn: number, step: number): PartState =>
  appearsIn < step ? 'done' : appearsIn === step ? 'appearing' : 'awaited';

interface Props {
  readonly spec: DiagramSpec;
  readonly layout: MovingLayout;
  readonly page: Page;
  readonly step: number;
}

/** The arrows and squares behind the objects that are shown. */
export function ArrowsAndSquares({ spec, layout, page, step }: Props) {
  const squares = spec.squares.flatMap(({ corners, steps, ...square }) => {
    const boxes = boxesOf(layout, corners);
    const state = steps.includes(step) ? 'lit' : stateAt(steps.at(0) ?? Infinity, step);
    return boxes
      ? [{ ...square, key: corners.join(), boxes, state, opacity: opacityOf(layout, corners) }]
      : [];
  });
  return (
    <>
      <svg className={styles.arrowsAndSquares} aria-hidden>
        {squares.map(({ key, kind, boxes, state, fails, opacity }) => (
          <polygon
            key={key}
            className={styles.square}
            data-square={kind}
            data-state={state}
            data-fails={fails}
            fillOpacity={opacity}
            points={pointList(boxes.map(centreOf))}
          />
        ))}
        {spec.arrows.map(([from, to, appearsIn, look]) => {
          const ends = boxesOf(layout, [from, to]);
          if (!ends) return null;
          const line = <path d={arrowPath(ends[0], ends[1], look === 'composite', page)} />;
          return (
            <g
              key={from + to}
              className={styles.arrow}
              data-state={stateAt(appearsIn, step)}
              data-look={look}
              opacity={opacityOf(layout, [from, to])}
            >
              {line}
              {line}
            </g>
          );
        })}
      </svg>
      {squares.map(({ key, kind, boxes, state, fails, opacity }) => {
        const { x, y } = labelPlace(boxes, page);
        return (
          <span
            key={key}
            className={styles.squareName}
            data-state={state}
            data-fails={fails}
            style={{ left: x, top: y, opacity }}
          >
            {explained(fails && state === 'lit' ? `no ${kind}` : kind)}
          </span>
        );
      })}
    </>
  );
}
