import { GIVEN, type DiagramSpec } from '@drawing/diagram/spec';
import type { Semantics } from '@engine/theory';
import type { DerivationScene } from '@worker/apply/application';
import { picturedSide } from '@workspace/figure/display';
import { allKept, sideOf } from '@workspace/figure/sides';
import { keysOf } from '@workspace/figure/figure';
import { highlighted } from '@workspace/figure/highlights';
import { highlightsIn, placesOf, stepsOf, type StepName } from './steps';

/** The two squares of a derivation. The graphs below the rule are plain, but for what the step is about. */
export function derivationDiagram(scene: DerivationScene, step: number, semantics: Semantics): DiagramSpec {
  const { change, obstacle, breach, unidentified } = scene;
  // Where deleting wins, only the quotient has a morphism into the graph below it.
  const rule = (scene.isOverruled ? undefined : unidentified?.rule) ?? scene.rule;
  const steps = stepsOf(scene);
  const isStopped = obstacle !== undefined && !breach;
  const lacksComplement = isStopped && (obstacle.kind === 'dangling' || obstacle.kind === 'identification');
  const last = isStopped && !lacksComplement ? Infinity : steps.length - 1;
  const [removing, adding] = [
    placesOf(steps, 'delete', 'silent', 'clone'),
    placesOf(steps, 'merge', 'create', 'retype'),
  ];
  const complement = removing.at(-1) ?? adding.at(0) ?? last;
  const result = isStopped ? Infinity : (adding.at(0) ?? last);
  const during = (...names: StepName[]) =>
    names.includes(steps[step].name) ? highlightsIn(steps[step]) : undefined;
  const given = { row: 0, step: GIVEN };
  return {
    objects: [
      {
        ...given,
        name: 'output',
        meaning: 'the output of the rule',
        column: 0,
        figure: picturedSide(rule, 'output'),
      },
      {
        ...given,
        name: 'context',
        meaning: 'what the rule keeps',
        column: 1,
        figure: picturedSide(rule, 'context'),
      },
      {
        ...given,
        name: 'input',
        meaning: 'the input of the rule',
        column: 2,
        figure: picturedSide(rule, 'input'),
        highlights:
          steps[step].name === 'blocked' && unidentified
            ? highlighted('forbid', unidentified.atFault)
            : during('match') && highlighted('match', keysOf(sideOf(rule, 'input'))),
      },
      {
        name: 'result',
        meaning: breach ? 'the would-be result' : 'the result',
        column: 0,
        row: 1,
        step: result,
        figure: allKept(sideOf(change, 'output')),
        highlights: during('merge', 'create', 'retype', 'parallel', 'blocked'),
      },
      {
        name: 'hostContext',
        meaning: 'what is left of the graph',
        column: 1,
        row: 1,
        step: complement,
        figure: lacksComplement ? undefined : sideOf(change, 'context'),
        highlights: during('clone', 'merge'),
      },
      {
        name: 'host',
        meaning: 'the graph, with the match',
        column: 2,
        row: 1,
        step: GIVEN,
        figure: allKept(sideOf(change, 'input')),
        highlights: isStopped ? during('match', 'blocked') : during('match', 'delete', 'silent'),
      },
    ],
    arrows: [
      ['context', 'output', GIVEN],
      ['context', 'input', GIVEN],
      ['input', 'host', 0],
      ['context', 'hostContext', lacksComplement ? Infinity : complement],
      ['hostContext', 'host', lacksComplement ? Infinity : complement],
      ['output', 'result', result],
      ['hostContext', 'result', result],
    ],
    // A square without a step of its own is lit when its last corner appears.
    squares: [
      {
        kind: semantics === 'dpo' ? 'POC' : 'FPC',
        corners: ['context', 'input', 'host', 'hostContext'],
        steps: removing.length > 0 ? removing : [complement],
        fails: lacksComplement,
      },
      {
        kind: 'PO',
        corners: ['output', 'context', 'hostContext', 'result'],
        steps: adding.length > 0 ? adding : [result],
      },
    ],
  };
}
