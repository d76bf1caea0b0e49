import type { Cause } from '@engine/analysis/cases';
import type { Constraint } from '@engine/graph/pattern';
import type { RuleItem } from '@workspace/grammar/grammarCompiler';
import { sideOf, withLinked } from '@workspace/figure/sides';
import { sentence, type Sentence } from '@workspace/text/sentence';
import { describeEffect, partInWords, partOf, type Effect } from '../../naming/effectWords';
import type { CellQuestion } from './question';

/** One of the second rule's own patterns, by its number or in words, or the constraint from which it has a guard. */
export type Blocker =
  | { readonly pattern: number }
  | { readonly condition: string }
  | { readonly constraint: Pick<Constraint, 'name' | 'isTyping'> };

function needOfMerged({ step, elements }: Effect, directed: boolean): string {
  if (withLinked(step, elements, 'mergedInto').size === elements.size) return 'needs them apart';
  const used = partInWords(partOf(sideOf(step, 'input'), elements), directed);
  return `uses ${used}. It may fit after the merge too, but that is no longer the same match`;
}

/** What happens in a case. */
export function caseWords(
  { relation, first, second, directed }: CellQuestion,
  cause: Cause,
  effect: Effect,
  blocker?: Blocker,
): Sentence {
  const acts = sentence`${first} ${describeEffect(effect, directed)}`;
  const other = first.name === second.name ? sentence`another step of ${second}` : [second];
  const isConflict = relation === 'conflicts';
  switch (cause) {
    case 'missing':
      return sentence`${acts}, which ${other} needs.`;
    case 'cloned':
      return isConflict
        ? sentence`${acts}, which ${other} needs. With several copies, it is no longer the same match.`
        : sentence`${acts}, and ${other} needs what the cloning gives.`;
    case 'merged':
      return isConflict
        ? sentence`${acts}, and ${other} ${needOfMerged(effect, directed)}.`
        : sentence`${acts}, and ${other} uses what the merging gives. A match before the merge would be another one.`;
    case 'retyped': {
      const types = effect.elements.size === 1 ? 'type' : 'types';
      return sentence`${acts}, and ${other} needs the ${isConflict ? 'old' : 'new'} ${types}.`;
    }
    case 'dangling':
      return isConflict
        ? sentence`${acts} at a vertex that ${other} deletes. That would dangle, so DPO now blocks the match.`
        : sentence`${acts} at a vertex that ${other} deletes. Nothing is left to dangle, so DPO now allows the match.`;
    case 'forbidden':
    case 'required':
      return sentence`${acts}. ${blockerWords(blocker, other, second, isConflict)}`;
  }
}

function blockerWords(
  blocker: Blocker | undefined,
  other: Sentence,
  second: RuleItem,
  isConflict: boolean,
): Sentence {
  const isBlocked = sentence`${isConflict ? 'Now' : 'Until then'} ${other} is blocked`;
  if (!blocker) return sentence`${isBlocked}.`;
  if ('condition' in blocker) return sentence`${isBlocked}, since it demands: ${blocker.condition}.`;
  if ('pattern' in blocker) {
    return isConflict
      ? sentence`That completes forbidden pattern ${String(blocker.pattern)} of ${second}, whose match is now blocked.`
      : sentence`That removes forbidden pattern ${String(blocker.pattern)} of ${second}, whose match was blocked.`;
  }
  const { name, isTyping } = blocker.constraint;
  return isTyping
    ? sentence`${isBlocked}: its result would hold ${name}, which the type graph does not allow.`
    : sentence`${isBlocked}: its result would hold the constraint ${{ name }}.`;
}
