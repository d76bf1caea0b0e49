import { X } from 'lucide-react';
import { useRef } from 'react';
import { apexOf } from '../../../../drawing/edges/edgeRoutes';
import { centreOf, minus, plus, times, type Size } from '../../../../drawing/geometry';
import { draw, isPicturable, scaleToFit } from '../../../../drawing/pictures/drawing';
import {
  elementsOf,
  isEdge,
  keyOf,
  type ElementKey,
  type Figure,
  type Point,
} from '../../../../workspace/figure/figure';
import { describeElement, edgeText } from '../../../../workspace/text/words';
import { Shapes } from '../../../parts/pictures/Shapes';
import { EmptySign } from '../../../parts/pictures/signs';
import { useMirrored } from '../../../state/user/settings';
import { useStyle } from '../../../parts/pictures/useStyle';
import type { Style } from '../../../../drawing/pictures/style';
import { EmptyState, Muted, Row } from '../../../ui/layout';
import { inWords } from '../../../ui/inWords';
import { sentence } from '../../../../workspace/text/sentence';
import { highlighted } from '../../../../workspace/figure/highlights';
import { useSize } from '../../../ui/useSize';
import type { RuleNames } from '../composition/rejection';
import styles from './Glue.module.css';

/** Elements of I₂, each with its partner in O₁. */
export type GluedPairs = ReadonlyMap<ElementKey, ElementKey>;

export interface ClickedElement {
  readonly side: 'input' | 'output';
  readonly key: ElementKey;
}

interface Props {
  readonly input: Figure;
  readonly output: Figure;
  readonly names: RuleNames;
  readonly pairs: GluedPairs;
  /** The element that waits for its partner. */
  readonly pending?: ClickedElement;
  readonly onPick: (clicked: ClickedElement) => void;
  readonly onUnglue: (key: ElementKey) => void;
}

const RADIUS = 20;

/** A figure drawn in the middle of the left or the right half of the board. */
function inHalf(figure: Figure, style: Style, { width, height }: Size, onLeft: boolean) {
  const room = { width: width / 2 - 50, height: height - 30, radius: RADIUS };
  const drawing = draw(figure, style, scaleToFit(figure, room) * 1.2, RADIUS);
  const shrink = Math.max(0, Math.min(1, room.width / drawing.box.width, room.height / drawing.box.height));
  const centre = { x: width * (onLeft ? 0.25 : 0.75), y: height / 2 };
  const shift = minus(centre, times(centreOf(drawing.box), shrink));
  const anchors = new Map([
    ...drawing.vertices.map(({ key, at }) => [key, at] as const),
    ...drawing.edges.map(({ key, middle }) => [key, middle] as const),
  ]);
  return {
    drawing,
    centre,
    transform: `translate(${shift.x} ${shift.y}) scale(${shrink})`,
    anchorOf: (key: ElementKey): Point => plus(shift, times(anchors.get(key) ?? centre, shrink)),
  };
}

/** I₂ beside O₁, with a thread between each two elements that are glued. */
export function GlueBoard({ input, output, names, pairs, pending, onPick, onUnglue }: Props) {
  const style = useStyle();
  const { directed } = style;
  const mirrored = useMirrored();
  const board = useRef<HTMLDivElement>(null);
  const size = useSize(board);
  if (!isPicturable(input) || !isPicturable(output)) {
    return <EmptyState title="Too large to glue by hand" text="Choose a term above to see its matches." />;
  }

  const figures = { input, output };
  const halves = {
    input: inHalf(input, style, size, !mirrored),
    output: inHalf(output, style, size, mirrored),
  };
  const elementAt = ({ side, key }: ClickedElement) =>
    elementsOf(figures[side]).find((element) => keyOf(element) === key);
  const shortName = (clicked: ClickedElement) => {
    const element = elementAt(clicked);
    return element && (isEdge(element) ? `(${edgeText(element, directed)})` : element.id);
  };
  const longName = (clicked: ClickedElement) => {
    const element = elementAt(clicked);
    return element ? describeElement(element, directed) : '';
  };
  const titles = [
    inWords(sentence`${{ object: 'secondInput' }}, the input of ${{ name: names.second }}`),
    inWords(sentence`${{ object: 'firstOutput' }}, the output of ${{ name: names.first }}`),
  ];

  return (
    <div className={styles.glue}>
      <div className={styles.titles}>
        <h3>{titles[mirrored ? 1 : 0]}</h3>
        <h3>{titles[mirrored ? 0 : 1]}</h3>
      </div>
      <div ref={board} className={styles.board}>
        <svg>
          {Array.from(pairs, ([from, to]) => {
            const [a, b] = [halves.input.anchorOf(from), halves.output.anchorOf(to)];
            const control = apexOf(a, b, (from.startsWith('v') === mirrored ? 1 : -1) * 70);
            return (
              <path
                key={from}
                className={styles.thread}
                d={`M${a.x} ${a.y}Q${control.x} ${control.y} ${b.x} ${b.y}`}
              />
            );
          })}
          {(['input', 'output'] as const).map((side) => (
            <g key={side} role="group" aria-label={side === 'input' ? 'I₂' : 'O₁'}>
              {figures[side].vertices.length === 0 && <EmptySign {...halves[side].centre} radius={RADIUS} />}
              <g transform={halves[side].transform}>
                <Shapes
                  drawing={halves[side].drawing}
                  marks={{
                    highlights: highlighted(
                      'match',
                      new Set(side === 'input' ? pairs.keys() : pairs.values()),
                    ),
                    pointed: pending?.side === side ? pending.key : undefined,
                  }}
                  picker={{
                    labelOf: (key) => longName({ side, key }),
                    onPick: (key) => onPick({ side, key }),
                  }}
                />
              </g>
            </g>
          ))}
        </svg>
      </div>
      <Row className={styles.pairs}>
        {Array.from(pairs, ([from, to]) => (
          <button
            key={from}
            type="button"
            className={styles.pair}
            title="Unglue"
            onClick={() => onUnglue(from)}
          >
            {shortName({ side: 'input', key: from })} ↦ {shortName({ side: 'output', key: to })}
            <X size={13} aria-label="unglue" />
          </button>
        ))}
        <Muted role="status">
          {pending
            ? `Now click the partner of the ${longName(pending)} on the other side.`
            : 'Click a vertex or an edge, and then its partner on the other side.'}
        </Muted>
      </Row>
    </div>
  );
}
