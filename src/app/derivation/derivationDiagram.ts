import type { DerivationScene } from '../../worker/application';
import { keyOf, keysOf, mapElements, sideOf } from '../../workspace/figure';
import { GIVEN, type DiagramSpec } from '../diagram/spec';
import { silentEdges, STEPS } from './frames';

/** The two squares of a derivation. X shows what goes once the step has come to it. */
export function derivationDiagram(scene: DerivationScene, step: number): DiagramSpec {
  const { rule, change } = scene;
  const [input, output] = [sideOf(rule, 'input'), sideOf(rule, 'output')];
  const matched = keysOf(input);
  const host = {
    figure: mapElements(sideOf(change, 'input'), (element) =>
      step >= STEPS.delete && matched.has(keyOf(element)) ? element : { ...element, fate: 'keep' },
    ),
    halo: matched,
    flagged: step >= STEPS.silent ? keysOf(silentEdges(scene)) : undefined,
  };
  return {
    objects: [
      { name: 'O', meaning: 'the output of the rule', column: 0, row: 0, step: GIVEN, figure: output },
      {
        name: 'K',
        meaning: 'what the rule keeps',
        column: 1,
        row: 0,
        step: GIVEN,
        figure: sideOf(rule, 'context'),
      },
      { name: 'I', meaning: 'the input of the rule', column: 2, row: 0, step: GIVEN, figure: input },
      {
        name: 'X′',
        meaning: 'the result',
        column: 0,
        row: 1,
        step: STEPS.create,
        figure: sideOf(change, 'output'),
      },
      {
        name: 'K̄',
        meaning: 'what is left of the graph',
        column: 1,
        row: 1,
        step: STEPS.silent,
        figure: sideOf(change, 'context'),
      },
      { name: 'X', meaning: 'the graph, with the match', column: 2, row: 1, step: GIVEN, ...host },
    ],
    arrows: [
      ['K', 'O', GIVEN],
      ['K', 'I', GIVEN],
      ['I', 'X', STEPS.match],
      ['K', 'K̄', STEPS.silent],
      ['K̄', 'X', STEPS.silent],
      ['O', 'X′', STEPS.create],
      ['K̄', 'X′', STEPS.create],
    ],
    squares: [
      { kind: 'FPC', corners: ['K', 'I', 'X', 'K̄'], steps: [STEPS.delete, STEPS.silent] },
      { kind: 'PO', corners: ['O', 'K', 'K̄', 'X′'], steps: [STEPS.create] },
    ],
  };
}
