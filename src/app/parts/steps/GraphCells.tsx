import { useMemo, useRef } from 'react';
import { boxAround, centreOf, clamp, cornersOf } from '@drawing/geometry';
import { draw, isPicturable, scaleToFit } from '@drawing/pictures/drawing';
import { isEmpty, type Figure } from '@workspace/figure/figure';
import type { Highlights } from '@workspace/figure/highlights';
import { useSize } from '@ui/useSize';
import { describeGraph } from '@workspace/text/graphWords';
import { PictureFrame, SizeInWords } from '../pictures/FigurePicture';
import { Shapes } from '../pictures/Shapes';
import { EmptySign } from '../pictures/signs';
import { useStyle } from '../pictures/useStyle';
import styles from './StepRow.module.css';

interface Props {
  readonly graphs: readonly Figure[];
  readonly highlightsAt: (index: number) => Highlights;
}

/** The graphs of a row of steps, all in one frame, so that an element keeps its place. */
export function GraphCells({ graphs, highlightsAt }: Props) {
  const style = useStyle();
  const first = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(first);
  const { room, drawings, box } = useMemo(() => {
    const cell = { width, height, radius: clamp(Math.min(width, height) / 17, 7.5, 13) };
    const pictured = graphs.filter(isPicturable);
    const scale = Math.min(...pictured.map((graph) => scaleToFit(graph, cell)));
    const all = new Map(pictured.map((graph) => [graph, draw(graph, style, scale, cell.radius)]));
    const corners = [...all].flatMap(([graph, drawing]) => (isEmpty(graph) ? [] : cornersOf(drawing.box)));
    return { room: cell, drawings: all, box: boxAround(corners, cell.radius) };
  }, [graphs, style, width, height]);

  return graphs.map((graph, index) => {
    const drawing = drawings.get(graph);
    return (
      <div key={index} className={styles.graph} style={{ gridColumn: 2 * index + 1 }}>
        <div ref={index === 0 ? first : undefined}>
          {!drawing && <SizeInWords figure={graph} />}
          {drawing && width > 0 && (
            <PictureFrame box={box} room={room} label={describeGraph(graph, style.directed)}>
              {isEmpty(graph) ? (
                <EmptySign {...centreOf(box)} radius={room.radius} />
              ) : (
                <Shapes drawing={drawing} marks={{ highlights: highlightsAt(index) }} />
              )}
            </PictureFrame>
          )}
        </div>
      </div>
    );
  });
}
