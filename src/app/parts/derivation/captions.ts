import type { DerivationScene } from '@worker/apply/application';
import type { DisplayFigure } from '@workspace/figure/display';
import { elementsIn, isEmpty } from '@workspace/figure/figure';
import { placeOfBreach } from '@workspace/text/breachWords';
import {
  mention,
  opening,
  sentence,
  type Mention,
  type Sentence,
  type StepCaption,
} from '@workspace/text/sentence';
import { silentDeletion } from '@workspace/text/stepWords';
import { unmetWords } from '@workspace/text/unmetWords';
import { describeRetyping, listed, sizeInWords } from '@workspace/text/words';
import { identificationWords } from '@workspace/text/identificationWords';
import type { DerivationStep } from './steps';

/** What a step of a derivation says, in the names of the host. */
export function captionOf(
  { name, elements, highlight }: DerivationStep,
  scene: DerivationScene,
  ruleName: string,
  directed: boolean,
): StepCaption {
  const rule = { name: ruleName };
  const them = mention(highlight, elements, directed);
  const inOtherWords = (words: string) => ({ ...them, words });
  switch (name) {
    case 'match':
      return {
        title: 'Match',
        sentence: isEmpty(elements)
          ? sentence`The input of ${rule} is empty, so it fits any graph in exactly one way.`
          : sentence`The input of ${rule} is found at ${inOtherWords(scene.matchText)}.`,
      };
    case 'blocked':
      return { title: 'Blocked', sentence: whyBlocked(scene, them, ruleName, directed) };
    case 'delete':
      return {
        title: 'Delete',
        sentence: sentence`${rule} deletes ${them}${scene.isOverruled ? '. Where an element is both kept and deleted, deleting wins' : ''}.`,
      };
    case 'silent':
      return silentDeletion(elements, directed);
    case 'clone':
      return { title: 'Clone', sentence: sentence`${rule} makes ${them} by cloning.` };
    case 'merge':
      return { title: 'Merge', sentence: sentence`${rule} merges ${them}.` };
    case 'create':
      return { title: 'Create', sentence: sentence`${rule} creates ${them}${renamingNote(elements)}.` };
    case 'retype':
      return {
        title: 'Retype',
        sentence: sentence`${rule} retypes ${inOtherWords(describeRetyping(elements, directed))}.`,
      };
    case 'parallel':
      return {
        title: 'Parallel edges',
        sentence: sentence`Parallel edges merge, so the result does without ${inOtherWords(`the second ${them.words.replace(/^the /, '')}`)}.`,
      };
    case 'result':
      return { title: 'Result', sentence: [`The new graph has ${sizeInWords(scene.result)}.`] };
  }
}

function whyBlocked(
  { obstacle, breach }: DerivationScene,
  them: Mention,
  name: string,
  directed: boolean,
): Sentence {
  if (breach) {
    const place = { ...them, words: placeOfBreach(breach, directed) };
    return breach.isTyping
      ? sentence`The result would hold ${breach.constraint}, which the type graph does not allow: ${place}.`
      : sentence`The result would hold ${{ name: breach.constraint }}, which must never occur: ${place}.`;
  }
  if (obstacle?.kind === 'forbidden')
    return sentence`The match extends to forbidden pattern ${String(obstacle.pattern)} of ${{ name }}, with ${them}.`;
  if (obstacle?.kind === 'unmet') return sentence`${unmetWords(obstacle, [{ name }], directed)}.`;
  return obstacle?.kind === 'identification'
    ? sentence`The identification blocks the step: ${identificationWords(obstacle)}, yet both match ${them}.`
    : sentence`${opening(them)} would be left without an end, so DPO takes no step.`;
}

/** A new vertex keeps the rule's name for it, unless the graph has that already. */
function renamingNote(figure: DisplayFigure): string {
  const renamed = elementsIn(figure, 'vertices').flatMap(({ id, label = id }) =>
    label === id ? [] : `${label} ↦ ${id}`,
  );
  return renamed.length > 0 ? `, with ${listed(renamed)}` : '';
}
