import { useMemo, useRef, useState } from 'react';
import { extentOf, layOut } from '@drawing/diagram/grid';
import { cellsOf, pageFor } from '@drawing/diagram/measures';
import { drawObjects } from '@drawing/diagram/objectDrawings';
import type { DiagramSpec } from '@drawing/diagram/spec';
import { clamp } from '@drawing/geometry';
import type { ElementKey } from '@workspace/figure/figure';
import { LaidOutDiagram } from './LaidOutDiagram';
import { useStyle } from '../pictures/useStyle';
import { useStepDirection } from '@state/user/settings';
import { useIsPhone } from '@ui/useMediaQuery';
import { useSize } from '@ui/useSize';
import styles from './StillDiagram.module.css';

const [LEAST_RADIUS, LARGEST_RADIUS] = [4, 27];

/** A diagram, as large as its room allows, or else scrolling. On a phone more than one step runs downwards, at full length. */
export function StillDiagram({ label, spec }: { label: string; spec: DiagramSpec }) {
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box);
  const [style, isPhone, dir] = [useStyle(), useIsPhone(), useStepDirection()];
  const [pointed, setPointed] = useState<ElementKey>();
  const cells = useMemo(() => cellsOf(spec, drawObjects(spec, style)), [spec, style]);
  const page = pageFor(spec, {
    size: { width, height: isPhone ? Infinity : height },
    textSize: isPhone ? 12 : clamp(Math.min(width / 60, height / 16), 11, 18),
    direction: isPhone && cells.length > 2 ? 'upright' : dir === 'ltr' ? 'rightward' : 'leftward',
  });
  const fitted = layOut(cells, page, LARGEST_RADIUS);
  const scrolls = fitted.radius < LEAST_RADIUS;
  const layout = scrolls ? layOut(cells, { ...page, size: undefined }, LEAST_RADIUS) : fitted;
  const extent = extentOf(layout);
  const size = scrolls ? extent : { width, height: isPhone ? extent.height : height };
  return (
    <div ref={box} dir={dir} className={styles.figure} data-scrolls={scrolls}>
      {width > 0 && (
        <LaidOutDiagram
          label={label}
          step={0}
          onPoint={setPointed}
          {...{ spec, page, layout, size, pointed }}
        />
      )}
    </div>
  );
}
