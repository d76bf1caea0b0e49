import { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { SQUARE_KINDS, type SquareKind } from '@engine/squares/square';
import { unknownName } from '@engine/suggest';
import { graphJson, imagesJson } from '@workspace/file/write';
import { cornerOf, findSquare, FOUND_CORNER, SIDES, type Square } from '@workspace/square';
import { SquareSolver } from '@workspace/squares/squareSolver';
import type { Workspace } from '@workspace/workspace';
import type { Client } from './client';
import type { Checked, SQUARE_OPTIONS } from './options';
import type { SquareResult } from './public';

export type SquareOptions = Checked<typeof SQUARE_OPTIONS>;

export function chosenSquares(workspace: Workspace, { name }: SquareOptions): readonly Square[] {
  const { squares = [] } = workspace;
  if (squares.length === 0)
    throw new Refusal('There are no "squares". Add one, with its corners and its maps.');
  if (name === undefined) return squares;
  const square = findSquare(workspace, name);
  if (!square)
    throw new Refusal(
      unknownName(
        name,
        squares.map((one) => one.name),
      ),
    );
  return [square];
}

export const solverOf = (square: Square, { directed }: Workspace, client: Client): SquareSolver =>
  new SquareSolver(square, directed, new Meter(undefined, client.onProgress));

export function squareResults(workspace: Workspace, options: SquareOptions, client: Client): SquareResult[] {
  return chosenSquares(workspace, options).map((square) => {
    const solver = solverOf(square, workspace, client);
    if (!square.find) {
      const verdicts = solver.verdicts();
      return Object.fromEntries(SQUARE_KINDS.map((kind) => [kind, !verdicts[kind]])) as Record<
        SquareKind,
        boolean
      >;
    }
    const corner = FOUND_CORNER[square.find];
    const solutions = solver.solutions(square.find).map((solution) => ({
      [corner]: graphJson(cornerOf(solution, corner)),
      ...Object.fromEntries(
        SIDES.filter((arrow) => arrow.includes(corner)).map((arrow) => [
          arrow,
          imagesJson(solution.arrows[arrow]),
        ]),
      ),
    }));
    return { solutions };
  });
}
