import { clsx } from 'clsx';
import { VisuallyHidden } from 'radix-ui';
import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
} from 'react';
import { flushSync } from 'react-dom';
import { plus, times } from '@drawing/geometry';
import { placedTypeGraph } from '@drawing/typeGraph/layout';
import { drawTypeGraph } from '@drawing/typeGraph/typeGraphPicture';
import { changeType, removePart } from '@workspace/edits/typeGraphEdits';
import { isSameData } from '@workspace/sameData';
import { describePart, describeTypeGraph, partsOfTypeGraph } from '@workspace/text/typeGraphWords';
import type { TypeGraph, TypeGraphPart } from '@workspace/typing/typeGraph';
import { Marks } from '@parts/pictures/Marks';
import { useStyle } from '@parts/pictures/useStyle';
import { ARROW_DIRECTIONS, chordOf, useKeys } from '@ui/input/useKeys';
import { Panel } from '@ui/layout';
import { useSize } from '@ui/useSize';
import shared from '../Edit.module.css';
import { fieldId, focusField } from '../fields';
import { drawnTypeGraph, drawType, editTypeGraph, moveType, tidyTypeGraph } from './actions';
import { PartInspector } from './PartInspector';
import { Toolbar } from './Toolbar';
import styles from './TypeGraph.module.css';
import { useGestures, type Tool } from './useGestures';
import { useZoom } from './useZoom';

const [NUDGE, BESIDE] = [20, 110];

export function TypeGraphEditor({ typeGraph }: { typeGraph: TypeGraph }) {
  const style = useStyle();
  const placed = useMemo(() => placedTypeGraph(typeGraph), [typeGraph]);
  const [tool, setTool] = useState<Tool>(placed.vertices.length === 0 ? 'Type' : 'Select');
  const [chosen, setChosen] = useState<TypeGraphPart>();
  const parts = partsOfTypeGraph(placed);
  // An undo may have taken it away.
  const selected = parts.find((part) => isSameData(part, chosen));

  const frame = useRef<HTMLDivElement>(null);
  const { transform, fit, zoomBy } = useZoom(frame);
  const fitAll = () => fit(drawTypeGraph(drawnTypeGraph(), style).box);
  const { width } = useSize(frame);
  const fitToFrame = useEffectEvent(fitAll);
  // The height may follow the selection, and the canvas must then stay still.
  useEffect(() => fitToFrame(), [width]);

  /** What is new has no name yet, and the next key is already part of it. */
  const select = (part: TypeGraphPart | undefined, isNew = false) => {
    flushSync(() => setChosen(part));
    if (isNew) document.getElementById(fieldId('name'))?.focus();
  };
  const toCanvas = ({ clientX, clientY, currentTarget }: MouseEvent) => {
    const { left, top } = currentTarget.getBoundingClientRect();
    const [x, y] = transform?.invert([clientX - left, clientY - top]) ?? [0, 0];
    return { x, y };
  };
  const { activate, isStarted, giveUp, moved, line, handlers } = useGestures(tool, toCanvas, select);
  const shown = moved ? changeType(placed, moved.type, moved.at) : placed;
  const drawing = useMemo(() => drawTypeGraph(shown, style), [shown, style]);

  const remove = () => {
    if (selected) editTypeGraph((now) => removePart(now, selected));
    setChosen(undefined);
    giveUp();
  };
  const onSelection: Partial<Record<string, () => void>> = {
    Delete: remove,
    Backspace: remove,
    F2: () => focusField('name'),
    Escape: () => (isStarted ? giveUp() : setChosen(undefined)),
  };
  useKeys((chord) => selected && onSelection[chord]);

  function onKeyDown(event: KeyboardEvent): void {
    const [way, chord] = [ARROW_DIRECTIONS[event.key], chordOf(event)];
    const vertex = placed.vertices.find(({ type }) => selected?.kind === 'type' && type === selected.type);
    if (way && event.shiftKey) {
      if (vertex) moveType(vertex.type, plus({ x: vertex.x ?? 0, y: vertex.y ?? 0 }, times(way, NUDGE)));
    } else if (way) {
      const by = way.x + way.y;
      setChosen(parts.at(selected ? (parts.indexOf(selected) + by) % parts.length : Math.min(by, 0)));
    } else if (chord === 'N') {
      const { x, y, width } = drawing.box;
      select(
        drawType({ x: Math.round(x + width + BESIDE), y: Math.round(placed.vertices.at(0)?.y ?? y) }),
        true,
      );
      fitAll();
    } else if (chord === 'Enter' && vertex) activate(vertex.type);
    else return;
    event.preventDefault();
  }

  return (
    <Panel className={shared.editor} data-kind="type graph">
      <Toolbar
        {...{ tool, isStarted }}
        onTool={setTool}
        onTidy={() => {
          tidyTypeGraph();
          fitAll();
        }}
        onFit={fitAll}
        onZoom={zoomBy}
      />
      <div
        ref={frame}
        role="application"
        aria-label="Type graph canvas"
        aria-description={describeTypeGraph(placed, style.directed)}
        tabIndex={0}
        className={clsx(shared.canvas, styles.canvas)}
        data-tool={tool}
        onKeyDown={onKeyDown}
        {...handlers}
      >
        <svg aria-hidden strokeLinejoin="round">
          {transform && (
            <g transform={transform.toString()}>
              {line && (
                <line
                  className={styles.line}
                  x1={line.from.x}
                  y1={line.from.y}
                  x2={line.to.x}
                  y2={line.to.y}
                />
              )}
              {drawing.parts.map(({ part, outline, marks }) => (
                <g
                  key={JSON.stringify(part)}
                  data-part={describePart(shown, part, style.directed)}
                  data-type={part.kind === 'type' ? part.type : undefined}
                  data-is-selected={isSameData(part, selected)}
                  onClick={part.kind === 'type' ? undefined : () => setChosen(part)}
                >
                  <path className={styles.halo} d={outline} />
                  <Marks marks={marks} />
                </g>
              ))}
            </g>
          )}
        </svg>
        {parts.length === 0 && (
          <p className={shared.placeholder}>
            {tool === 'Type' ? 'Click' : 'Double-click'} to add a type, or infer a first draft from what you
            have drawn.
          </p>
        )}
        <p className={shared.keys} aria-hidden>
          <kbd>N</kbd> new type <kbd>←</kbd> <kbd>→</kbd> select <kbd>Enter</kbd> click <kbd>F2</kbd> name
        </p>
        <VisuallyHidden.Root aria-live="polite">
          {selected && describePart(placed, selected, style.directed)}
        </VisuallyHidden.Root>
      </div>
      <div className={shared.properties}>
        <PartInspector
          typeGraph={placed}
          part={selected}
          onSelect={select}
          onRemove={remove}
          onDone={(how) => how === 'key' && frame.current?.focus()}
        />
      </div>
    </Panel>
  );
}
