import { isEmpty, keysOf, type ElementKey, type Figure } from '../figure/figure';
import { FreshIds } from '../figure/ids';
import { namesIn } from '../notebook/notebook';
import type { Workspace } from '../workspace';
import { morphismOf } from './morphisms';
import {
  ARROWS,
  cornerOf,
  endsOf,
  foundCornerOf,
  type Arrow,
  type Construction,
  type Corner,
  type Images,
  type Square,
} from '../square';

/** Adds a square under its name, or a numbered one if that is taken. */
export function addSquare(workspace: Workspace, wished: Square): [Workspace, Square] {
  const square = { ...wished, name: new FreshIds(namesIn(workspace)).like(wished.name) };
  return [{ ...workspace, squares: [...(workspace.squares ?? []), square] }, square];
}

export function removeSquare(workspace: Workspace, name: string): Workspace {
  const squares = workspace.squares?.filter((square) => square.name !== name);
  return { ...workspace, squares: squares?.length ? squares : undefined };
}

export const changeSquare = (
  workspace: Workspace,
  name: string,
  change: (square: Square) => Square,
): Workspace => ({
  ...workspace,
  squares: workspace.squares?.map((square) => (square.name === name ? change(square) : square)),
});

/** Changes the chosen images of each arrow that begins or ends at a corner. */
function mapImagesAt(square: Square, corner: Corner, change: (arrow: Arrow, end: 0 | 1) => Images): Square {
  const changed = ARROWS.flatMap((arrow) => {
    const end = endsOf(arrow).indexOf(corner);
    const images = end === 0 || end === 1 ? change(arrow, end) : square.arrows[arrow];
    return images?.size ? [[arrow, images] as const] : [];
  });
  return { ...square, arrows: Object.fromEntries(changed) };
}

/** A choice goes with its element or its image, so that a later element of that name does not inherit it. */
export function setCorner(square: Square, corner: Corner, figure: Figure): Square {
  const keys = keysOf(figure);
  const pruned = mapImagesAt(
    square,
    corner,
    (arrow, end) => new Map([...(square.arrows[arrow] ?? [])].filter((pair) => keys.has(pair[end]))),
  );
  return { ...pruned, corners: { ...square.corners, [corner]: figure } };
}

/** `figure` is the corner with one element under a new name. It keeps its images and preimages, also those that it had by name. */
export function setRenamed(
  square: Square,
  corner: Corner,
  figure: Figure,
  from: ElementKey,
  to: ElementKey,
): Square {
  const renamed = mapImagesAt(square, corner, (arrow, end) => {
    const chosen = square.arrows[arrow];
    const pairs = [...morphismOf(square, arrow).images].filter(
      (pair) => pair[end] === from || chosen?.has(pair[0]),
    );
    return new Map(
      pairs.map((pair) => (pair[end] === from ? (end === 0 ? [to, pair[1]] : [pair[0], to]) : pair)),
    );
  });
  return { ...renamed, corners: { ...square.corners, [corner]: figure } };
}

/** An edge takes its ends along. */
export function setImage(square: Square, arrow: Arrow, element: ElementKey, image: ElementKey): Square {
  const [edge, target] = endsOf(arrow).map((corner, end) =>
    square.corners[corner]?.edges.find(({ id }) => `e:${id}` === [element, image][end]),
  );
  const ends =
    edge && target
      ? (['source', 'target'] as const).map((end) => [`v:${edge[end]}`, `v:${target[end]}`] as const)
      : [];
  return {
    ...square,
    arrows: {
      ...square.arrows,
      [arrow]: new Map([...(square.arrows[arrow] ?? []), ...ends, [element, image]]),
    },
  };
}

/** Asks another question. A corner that was found and is now needed comes from the solution, unless the user has drawn one. */
export function withQuestion(square: Square, find: Construction | undefined, solution?: Square): Square {
  const found = foundCornerOf(square);
  const isNeeded = found && found !== foundCornerOf({ ...square, find }) && isEmpty(cornerOf(square, found));
  const { corners, arrows } = isNeeded && solution ? solution : square;
  return { ...square, find, corners, arrows };
}
