import type { Figure } from '@workspace/figure/figure';
import { centredIn, cropped, inColumn, inRow, padded, words } from '../arrange';
import type { Room } from '../drawing';
import { named, roundedBox, softened, type Mark, type Picture } from '../picture';
import { leads } from './stateGraph';
import { arrowMarks, cardName, labelMarks, type Arrow, type StateLayout } from './stateLayout';
import type { Thumbnails } from './thumbnails';

/** What a card shows. It may change while the layout stays. */
export interface CardContent {
  readonly figure: Figure;
  /** A few words under the picture. */
  readonly note: string;
  readonly isDeadEnd: boolean;
}

export const NOTE_HEIGHT = 15;
const PADDING = 4;

export const cardSize = ({ width, height }: Room) => ({
  width: width + 2 * PADDING,
  height: height + NOTE_HEIGHT + 2 * PADDING,
});

/** The arrows between the states of a way, where a number below 0 stands for one that is not drawn. */
export const arrowsAlong = ({ arrows }: StateLayout, way: readonly number[]): Arrow[] =>
  arrows.filter((arrow) => way.some((to, n) => n > 0 && leads(arrow, way[n - 1], to)));

export const arrowsFrom = ({ arrows }: StateLayout, state: number | undefined): Arrow[] =>
  arrows.filter(({ from, to, isTwoWay }) => from === state || (isTwoWay && to === state));

/** A state graph for export, with one way through it lit. */
export function statesPicture(
  layout: StateLayout,
  contents: readonly CardContent[],
  thumbnails: Thumbnails,
  way: readonly number[],
): Picture {
  const { room } = thumbnails;
  const cards = contents.flatMap(({ figure, note, isDeadEnd }, state): Mark[] => {
    const { marks, frame } = thumbnails.of(figure);
    const picture = {
      ...room,
      marks: centredIn({ x: 0, y: 0, ...room }, cropped(named(cardName(state), marks), frame, room)),
    };
    const caption = words(note, 11, { colour: isDeadEnd ? 'delete' : 'muted' });
    const box = layout.cards[state];
    return [
      {
        role: 'state',
        box: cardName(state),
        path: roundedBox(box, 9),
        fill: 'surface',
        stroke: isDeadEnd ? 'delete' : way.includes(state) ? 'accent' : 'line-strong',
        width: state === way.at(-1) ? 2.5 : 1,
      },
      ...centredIn(box, inColumn([picture, note ? caption : { ...caption, marks: [] }], 0, 'middle')),
    ];
  });
  const lit = arrowsAlong(layout, way);
  const others = layout.arrows.filter((arrow) => !lit.includes(arrow));
  const { width, height } = layout;
  const graph = {
    width,
    height,
    marks: [
      ...cards,
      ...arrowMarks(others, 'printed'),
      ...arrowMarks(lit, 'lit'),
      ...labelMarks(layout, { pointed: [], lit, onward: arrowsFrom(layout, way.at(-1)) }),
    ],
  };
  const legend = Array.from(thumbnails.legend, ([type, colour]) => {
    const disc = { centre: { x: 7, y: 7 }, radius: 6, stroke: colour, fill: softened(colour) };
    return inRow([{ width: 14, height: 14, marks: [disc] }, words(type, 12)], 6);
  });
  return legend.length > 0 ? inColumn([graph, padded(inRow(legend, 14))], 0, 'middle') : graph;
}
