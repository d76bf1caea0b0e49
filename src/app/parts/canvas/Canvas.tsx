import cytoscape, { type Core } from 'cytoscape';
import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import type { Figure } from '@workspace/figure/figure';
import { useTheme } from '@state/user/visit';
import { describeGraph } from '@workspace/text/graphWords';
import { useStyle } from '../pictures/useStyle';
import { leaveWheelToEmbedder } from '../wheel';
import { MAX_ZOOM, MIN_ZOOM, type Camera } from './Camera';
import styles from './Canvas.module.css';
import { definitionsOf, setElements, type Appearances } from './elements';
import { stylesheet } from './stylesheet';

interface Props {
  readonly figure: Figure;
  readonly appearances: Appearances;
  readonly camera: Camera;
  /** What the camera frames when the canvas appears or changes size. */
  readonly framed: Figure;
  /** Adds gestures to a new canvas, and returns a function that removes them. */
  readonly attachListeners?: (cy: Core) => () => void;
}

/** Shows a figure on a Cytoscape canvas that pans and zooms. It never changes the figure by itself. */
export function Canvas({ figure, appearances, camera, framed, attachListeners }: Props) {
  const container = useRef<HTMLDivElement>(null);
  const [cy, setCy] = useState<Core>();
  const style = useStyle();
  const theme = useTheme();
  const frame = useEffectEvent(() => camera.resized(framed));

  useEffect(() => {
    const element = container.current;
    if (!element) return;
    const takeWheelBack = leaveWheelToEmbedder(element);
    const core = cytoscape({
      container: element,
      minZoom: MIN_ZOOM,
      maxZoom: MAX_ZOOM,
      autoungrabify: true,
      autounselectify: true,
      boxSelectionEnabled: false,
    });
    const detach = camera.attach(core);
    const detachListeners = attachListeners?.(core);
    const observer = new ResizeObserver(() => {
      core.resize();
      frame();
    });
    observer.observe(element);
    // Cytoscape remembers where its container is, and would miss its clicks once that has moved.
    const remeasure = () => core.resize();
    element.addEventListener('pointerenter', remeasure);
    setCy(core);
    return () => {
      element.removeEventListener('pointerenter', remeasure);
      observer.disconnect();
      detachListeners?.();
      detach();
      core.destroy();
      takeWheelBack();
    };
  }, [camera, attachListeners]);

  useEffect(() => {
    if (cy && !cy.destroyed()) cy.style(stylesheet());
  }, [cy, theme]);

  const definitions = useMemo(() => definitionsOf(figure, style), [figure, style]);
  useEffect(() => {
    if (cy && !cy.destroyed()) setElements(cy, definitions(appearances));
  }, [cy, definitions, appearances]);

  return (
    <div
      ref={container}
      className={styles.canvas}
      role="img"
      aria-label={describeGraph(figure, style.directed)}
      data-canvas
    />
  );
}
