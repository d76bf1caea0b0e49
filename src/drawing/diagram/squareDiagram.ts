import { withParallelsLabelled, type DisplayFigure } from '@workspace/figure/display';
import { isEdge, keyOf, mapElements, parallelEdges, type Element } from '@workspace/figure/figure';
import { morphismOf } from '@workspace/squares/morphisms';
import {
  cornerOf,
  endsOf,
  foundCornerOf,
  givenSidesOf,
  SIDES,
  type Corner,
  type Images,
  type Square,
} from '@workspace/square';
import type { Viewing } from '../pictures/figurePicture';
import type { Picture } from '../pictures/picture';
import { diagramPicture } from './diagramPicture';
import { GIVEN, type DiagramObject, type DiagramSpec } from './spec';

/** A map as a picture shows it: by a sign and the image's name beside each element whose image is not plain to see. */
export interface ShownMap {
  readonly from: Corner;
  readonly to: Corner;
  readonly sign: string;
  readonly images: Images;
}

export function shownMap(square: Square, arrow: Parameters<typeof morphismOf>[1]): ShownMap {
  const [from, to] = endsOf(arrow);
  const sign = arrow === 'AB' || arrow === 'CD' ? '→' : arrow === 'AC' || arrow === 'BD' ? '↓' : `${to}:`;
  return { from, to, sign, images: morphismOf(square, arrow).images };
}

export function taggedCorner(
  square: Square,
  corner: Corner,
  maps: readonly ShownMap[],
  figure = cornerOf(square, corner),
): DisplayFigure {
  const leaving = maps
    .filter(({ from }) => from === corner)
    .map((map) => ({
      ...map,
      parallel: new Set(Array.from(parallelEdges(cornerOf(square, map.to), true, true), keyOf)),
    }));
  const tagOf = (element: Element) =>
    leaving.flatMap(({ sign, images, parallel }) => {
      const image = images.get(keyOf(element));
      const isPlain =
        image === undefined || (isEdge(element) ? !parallel.has(image) : image === keyOf(element));
      return isPlain ? [] : `${sign}\u200a${image.slice(2)}`;
    });
  return mapElements(withParallelsLabelled(figure, 'input', true, true), (element) => ({
    ...element,
    tag: tagOf(element).join(' ') || undefined,
  }));
}

const PLACES = { A: [0, 0], B: [1, 0], C: [0, 1], D: [1, 1] } as const;

/** A square is drawn the same way round in every notation. */
const pictureOf = (parts: Pick<DiagramSpec, 'objects' | 'arrows'>, viewing: Viewing): Picture =>
  diagramPicture({ ...parts, squares: [], isDrawnApart: true }, 0, false, { ...viewing, mirrored: false });

/** A corner that is still to be found is an empty box. */
export function squarePicture(square: Square, viewing: Viewing): Picture {
  const maps = givenSidesOf(square).map((arrow) => shownMap(square, arrow));
  const stepOf = (...corners: Corner[]) =>
    corners.some((corner) => corner === foundCornerOf(square)) ? 1 : GIVEN;
  const objects = (['A', 'B', 'C', 'D'] as const).map((corner) => ({
    name: corner,
    meaning: corner,
    column: PLACES[corner][0],
    row: PLACES[corner][1],
    step: stepOf(corner),
    figure:
      corner === foundCornerOf(square)
        ? cornerOf({ corners: {} }, corner)
        : taggedCorner(square, corner, maps),
  }));
  const arrows = SIDES.map((arrow) => [...endsOf(arrow), stepOf(...endsOf(arrow))] as const);
  return pictureOf({ objects, arrows }, viewing);
}

/** A cube from above. Its top lies round its bottom, so that no arrows cross. */
export function cubePicture(bottom: Square, top: Square, viewing: Viewing): Picture {
  const corners = ['A', 'B', 'C', 'D'] as const;
  const above = (corner: Corner) => (corner === 'D' ? 'X' : (`${corner}′` as const));
  const objects = corners.flatMap((corner): DiagramObject[] => {
    const [column, row] = PLACES[corner];
    const common = { meaning: corner, step: GIVEN };
    return [
      {
        ...common,
        name: corner,
        column: 1 + column,
        row: 1 + row,
        figure: cornerOf(bottom, corner),
        tone: 'overlap',
      },
      {
        ...common,
        name: above(corner),
        column: 3 * column,
        row: 3 * row,
        figure: corner === 'D' ? taggedCorner(bottom, 'X', [shownMap(bottom, 'XD')]) : cornerOf(top, corner),
      },
    ];
  });
  const arrows = [
    ...SIDES.map(endsOf).flatMap(([from, to]) => [
      [from, to, GIVEN] as const,
      [above(from), above(to), GIVEN] as const,
    ]),
    ...corners.map((corner) => [above(corner), corner, GIVEN] as const),
  ];
  return pictureOf({ objects, arrows }, viewing);
}
