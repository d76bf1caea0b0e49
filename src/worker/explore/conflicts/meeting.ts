import { commonSuccessor } from '@engine/analysis/commonSuccessor';
import type { WayStep } from '@engine/analysis/exploration';
import { successorsIn } from '@engine/analysis/grammar';
import type { Meter } from '@engine/meter';
import type { Figure } from '@workspace/figure/figure';
import { allKept, sideOf } from '@workspace/figure/sides';
import { Translator } from '@workspace/figure/translation';
import type { FigureTheory, Item } from '@workspace/workspace';
import { Stepper } from '../stepper';
import { compiled } from '@workspace/grammar/grammarCompiler';
import { keepingAliases, type ShownStep } from './shownStep';

/** Whether the results of two steps can be brought together again by some rules. */
export interface MeetingQuestion extends FigureTheory {
  readonly rules: readonly Item[];
  readonly steps: readonly [ShownStep, ShownStep];
  readonly maxSteps: number;
}

export type MeetingScene =
  | { readonly ways: readonly (readonly ShownStep[])[] }
  | { readonly ways?: undefined; readonly steps: number; readonly isExhausted: boolean };

const MAX_STATES_A_SIDE = 20_000;

export function meetingOf(question: MeetingQuestion, meter: Meter): MeetingScene {
  const { rules, steps, maxSteps } = question;
  const starts = steps.map(({ change }) => allKept(sideOf(change, 'output')));
  const translator = new Translator(question, [...starts, ...rules.map(({ figure }) => figure)]);
  const grammar = compiled(rules, translator);
  const stepper = new Stepper(question, rules, grammar, translator, meter);
  const [left, right] = starts.map((start) => stepper.keyOf(start));
  const meeting = commonSuccessor([left, right], successorsIn(grammar, meter), {
    maxSteps,
    maxStates: MAX_STATES_A_SIDE,
  });
  if (!meeting.ways) return meeting;

  const shown = (way: readonly WayStep[], start: Figure) => {
    let host = start;
    return way.map((step) => {
      // Unlike in a walk, no vertex follows its neighbour: the graphs are compared side by side.
      const { change, result } = stepper.takeTo(host, step).scene;
      const taken = { rule: rules[step.rule].name, change: keepingAliases(change, host) };
      host = keepingAliases(result, host);
      return taken;
    });
  };
  return { ways: meeting.ways.map((way, side) => shown(way, starts[side])) };
}
