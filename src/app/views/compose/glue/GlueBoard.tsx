import { useRef } from 'react';
import { draw, restricted } from '@drawing/pictures/drawing';
import { polyline } from '@drawing/pictures/picture';
import { elementsOf, keyOf, keysOf, type ElementKey, type Figure } from '@workspace/figure/figure';
import { highlighted, type Highlights } from '@workspace/figure/highlights';
import { describeElement } from '@workspace/text/words';
import { Shapes } from '@parts/pictures/Shapes';
import { EmptySign } from '@parts/pictures/signs';
import { useViewing } from '@parts/pictures/useStyle';
import { useEscape } from '@ui/input/useEscape';
import { useSize } from '@ui/useSize';
import { anchorsIn, boardOf, drawGlued, snapTarget, type GluedPairs } from './board';
import styles from './Glue.module.css';
import { useDrag, type Drag } from './useDrag';

interface Props {
  readonly input: Figure;
  readonly output: Figure;
  readonly pairs: GluedPairs;
  readonly atFault?: Highlights;
  /** The element that was clicked, and waits for its partner. */
  readonly pending?: ElementKey;
  readonly onPending: (key: ElementKey | undefined) => void;
  /** Without a partner, the element of I₂ comes off. */
  readonly onGlue: (own: ElementKey, partner?: ElementKey) => void;
}

/** I₂ beside O₁. An element is glued by dragging it onto its partner, or by a click on each. */
export function GlueBoard({ input, output, pairs, atFault, pending, onPending, onGlue }: Props) {
  const viewing = useViewing();
  const frame = useRef<HTMLDivElement>(null);
  const board = boardOf(input, output, useSize(frame), viewing);
  const elements = new Map([input, output].flatMap(elementsOf).map((element) => [keyOf(element), element]));
  const needed = keysOf(input);

  const fit = (one: ElementKey, other: ElementKey) =>
    needed.has(one) !== needed.has(other) && one[0] === other[0];
  const glue = (one: ElementKey, other?: ElementKey) => {
    if (needed.has(one)) onGlue(one, other);
    else if (other) onGlue(other, one);
  };
  /** To pull at a glued element is to pull off what lies on it. */
  const heldIn = ({ key, at }: Drag) => {
    const own = [...pairs].findLast(([, partner]) => partner === key)?.[0] ?? key;
    const others = new Map([...pairs].filter(([glued]) => glued !== own));
    const anchors = [...anchorsIn(drawGlued(board, others, viewing))].filter(([other]) => fit(own, other));
    const [target, place = at] = snapTarget(at, anchors, board.radius) ?? [];
    return { key: own, at: place, target, others };
  };
  const [drag, handlers] = useDrag((dropped) => {
    const { key, target } = heldIn(dropped);
    glue(key, target);
  });
  useEscape(pending && (() => onPending(undefined)));

  const held = drag && heldIn(drag);
  const shown = held?.others ?? pairs;
  const [glued, home] = [drawGlued(board, shown, viewing, held), draw(board.input, viewing, 1, board.radius)];
  // An edge stays between its ends, so a thread shows where it is pulled.
  const pulled = held && anchorsIn(glued).get(held.key);
  const picker = {
    labelOf: (key: ElementKey) => {
      const element = elements.get(key);
      return element ? describeElement(element, viewing.directed) : '';
    },
    onPick: (key: ElementKey) =>
      pending && fit(pending, key) ? glue(pending, key) : onPending(key === pending ? undefined : key),
  };
  const highlights = new Map([
    ...highlighted('match', new Set(shown.values())),
    ...(held ? [] : (atFault ?? [])),
  ]);
  const pointed = held ? held.target : pending;

  return (
    <div ref={frame} className={styles.board} data-is-dragging={held !== undefined}>
      <svg {...handlers}>
        {pulled && <path className={styles.thread} d={polyline([pulled, held.at])} />}
        {(['input', 'output'] as const).map(
          (side) =>
            board[side].vertices.length === 0 && (
              <EmptySign key={side} {...board.centres[side]} radius={board.radius} />
            ),
        )}
        <g className={styles.leftBehind}>
          <Shapes drawing={home} />
          <Shapes drawing={restricted(home, (key) => shown.has(key))} marks={{ pointed }} picker={picker} />
        </g>
        <Shapes drawing={glued} marks={{ highlights, pointed }} picker={picker} />
      </svg>
    </div>
  );
}
