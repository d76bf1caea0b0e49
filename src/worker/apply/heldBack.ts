import type { Move } from '@workspace/sequence';
import { holdsBack, leaderOf } from '@engine/precedence';
import { compile, firstMatch } from '@engine/compile/compile';
import { asHost } from '@engine/graph/matching';
import type { Meter } from '@engine/meter';
import { Translator } from '@workspace/figure/translation';
import { whyHeldBack, type RankedRule } from '@workspace/grammar/precedence';
import type { ApplyQuestion } from './application';

/** Why the other rules of its grammar keep a rule, given by its key, from taking a step. Nothing if they do not. */
export function heldBack(
  question: ApplyQuestion,
  ranked: readonly RankedRule[],
  key: Move['rule'],
  meter: Meter,
): string | undefined {
  const rule = ranked.find((one) => one.key === key);
  if (!rule) return undefined;
  const before = ranked.filter((other) => holdsBack(other, rule));
  const translator = new Translator(question, [question.host, ...before.map(({ figure }) => figure)]);
  const host = asHost(translator.graph(question.host));
  const leader = leaderOf(before, (index) => {
    const compiled = compile(translator.rule(before[index].figure), translator.theory, meter);
    return firstMatch(compiled, host) !== undefined;
  });
  return leader === undefined ? undefined : whyHeldBack(rule, before[leader]);
}
