import { memo, useDeferredValue, useMemo, useRef, useState, type PointerEvent } from 'react';
import type { ElementKey } from '../../../workspace/figure/figure';
import { useSize } from '../../ui/useSize';
import { useExportable } from '../../state/exportable';
import { pictureFormats } from '../export/formats';
import { useStyle } from '../pictures/useStyle';
import type { Player } from '../player/usePlayer';
import { ArrowsAndSquares, stateAt } from './ArrowsAndSquares';
import { opacityOf, type MovingLayout } from '../../../drawing/diagram/closeUp';
import styles from './Diagram.module.css';
import { diagramPicture } from '../../../drawing/diagram/diagramPicture';
import type { Page } from '../../../drawing/diagram/grid';
import { Enlargement, ObjectBox } from './ObjectBox';
import { drawObjects } from '../../../drawing/diagram/objectDrawings';
import type { DiagramSpec } from '../../../drawing/diagram/spec';
import { useLayout } from './useLayout';

interface Props {
  readonly label: string;
  readonly spec: DiagramSpec;
  /** The same at the last step. */
  readonly finished: DiagramSpec;
  readonly moment: Player;
  readonly pointed: ElementKey | undefined;
  readonly onPoint: (key: ElementKey | undefined) => void;
}

/** Fills its container. Pointing at an element lights it in every object, and a click enlarges an object. */
export function Diagram({ label, spec, finished, moment, pointed, onPoint }: Props) {
  const lastStep = moment.stepCount - 1;
  const container = useRef<HTMLDivElement>(null);
  // Deferred, so that the objects are drawn in slices and not in the task that measures.
  const size = useDeferredValue(useSize(container));
  const { page, layout } = useLayout(finished, moment, size);
  useExportable(
    'The diagram',
    pictureFormats((viewing) => diagramPicture(finished, lastStep, false, viewing)),
  );
  useExportable(
    'The diagram at this step',
    pictureFormats((viewing) => diagramPicture(spec, moment.step, true, viewing)),
  );
  const follow = ({ target }: PointerEvent) => {
    const element = target instanceof Element ? target.closest('[data-element]') : null;
    onPoint((element?.getAttribute('data-element') ?? undefined) as ElementKey | undefined);
  };
  // Progress reaches the parts through CSS, so a frame draws them again only if their boxes move.
  return (
    <div
      ref={container}
      role="group"
      aria-label={label}
      className={styles.diagram}
      data-direction={page.direction}
      style={{ '--progress': moment.progress, fontSize: page.textSize }}
      onPointerOver={follow}
      onPointerLeave={() => onPoint(undefined)}
    >
      {size.width > 0 && (
        <Parts spec={spec} step={moment.step} page={page} layout={layout} pointed={pointed} />
      )}
    </div>
  );
}

const Parts = memo(function Parts({
  spec,
  step,
  page,
  layout,
  pointed,
}: {
  spec: DiagramSpec;
  step: number;
  page: Page;
  layout: MovingLayout;
  pointed?: ElementKey;
}) {
  const style = useStyle();
  const [enlarged, setEnlarged] = useState<string>();
  const drawings = useMemo(() => drawObjects(spec.objects, style), [spec, style]);
  const lit = new Set(
    spec.squares.filter(({ steps }) => steps.includes(step)).flatMap(({ corners }) => corners),
  );
  const enlargedObject = spec.objects.find(({ name }) => name === enlarged);

  return (
    <>
      <ArrowsAndSquares spec={spec} layout={layout} page={page} step={step} />
      {spec.objects.map((object) => {
        const { name } = object;
        const box = layout.boxes.get(name);
        return (
          box && (
            <ObjectBox
              key={name}
              object={object}
              box={box}
              radius={layout.radius}
              opacity={opacityOf(layout, [name])}
              drawing={drawings.get(name)}
              state={stateAt(object.step, step)}
              lit={lit.has(name)}
              pointed={pointed}
              onEnlarge={() => setEnlarged(name)}
            />
          )
        );
      })}
      {enlargedObject && (
        <Enlargement object={enlargedObject} pointed={pointed} onClose={() => setEnlarged(undefined)} />
      )}
    </>
  );
});
