import { GIVEN, type DiagramObject, type DiagramSpec } from '@drawing/diagram/spec';
import type { Semantics } from '@engine/theory';
import type { CompositionScene } from '@worker/compose/compositionScene';
import { picturedSide } from '@workspace/figure/display';
import { figureClones } from '@workspace/figure/figure';
import { plainName } from '@workspace/text/names';
import type { ObjectRole } from '@workspace/text/objectNames';
import { highlightsOf } from '@workspace/text/sentence';
import type { DiagramStep } from './captions';
import { lowerObjects } from './lowerObjects';
import type { RuleNames } from './rejection';

const [OVERLAP, PUSHOUT, COMPLEMENT, INPUT, FINAL_COMPLEMENT, OUTPUT, PULLBACK] = [0, 1, 2, 3, 4, 5, 6];

/** The thirteen objects of a composition (Behr 2019, section 3), as they stand at one of its steps. */
export function compositionDiagram(
  scene: CompositionScene,
  names: RuleNames,
  semantics: Semantics,
  steps: readonly DiagramStep[],
  step: number,
): DiagramSpec {
  const { first, second, overlap, completion, obstacle, term } = scene;
  const dangles = obstacle?.kind === 'dangling';
  const figures = {
    ...lowerObjects(scene, {
      hasCopies: step >= INPUT,
      hasComposite: step >= PULLBACK && term !== undefined,
      hasConditions: step > PULLBACK,
    }),
    ...(dangles && { secondComplement: undefined }),
    secondOutput: picturedSide(second, 'output'),
    secondContext: picturedSide(second, 'context'),
    secondInput: picturedSide(second, 'input'),
    overlap,
    firstOutput: picturedSide(first, 'output'),
    firstContext: picturedSide(first, 'context'),
    firstInput: picturedSide(first, 'input'),
  };
  const hasGained = step >= INPUT && completion?.originals.some(({ further }) => further.length > 0);
  const firstComplement = completion ? COMPLEMENT : Infinity;
  const secondComplement = dangles ? Infinity : FINAL_COMPLEMENT;
  const { about, sentence } = steps[step];
  const object = (
    name: ObjectRole,
    column: number,
    row: number,
    step: number,
    meaning: string,
    more?: Partial<DiagramObject>,
  ): DiagramObject => ({
    ...{ name, column, row, step, meaning, figure: figures[name] },
    highlights: about.includes(name) ? highlightsOf(sentence) : undefined,
    ...more,
  });

  return {
    objects: [
      object('secondOutput', 0, 0, GIVEN, 'the output of the second rule'),
      object('secondContext', 1, 0, GIVEN, 'what the second rule keeps', { note: plainName(names.second) }),
      object('secondInput', 2, 0, GIVEN, 'the input of the second rule'),
      object('overlap', 3, 0, OVERLAP, 'the overlap', { tone: 'overlap' }),
      object('firstOutput', 4, 0, GIVEN, 'the output of the first rule'),
      object('firstContext', 5, 0, GIVEN, 'what the first rule keeps', { note: plainName(names.first) }),
      object('firstInput', 6, 0, GIVEN, 'the input of the first rule'),
      object('after', 0, 1, OUTPUT, 'the output of the composite', { tone: 'composite' }),
      object('secondComplement', 1, 1, FINAL_COMPLEMENT, 'what the second rule leaves of the middle graph'),
      object('between', 3, 1, PUSHOUT, 'the graph between the two steps'),
      object('firstComplement', 5, 1, COMPLEMENT, 'the middle graph without what the first rule creates'),
      object('before', 6, 1, INPUT, 'the input of the composite', { tone: 'composite' }),
      object('survivors', 3, 2, PULLBACK, 'what the composite keeps', { tone: 'composite' }),
    ],
    arrows: [
      ['secondContext', 'secondOutput', GIVEN],
      ['secondContext', 'secondInput', GIVEN],
      ['firstContext', 'firstOutput', GIVEN],
      ['firstContext', 'firstInput', GIVEN],
      ['overlap', 'secondInput', OVERLAP],
      ['overlap', 'firstOutput', OVERLAP],
      ['secondInput', 'between', PUSHOUT],
      ['firstOutput', 'between', PUSHOUT],
      ['firstContext', 'firstComplement', firstComplement],
      ['firstComplement', 'between', firstComplement],
      ['firstComplement', 'before', INPUT],
      ['firstInput', 'before', INPUT],
      ['secondContext', 'secondComplement', secondComplement],
      ['secondComplement', 'between', secondComplement],
      ['secondComplement', 'after', OUTPUT],
      ['secondOutput', 'after', OUTPUT],
      ['survivors', 'secondComplement', PULLBACK],
      ['survivors', 'firstComplement', PULLBACK],
      ['survivors', 'after', PULLBACK, 'composite'],
      ['survivors', 'before', PULLBACK, 'composite'],
    ],
    squares: [
      {
        kind: hasGained ? 'PO + copies' : 'PO',
        corners: ['secondInput', 'overlap', 'firstOutput', 'between'],
        steps: [PUSHOUT],
      },
      {
        kind: 'POC',
        corners: ['firstOutput', 'firstContext', 'firstComplement', 'between'],
        steps: [COMPLEMENT],
        fails: !completion,
      },
      {
        kind: figureClones(first) ? 'FPC' : 'PO',
        corners: ['firstContext', 'firstInput', 'before', 'firstComplement'],
        steps: [INPUT],
      },
      {
        kind: semantics === 'dpo' ? 'POC' : 'FPC',
        corners: ['secondContext', 'secondInput', 'between', 'secondComplement'],
        steps: [FINAL_COMPLEMENT],
        fails: dangles,
      },
      {
        kind: 'PO',
        corners: ['secondOutput', 'secondContext', 'secondComplement', 'after'],
        steps: [OUTPUT],
      },
      {
        kind: 'PB',
        corners: ['secondComplement', 'between', 'firstComplement', 'survivors'],
        steps: [PULLBACK],
      },
    ],
  };
}
