import { memoised } from '@engine/memo';
import { isEmpty, joined, type Figure } from '@workspace/figure/figure';
import { RADIUS } from '../diagram/objectDrawings';
import { boxAround, cornersOf, type Box, type Size } from '../geometry';
import { scaleToFit } from '../pictures/drawing';
import type { Viewing } from '../pictures/figurePicture';
import { drawPicture, TIGHT, type DrawnPicture } from './panels';
import type { StoryPicture, StoryStep } from './story';

/** The pictures of a story, before they have a place. */
export interface StoryDrawing {
  readonly drawn: (picture: StoryPicture) => DrawnPicture | undefined;
  /** The room that a picture's place needs throughout the story, so that no step shifts it. */
  readonly needOf: (picture: StoryPicture) => Size;
}

/** Halos take room between two vertices, so edges are a little longer here than in a term. */
const LOOSENESS = 1.1;

const placeOf = ({ id, inPlaceOf = id }: StoryPicture) => inPlaceOf;
const sharesCoordinates = ({ kind, inPlaceOf }: StoryPicture) => kind === 'graph' && inPlaceOf === undefined;

/** The graphs have one scale and one height, so that an element is level with itself in all of them. */
export function drawStory(steps: readonly StoryStep[], viewing: Viewing): StoryDrawing {
  const pictures = steps.flatMap(({ rules, graphs }) => [...rules, ...graphs]);
  const graphs = pictures.filter(sharesCoordinates);
  const scale =
    LOOSENESS * scaleToFit(joined(...new Set(graphs.flatMap(({ figure }) => figure ?? []))), TIGHT);

  const drawings = new Map<string, Map<Figure, DrawnPicture>>();
  const alone = (picture: StoryPicture) => {
    const { id, kind, figure } = picture;
    const byFigure = memoised(drawings, id, () => new Map<Figure, DrawnPicture>());
    const shared = sharesCoordinates(picture) ? scale : undefined;
    return figure && memoised(byFigure, figure, () => drawPicture({ id, kind, figure }, viewing, shared));
  };
  const around = (some: readonly StoryPicture[]) =>
    boxAround(
      some.flatMap((picture) => {
        const drawn = picture.figure && !isEmpty(picture.figure) ? alone(picture) : undefined;
        return drawn ? cornersOf(drawn.box) : [];
      }),
      RADIUS / 2,
    );
  const { y, height } = around(graphs);
  const frames = new Map<string, Box>();
  const frameOf = (id: string) =>
    memoised(frames, id, () => ({ ...around(graphs.filter((graph) => graph.id === id)), y, height }));

  const drawn = (picture: StoryPicture) => {
    const own = alone(picture);
    return own && sharesCoordinates(picture) ? { ...own, box: frameOf(picture.id) } : own;
  };
  return {
    drawn,
    needOf: (picture) => {
      const boxes = pictures.flatMap(
        (other) => (placeOf(other) === placeOf(picture) && drawn(other)?.box) || [],
      );
      return {
        width: Math.max(6 * RADIUS, ...boxes.map((box) => box.width)),
        height: Math.max(4 * RADIUS, ...boxes.map((box) => box.height)),
      };
    },
  };
}
