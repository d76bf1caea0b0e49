import { shownMap, taggedCorner, type ShownMap } from '@drawing/diagram/squareDiagram';
import type { SquareScene } from '@worker/squares/squareScene';
import type { ElementKey, Figure } from '@workspace/figure/figure';
import type { Highlight } from '@workspace/figure/highlights';
import type { Lit } from '@workspace/squares/findings';
import type { MapFault } from '@workspace/squares/morphisms';
import {
  CONSTRUCTION_NAMES,
  cornerOf,
  CORNERS,
  endsOf,
  foundCornerOf,
  rivalArrowsOf,
  SIDES,
  type Corner,
  type Square,
} from '@workspace/square';
import { CornerBox } from './CornerBox';
import styles from './Square.module.css';
import { drawnArrowsOf, movedTo, type Spot } from './squareActions';
import { useGestures, type Tool } from './useGestures';

export interface Emphasised {
  readonly lit: Lit;
  readonly highlight: Highlight;
  /** The missing corner, while it is under construction. */
  readonly figure?: Figure;
}

interface Props {
  readonly square: Square;
  readonly scene?: SquareScene;
  readonly faults: readonly MapFault[];
  readonly emphasised?: Emphasised;
  readonly tool: Tool;
  readonly selected?: Spot;
  readonly onSelect: (spot: Spot | undefined) => void;
}

/** An element with all its images and preimages, and theirs in turn. */
function relatives({ corner, key }: Spot, maps: readonly ShownMap[]): Lit {
  const lit: Partial<Record<Corner, ElementKey[]>> = {};
  const follow = (at: Corner, element: ElementKey, end: 0 | 1) => {
    (lit[at] ??= []).push(element);
    for (const { from, to, images } of maps) {
      if ([from, to][end] !== at) continue;
      for (const pair of images) if (pair[end] === element) follow([to, from][end], pair[1 - end], end);
    }
  };
  follow(corner, key, 0);
  follow(corner, key, 1);
  return lit;
}

/** The corners of a square, to draw in and to drag between. */
export function Board({ square, scene, faults, emphasised, tool, selected, onSelect }: Props) {
  const { pointed, setPointed, moved, line, handlers } = useGestures(square, tool, onSelect);
  const found = foundCornerOf(square);
  const solution = found && scene?.whole;
  const whole = solution
    ? { ...square, corners: { ...square.corners, [found]: cornerOf(solution, found) } }
    : square;
  const mediating = scene?.trial?.mediating;
  const maps = [
    ...drawnArrowsOf(square).map((arrow) => shownMap(square, arrow)),
    ...(solution && !emphasised?.figure
      ? SIDES.filter((arrow) => arrow.includes(found)).map((arrow) => shownMap(solution, arrow))
      : []),
    ...(mediating ? [{ ...mediating, sign: '⇢' }] : []),
  ];
  const shown =
    pointed && !moved ? ({ lit: relatives(pointed, maps), highlight: 'match' } as const) : emphasised;
  const hasRival = rivalArrowsOf(square).length > 0;

  const box = (corner: Corner) => {
    const isThere = corner !== found || solution;
    const drawn =
      corner === found ? (emphasised?.figure ?? cornerOf(whole, corner)) : cornerOf(square, corner);
    const figure = moved?.corner === corner ? movedTo(drawn, moved.key, moved.at) : drawn;
    const highlights = new Map<ElementKey, Highlight>([
      ...(shown?.lit[corner] ?? []).map((key) => [key, shown?.highlight ?? 'match'] as const),
      ...faults.flatMap(({ arrow, key }) => (endsOf(arrow)[0] === corner ? [[key, 'forbid'] as const] : [])),
    ]);
    return (
      <CornerBox
        key={corner}
        {...{ square, corner, onSelect }}
        figure={isThere ? taggedCorner(whole, corner, maps, figure) : undefined}
        framed={
          corner === found && square.find?.endsWith('Complement') && emphasised?.figure
            ? drawn
            : cornerOf(whole, corner)
        }
        note={noteOn(corner, square, scene)}
        marks={{ highlights, pointed: selected?.corner === corner ? selected.key : undefined }}
      />
    );
  };
  const followFocus = (target: EventTarget) => {
    const corner = target instanceof Element && target.closest<SVGElement>('[data-corner]')?.dataset.corner;
    const key = target instanceof SVGElement && target.matches(':focus-visible') && target.dataset.element;
    setPointed(corner && key ? ({ corner, key } as Spot) : undefined);
  };

  return (
    <div
      role="group"
      aria-label="Square"
      className={styles.board}
      data-tool={tool}
      data-has-rival={hasRival}
      {...handlers}
      onFocus={({ target }) => followFocus(target)}
    >
      {CORNERS.filter((corner) => corner !== 'X' || hasRival).map(box)}
      {SIDES.map((arrow) => (
        <div
          key={arrow}
          aria-hidden
          className={styles.arrow}
          style={{ gridArea: arrow }}
          data-is-down={arrow === 'AC' || arrow === 'BD'}
          data-is-found={found !== undefined && arrow.includes(found)}
        />
      ))}
      {line && (
        <svg aria-hidden className={styles.line}>
          <line x1={line.start.x} y1={line.start.y} x2={line.end.x} y2={line.end.y} />
        </svg>
      )}
    </div>
  );
}

function noteOn(corner: Corner, square: Square, scene?: SquareScene): string | undefined {
  if (corner === 'X')
    return `with ${rivalArrowsOf(square)
      .map((arrow) => endsOf(arrow).join(' → '))
      .join(' and ')}`;
  if (!square.find || corner !== foundCornerOf(square)) return undefined;
  const name = CONSTRUCTION_NAMES[square.find];
  if (scene?.count === 0) return `There is no ${name}`;
  return `${scene?.count === 1 || square.find !== 'pushoutComplement' ? 'the' : 'a'} ${name}`;
}
