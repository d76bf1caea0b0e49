import { CopyPlus, Plus } from 'lucide-react';
import { useRef, useState } from 'react';
import { boxAround, centreOf, cornersOf, type Box, type Size } from '@drawing/geometry';
import { draw, isPicturable } from '@drawing/pictures/drawing';
import type { DisplayFigure } from '@workspace/figure/display';
import {
  elementsOf,
  isEmpty,
  keyOf,
  type ElementKey,
  type Figure,
  type Point,
} from '@workspace/figure/figure';
import { cornerOf, CORNERS, foundCornerOf, type Corner, type Square } from '@workspace/square';
import { describeGraph } from '@workspace/text/graphWords';
import { plainName } from '@workspace/text/names';
import { describeElement, sizeInWords } from '@workspace/text/words';
import { hostsOf } from '@workspace/workspace';
import { Shapes, type Emphasis } from '@parts/pictures/Shapes';
import { useStyle } from '@parts/pictures/useStyle';
import { useWorkspace } from '@state/workspace';
import { IconButton } from '@ui/controls/Button';
import { Menu, MenuGroup, MenuItem } from '@ui/controls/Menu';
import { useSize } from '@ui/useSize';
import styles from './Square.module.css';
import { addVertexTo, editCorner, type Spot } from './squareActions';

const RADIUS = 15;
const MARGIN = 22;

/** The view stays on its centre for as long as the graph fits, so that it does not shift under the pointer. */
function frameOf(box: Box, centre: Point, { width, height }: Size): Box {
  const wanted = boxAround(cornersOf(box), MARGIN);
  const zoom = Math.min(1, width / wanted.width, height / wanted.height);
  const [across, down] = [width / zoom, height / zoom];
  const start = (from: number, length: number, room: number, middle: number) =>
    Math.min(from, Math.max(from + length - room, middle - room / 2));
  return {
    x: start(wanted.x, wanted.width, across, centre.x),
    y: start(wanted.y, wanted.height, down, centre.y),
    width: across,
    height: down,
  };
}

interface Props {
  readonly square: Square;
  readonly corner: Corner;
  readonly figure?: DisplayFigure;
  /** What the view is made to hold, which in a drag or a construction is not all the time what is shown. */
  readonly framed: Figure;
  readonly note?: string;
  readonly marks: Emphasis;
  readonly onSelect: (spot: Spot) => void;
}

export function CornerBox({ square, corner, figure, framed, note, marks, onSelect }: Props) {
  const style = { ...useStyle(), loopsAsLabels: false };
  const area = useRef<HTMLDivElement>(null);
  const size = useSize(area);
  const isFound = corner === foundCornerOf(square);
  const isDrawn = figure && isPicturable(figure) && isPicturable(framed);
  const box = isPicturable(framed) ? draw(framed, style, 1, RADIUS).box : undefined;
  const [firstCentre] = useState(box ? centreOf(box) : { x: 0, y: 0 });
  const frame = box && size.width > 0 && frameOf(box, isFound ? centreOf(box) : firstCentre, size);
  const labels = new Map(
    figure && isDrawn
      ? elementsOf(figure).map((element) => [keyOf(element), describeElement(element, true)])
      : [],
  );
  const picker = {
    labelOf: (key: ElementKey) => `${labels.get(key)} of ${corner}`,
    onPick: (key: ElementKey) => onSelect({ corner, key }),
  };
  const words =
    figure &&
    (isDrawn
      ? isEmpty(figure) && (isFound ? 'the empty graph' : `Draw ${corner} here`)
      : sizeInWords(figure));

  return (
    <div
      role="group"
      aria-label={`${corner}: ${figure ? describeGraph(figure, true) : (note ?? 'not found yet')}`}
      className={styles.corner}
      style={{ gridArea: corner }}
      data-is-found={isFound}
    >
      <div ref={area} className={styles.area}>
        {frame && (
          <svg data-corner={corner} viewBox={`${frame.x} ${frame.y} ${frame.width} ${frame.height}`}>
            {isDrawn && <Shapes drawing={draw(figure, style, 1, RADIUS)} marks={marks} picker={picker} />}
          </svg>
        )}
      </div>
      <h3>
        <var>{corner}</var>
        {figure && note}
      </h3>
      <p className={styles.placeholder}>{figure ? words : note}</p>
      {!isFound && (
        <div className={styles.cornerActions} data-on-hover data-talk="hidden">
          <IconButton
            icon={Plus}
            label={`Add a vertex to ${corner}`}
            onClick={() => onSelect(addVertexTo(square, corner, freePlace(cornerOf(square, corner))))}
          />
          <CopyMenu square={square} corner={corner} />
        </div>
      )}
    </div>
  );
}

/** In rows of three, for those who add vertices by the keyboard. */
const freePlace = ({ vertices: { length } }: Figure) => ({
  x: 90 * (length % 3) - 90,
  y: 70 * Math.floor(length / 3) - 30,
});

function CopyMenu({ square, corner }: Pick<Props, 'square' | 'corner'>) {
  const others = CORNERS.filter(
    (other) => other !== corner && other !== foundCornerOf(square) && !isEmpty(cornerOf(square, other)),
  );
  const sources = [
    ...others.map((other) => [`The corner ${other}`, cornerOf(square, other)] as const),
    ...hostsOf(useWorkspace()).map(({ name, figure }) => [`The graph ${plainName(name)}`, figure] as const),
  ];
  if (sources.length === 0) return null;
  return (
    <Menu trigger={<IconButton icon={CopyPlus} label={`Copy a graph to ${corner}`} />}>
      <MenuGroup label={`Replace ${corner} by`}>
        {sources.map(([name, figure]) => (
          <MenuItem key={name} onSelect={() => editCorner(square, corner, () => figure)}>
            {name}
          </MenuItem>
        ))}
      </MenuGroup>
    </Menu>
  );
}
