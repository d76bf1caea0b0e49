import { memo, useMemo, useState, type PointerEvent } from 'react';
import { opacityOf, type MovingLayout } from '@drawing/diagram/closeUp';
import { headWidth } from '@drawing/diagram/footnote';
import type { Page } from '@drawing/diagram/grid';
import { drawObjects } from '@drawing/diagram/objectDrawings';
import { stateAt, type DiagramSpec } from '@drawing/diagram/spec';
import type { Size } from '@drawing/geometry';
import type { ElementKey } from '@workspace/figure/figure';
import { useStyle } from '../pictures/useStyle';
import { ArrowsAndSquares } from './ArrowsAndSquares';
import styles from './Diagram.module.css';
import { Enlargement, ObjectBox } from './ObjectBox';

interface Props {
  readonly label: string;
  readonly spec: DiagramSpec;
  readonly step: number;
  readonly page: Page;
  readonly layout: MovingLayout;
  readonly size: Size;
  readonly pointed: ElementKey | undefined;
  readonly onPoint: (key: ElementKey | undefined) => void;
}

/** Pointing at an element lights it in every object, and a click enlarges an object. */
export const LaidOutDiagram = memo(function LaidOutDiagram(props: Props) {
  const { label, spec, step, page, layout, size, pointed, onPoint } = props;
  const style = useStyle();
  const [enlarged, setEnlarged] = useState<string>();
  const drawings = useMemo(() => drawObjects(spec, style), [spec, style]);
  const lit = new Set(
    spec.squares.filter(({ steps }) => steps.includes(step)).flatMap(({ corners }) => corners),
  );
  const enlargedObject = spec.objects.find(({ name }) => name === enlarged);
  const follow = ({ target }: PointerEvent) => {
    const element = target instanceof Element ? target.closest('[data-element]') : null;
    onPoint((element?.getAttribute('data-element') ?? undefined) as ElementKey | undefined);
  };

  return (
    <div
      role="group"
      aria-label={label}
      className={styles.sheet}
      data-direction={page.direction}
      style={{ ...size, fontSize: page.textSize }}
      onPointerOver={follow}
      onPointerLeave={() => onPoint(undefined)}
    >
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
              page={page}
              headWidth={headWidth(box, layout.boxes.values(), page)}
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
    </div>
  );
});
