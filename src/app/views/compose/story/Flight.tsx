import { useLayoutEffect, useRef, type RefObject } from 'react';
import { RADIUS } from '@drawing/diagram/objectDrawings';
import { boxAround, boxBetween, cornersOf, eased, type Box } from '@drawing/geometry';
import type { Figure } from '@workspace/figure/figure';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import styles from './Flight.module.css';
import { COMPOSITE } from './termSteps';

const ROOM = { width: 1, height: 1, radius: RADIUS };

interface Props {
  readonly figure: Figure;
  readonly progress: number;
  readonly sum: RefObject<HTMLElement | null>;
}

function boxOf(elements: Iterable<Element>): Box {
  return boxAround(
    Array.from(elements).flatMap((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return cornersOf({ x, y, width, height });
    }),
  );
}

/** A copy of the term on its way from the canvas beside it to its card. The two are in different panes, so only the page knows where. */
export function Flight({ figure, progress, sum }: Props) {
  const copy = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = copy.current;
    const card = sum.current?.querySelector('[aria-pressed=true] svg');
    const plates = element?.parentElement?.querySelectorAll(`[data-plate^=${COMPOSITE}]`);
    if (!element || !card || !plates) return;
    const { x, y, width, height } = boxBetween(boxOf(plates), boxOf([card]), eased(progress));
    element.style.cssText = `left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px; display: block`;
  });
  return (
    <div ref={copy} className={styles.flight} aria-hidden>
      <FigurePicture kind="rule" figure={figure} room={ROOM} />
    </div>
  );
}
