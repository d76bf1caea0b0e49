import type { Core } from 'cytoscape';
import { VisuallyHidden } from 'radix-ui';
import { useCallback, useMemo, useState, type KeyboardEvent } from 'react';
import { boxAround } from '@drawing/geometry';
import {
  elementsOf,
  isEmpty,
  keyOf,
  vertexKey,
  type Element,
  type Figure,
  type Selection,
  type Side,
} from '@workspace/figure/figure';
import { pathTo } from '@workspace/figure/patterns';
import { narrowingsOf } from '@workspace/figure/quantifiers';
import { describeGraph } from '@workspace/text/graphWords';
import { describeElement } from '@workspace/text/words';
import { Canvas } from '@parts/canvas/Canvas';
import { AT_FAULT, type Appearance } from '@parts/canvas/elements';
import { useEditor } from '@state/transient/editor';
import { useDirected } from '@state/workspace';
import { chordOf } from '@ui/input/useKeys';
import { useIsPhone } from '@ui/useMediaQuery';
import styles from '../Edit.module.css';
import { camera, enterSide, shownOn, useChosenPattern } from '../editing';
import { canvasId } from '../fields';
import { useMisfits } from '../types/useMisfits';
import { Gestures, type Guide } from './gestures';
import { CANVAS_KEYS } from './keyboard';

interface Props {
  /** The whole rule or graph. */
  readonly figure: Figure;
  readonly side: Side;
  readonly label: string;
  /** What drawing here adds: "a kept vertex". */
  readonly drawn: string;
  /** The elements that break a constraint. */
  readonly marked?: Selection;
}

/** What is found already, while a pattern is drawn over it. */
const ENCLOSING: Appearance = { opacity: 0.45 };

function onKeyDown(event: KeyboardEvent): void {
  const action = CANVAS_KEYS[chordOf(event)];
  if (!action) return;
  event.preventDefault();
  action();
}

/** One canvas of the editor. */
export function SideCanvas({ figure, side, label, drawn, marked }: Props) {
  const { tool, selection, pointed, edgeFrom, side: activeSide } = useEditor();
  const pattern = useChosenPattern(figure);
  const directed = useDirected();
  const unfit = useMisfits().marked;
  const click = useIsPhone() ? 'Tap' : 'Click';
  const [guide, setGuide] = useState<Guide>();
  const shown = useMemo(() => shownOn(figure, side, pattern), [figure, side, pattern]);
  const attachListeners = useCallback((cy: Core) => new Gestures(cy, side, setGuide).listen(), [side]);

  const started = side === activeSide && edgeFrom !== undefined ? vertexKey(edgeFrom) : undefined;
  const own = useMemo(() => {
    const line = side === 'input' ? pathTo(figure, pattern).at(-1) : undefined;
    return line && new Set([...line.vertices, ...line.edges, ...narrowingsOf(line)].map(keyOf));
  }, [figure, side, pattern]);
  const appearances = useCallback(
    (element: Element) => {
      const key = keyOf(element);
      const plainly = own?.has(key) === false ? ENCLOSING : {};
      // A misfit keeps its own look, which in a rule tells its fate.
      const resting = marked?.has(key)
        ? AT_FAULT
        : unfit.has(key)
          ? { ...AT_FAULT, look: undefined }
          : plainly;
      if (selection.has(key) || key === started) return { halo: 1.3 };
      return key === pointed ? { ...resting, halo: 0.55 } : resting;
    },
    [selection, pointed, started, marked, unfit, own],
  );
  const underCursor =
    side === activeSide ? elementsOf(shown).find((element) => keyOf(element) === pointed) : undefined;

  return (
    <div
      id={canvasId(side)}
      role="application"
      aria-label={label}
      aria-description={describeGraph(shown, directed)}
      tabIndex={0}
      className={styles.canvas}
      data-tool={tool}
      onFocus={() => enterSide(side)}
      onKeyDown={onKeyDown}
    >
      <Canvas
        figure={shown}
        framed={figure}
        appearances={appearances}
        camera={camera}
        attachListeners={attachListeners}
      />
      {isEmpty(shown) && (
        <p className={styles.placeholder}>
          {tool === 'vertex' ? click : `Double-${click.toLowerCase()}`} to add {drawn}.
        </p>
      )}
      <svg className={styles.guide} aria-hidden>
        {guide?.kind === 'box' && <rect {...boxAround([guide.from, guide.to])} />}
        {guide?.kind === 'edge' && started && (
          <line x1={guide.from.x} y1={guide.from.y} x2={guide.to.x} y2={guide.to.y} />
        )}
      </svg>
      <p className={styles.keys} aria-hidden>
        <kbd>N</kbd> new vertex <kbd>←</kbd> <kbd>→</kbd> walk <kbd>Enter</kbd> click <kbd>Space</kbd> select
        too
      </p>
      <VisuallyHidden.Root aria-live="polite">
        {underCursor && describeElement(underCursor, directed)}
      </VisuallyHidden.Root>
    </div>
  );
}
