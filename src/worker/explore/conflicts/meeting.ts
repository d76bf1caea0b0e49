import { descend, type Tracked } from '@engine/analysis/tracking';
import type { Meeting } from '@engine/analysis/commonSuccessor';
import type { WayStep } from '@engine/analysis/exploration';
import { Joiner, type Joinability } from '@engine/analysis/joining';
import type { Meter } from '@engine/meter';
import { vertexKey, type Selection } from '@workspace/figure/figure';
import { allKept, sideOf } from '@workspace/figure/sides';
import { asStart } from '@workspace/figure/start';
import { Translator } from '@workspace/figure/translation';
import { compiled } from '@workspace/grammar/grammarCompiler';
import { spanOfChange } from '../../apply/spanOfChange';
import { Stepper } from '../stepper';
import { limitsOf, type JoinQuestion } from './question';
import { keepingAliases, type ShownStep } from './shownStep';

/** Whether the results of two steps can be brought together again. */
export interface MeetingQuestion extends JoinQuestion {
  readonly steps: readonly [ShownStep, ShownStep];
}

/** The steps from one of the two results to the common successor, and the tracked vertices at their end. */
export interface ShownWay {
  readonly steps: readonly ShownStep[];
  readonly tracked: Selection;
}

export type MeetingScene = { readonly joinability: Joinability; readonly isCutOff: boolean } & (
  { readonly ways: readonly ShownWay[] } | Exclude<Meeting, { ways: object }>
);

export function meetingOf(question: MeetingQuestion, meter: Meter): MeetingScene {
  const { rules, steps } = question;
  const changes = steps.map(({ change }) => change);
  const translator = new Translator(question, [...changes, ...rules.map(({ figure }) => figure)]);
  const grammar = compiled(rules, translator, meter);
  const joiner = new Joiner(grammar, limitsOf(question), meter);
  const [left, right] = changes.map((change) => spanOfChange(change, translator));
  const { meeting, ...join } = joiner.join([left, right]);
  if (!meeting.ways) return { ...join, ...meeting };

  const stepper = new Stepper(question, rules, grammar, translator, meter);
  const shown = (way: readonly WayStep[], side: number, start: Tracked): ShownWay => {
    let [host, tracked] = [asStart(allKept(sideOf(changes[side], 'output')), question), start];
    const taken = way.map((step) => {
      const { scene } =
        join.joinability === 'strict'
          ? stepper.take(host, step.rule, joiner.matchFor(tracked, step))
          : stepper.takeTo(host, step);
      const change = keepingAliases(scene.change, host);
      // Unlike in a walk, no vertex follows its neighbour: the graphs are compared side by side.
      [host, tracked] = [
        keepingAliases(scene.result, host),
        descend(tracked, spanOfChange(change, translator)),
      ];
      return { rule: rules[step.rule].name, change };
    });
    const lit = host.vertices.filter((_, vertex) => tracked.ancestors.vertices[vertex].length > 0);
    return { steps: taken, tracked: new Set(lit.map(({ id }) => vertexKey(id))) };
  };
  return {
    ...join,
    ways: joiner.results([left, right]).map((start, side) => shown(meeting.ways[side], side, start)),
  };
}
