import { labelsOf, UNSET } from '@engine/graph/graph';
import { diamond, type Interference } from '@engine/analysis/independence';
import type { Mapping } from '@engine/graph/morphism';
import { LISTS } from '@engine/lists';
import type { Meter } from '@engine/meter';
import { keysOf, type Figure, type Selection } from '@workspace/figure/figure';
import { inputWithPatterns } from '@workspace/figure/sides';
import { sentence, type Sentence } from '@workspace/text/sentence';
import type { FigureTheory } from '@workspace/workspace';
import { describeEffect } from '../naming/effectWords';
import { imageIn, nameObstacle, obstacleWords } from '../naming/namedObstacle';
import { StepTaker, type TakenStep } from './stepTaker';

interface Choice {
  readonly name: string;
  readonly rule: Figure;
  readonly match: Mapping;
}

/** Two admissible matches in one graph: the held one, and the chosen one. */
export interface DiamondQuestion extends FigureTheory {
  readonly host: Figure;
  readonly choices: readonly [Choice, Choice];
}

export interface DiamondScene {
  /** Each step alone. */
  readonly sides: readonly {
    readonly result: Figure;
    /** In the host. */
    readonly match: Selection;
    /** The other step's match in this result, if the diamond closes. */
    readonly onward?: Selection;
  }[];
  /** The graph that both orders give. */
  readonly end?: Figure;
  readonly words: Sentence;
  /** What breaks the diamond, and in which side's result, if not in the host. */
  readonly culprit?: { readonly elements: Selection; readonly side?: number };
}

const matched = ({ host, match }: TakenStep) => keysOf(imageIn(host, match));

/** The local Church-Rosser diamond of two steps, or what breaks it. */
export function diamondOf({ host, choices, ...theory }: DiamondQuestion, meter: Meter): DiamondScene {
  const taker = new StepTaker(theory, [host, ...choices.map(({ rule }) => rule)], meter);
  const steps = choices.map(({ rule, match }) => taker.at(rule, host, match));
  const sides = steps.map((step) => ({ result: step.result, match: matched(step) }));
  const found = diamond(steps[0], steps[1], taker.take);
  if ('fault' in found) return { sides, ...explained(found.fault, steps, choices) };
  return {
    sides: sides.map((side, n) => ({ ...side, onward: matched(found.steps[n]) })),
    end: found.steps[0].result,
    words: sentence`Each step leaves the other's match as it is, so both orders give the same graph.`,
  };
}

/** Whether both steps name a type for one element, and not the same. */
function retypeOneElement(...steps: readonly [TakenStep, TakenStep]): boolean {
  return LISTS.some((list) => {
    const [one, other] = steps.map(({ rule: { rule }, match }) => {
      const given = labelsOf(rule.toInput.from, list).flatMap((label, kept) =>
        label === UNSET
          ? [
              [
                match[list][rule.toInput[list][kept]],
                labelsOf(rule.toOutput.to, list)[rule.toOutput[list][kept]],
              ] as const,
            ]
          : [],
      );
      return new Map(given);
    });
    return [...one].some(([element, type]) => (other.get(element) ?? type) !== type);
  });
}

function explained(
  fault: Interference<TakenStep>,
  steps: readonly TakenStep[],
  choices: DiamondQuestion['choices'],
): Pick<DiamondScene, 'words' | 'culprit'> {
  if (fault === 'different results') {
    const reason = retypeOneElement(steps[0], steps[1])
      ? 'each step gives one element a type of its own'
      : 'one step makes an edge that the other deletes';
    return { words: sentence`Both matches last, but ${reason}, so the two orders give different graphs.` };
  }
  const side = steps.indexOf(fault.across);
  const called = (n: number) =>
    sentence`${{ name: choices[n].name }} at the ${n === 0 ? 'held' : 'chosen'} match`;
  const [actor, user] = [called(side), called(1 - side)];
  const { host, result, change, match } = fault.across;
  const { directed } = match.to;
  if (!fault.change) {
    const input = inputWithPatterns(choices[1 - side].rule);
    const obstacle = nameObstacle(result, fault.obstacle, input, directed);
    const words = sentence`After ${actor}, ${user} is blocked: ${obstacleWords(obstacle, directed)}.`;
    return { words, culprit: { elements: keysOf(obstacle.witness), side } };
  }
  const elements = keysOf(imageIn(host, fault.elements));
  const effect = describeEffect({ step: change, end: 'before', change: fault.change, elements }, directed);
  return { words: sentence`${actor} ${effect}, which ${user} needs.`, culprit: { elements } };
}
