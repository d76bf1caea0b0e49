import { isDrawable, type Figure, type Point } from '@workspace/figure/figure';
import type { Highlights } from '@workspace/figure/highlights';
import { onlyForbids, overlaid } from '@workspace/figure/patterns';
import { objectName } from '@workspace/text/objectNames';
import { sizeInWords } from '@workspace/text/words';
import type { ItemKind } from '@workspace/workspace';
import { boxAround, centreOf, cornersOf, minus, ORIGIN } from '../geometry';
import { cropped, moved, words } from './arrange';
import { draw, scaleToFit, type Drawing, type Room, type Shape } from './drawing';
import { elementMarks, haloWidth, partOf } from './elementMarks';
import { emptySign, HALOS, SIGN } from './looks';
import { named, roundedBox, type Mark, type Picture } from './picture';
import { drawCondition, drawRule, type RuleDrawing } from './ruleDrawing';
import type { Style } from './style';

export interface Viewing extends Style {
  readonly mirrored: boolean;
}

/** A drawing with its halos. One without vertices shows ∅ at `middle`. */
export function drawingMarks(drawing: Drawing, middle: Point, highlights?: Highlights): Mark[] {
  const { radius, vertices, edges } = drawing;
  if (vertices.length + edges.length === 0) {
    const sign = emptySign(middle, radius);
    return [
      { ...SIGN, centre: middle, radius: sign.radius },
      { ...SIGN, path: sign.slash },
    ];
  }
  const haloOf = ({ key }: Shape) => {
    const highlight = highlights?.get(key);
    return highlight ? [HALOS[highlight]] : [];
  };
  return [
    ...edges.flatMap((edge) =>
      haloOf(edge).map(({ colour, opacity }): Mark => ({
        ...partOf('halo', edge, radius),
        path: edge.line,
        stroke: colour,
        width: haloWidth(edge, radius),
        opacity,
        isRound: true,
      })),
    ),
    ...vertices.flatMap((vertex) =>
      haloOf(vertex).map(({ colour, opacity }): Mark => ({
        ...partOf('halo', vertex, radius),
        centre: vertex.at,
        radius: radius * 1.5,
        fill: colour,
        opacity,
      })),
    ),
    ...elementMarks(drawing, highlights),
  ];
}

/** On paper there is room for any figure that a canvas draws. */
export const isPrintable = (figure: Figure): boolean =>
  isDrawable(figure) && overlaid(figure).vertices.every(({ at }) => at);

export const figureInWords = (figure: Figure): Picture => words(sizeInWords(figure), 12, { colour: 'muted' });

const PATTERN_PLATE = { role: 'pattern plate', stroke: 'forbid', width: 0.8, opacity: 0.5 } as const;
export const PLATE = { role: 'plate', fill: 'hover' } as const;

export const ruleMarks = (
  { sides, arrows, words }: RuleDrawing,
  mirrored: boolean,
  highlights?: Highlights,
): Mark[] => [
  ...sides.flatMap(({ side, drawing, plate, shiftX, pattern }): Mark[] => [
    { path: roundedBox(plate, drawing.radius), ...(pattern ? PATTERN_PLATE : PLATE) },
    ...named(
      pattern ? `N${pattern}` : objectName(side, mirrored),
      moved(drawingMarks(drawing, minus(centreOf(plate), { x: shiftX, y: 0 }), highlights), {
        x: shiftX,
        y: 0,
      }),
    ),
  ]),
  ...(arrows ? [{ ...SIGN, path: arrows }] : []),
  ...words,
];

/** A rule, or a graph with its highlights. One that cannot be drawn is told in words, as on the page. */
export function figurePicture(
  kind: ItemKind,
  figure: Figure,
  viewing: Viewing,
  room: Room,
  highlights?: Highlights,
): Picture {
  if (!isPrintable(figure)) return figureInWords(figure);
  if (kind === 'graph' && onlyForbids(figure)) {
    const drawing = draw(figure, viewing, scaleToFit(figure, room), room.radius, room.longestName);
    return cropped(drawingMarks(drawing, ORIGIN, highlights), drawing.box, room);
  }
  const rule =
    kind === 'rule'
      ? drawRule(figure, viewing, viewing.mirrored, room)
      : drawCondition(figure, viewing, room);
  return cropped(ruleMarks(rule, viewing.mirrored, highlights), rule.box, room);
}

/** An input with one of its patterns, on a pattern's plate. */
export function patternPicture(input: Figure, style: Viewing, room: Room, highlights?: Highlights): Picture {
  if (!isPrintable(input) || !onlyForbids(input))
    return figurePicture('graph', input, style, room, highlights);
  const drawing = draw(input, style, scaleToFit(input, room), room.radius, room.longestName);
  const box = boxAround(cornersOf(drawing.box), room.radius * 0.3);
  const plate = { ...PATTERN_PLATE, path: roundedBox(box, room.radius) };
  return cropped([plate, ...drawingMarks(drawing, ORIGIN, highlights)], box, room);
}

/** For a figure that has a picture to itself. */
export const ALONE: Room = { width: 2400, height: 2400, radius: 15, longestName: 40 };
