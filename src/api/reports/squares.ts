import { SQUARE_KINDS } from '@engine/squares/square';
import { CONSTRUCTION_NAMES, cornerOf, FOUND_CORNER, type Square } from '@workspace/square';
import type { SquareSolver } from '@workspace/squares/squareSolver';
import { verdictTitle } from '@workspace/squares/findings';
import { describeGraph } from '@workspace/text/graphWords';
import { counted } from '@workspace/text/words';
import type { Workspace } from '@workspace/workspace';
import { chosenSquares, solverOf, squareResults, type SquareOptions } from '../squares';
import { jsonLine, type OutputOptions, type Reporter } from './report';

export function squaresReport(
  workspace: Workspace,
  options: SquareOptions & OutputOptions,
  client: Reporter,
): string[] {
  if (options.json) return squareResults(workspace, options, client).map(jsonLine);
  return chosenSquares(workspace, options).map(
    (square) => `${linesOn(square, solverOf(square, workspace, client)).join('\n  ')}\n`,
  );
}

function linesOn({ name, find }: Square, solver: SquareSolver): string[] {
  if (!find) {
    const verdicts = solver.verdicts();
    return [
      name,
      ...SQUARE_KINDS.map((kind) =>
        `${verdictTitle(kind, !verdicts[kind])}. ${verdicts[kind]?.text ?? ''}`.trimEnd(),
      ),
    ];
  }
  const [solutions, corner] = [solver.solutions(find), FOUND_CORNER[find]];
  const found = solutions.map(
    (solution) => `${corner} is ${describeGraph(cornerOf(solution, corner), true)}`,
  );
  return [
    `${name} has ${counted(solutions.length, CONSTRUCTION_NAMES[find])}`,
    ...(solutions.length > 0 ? found : [solver.whyNone(find)?.text ?? '']),
  ];
}
