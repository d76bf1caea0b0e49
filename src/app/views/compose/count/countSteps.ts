import type { OverlapCount, Pile } from '@worker/compose/overlapCount';
import { plainName } from '@workspace/text/names';
import { sentence, type StepCaption } from '@workspace/text/sentence';
import { briefCount, counted } from '@workspace/text/words';
import type { RuleNames } from '../composition/rejection';

export type CountStepName = 'lay out' | 'strike' | 'compose' | 'pile' | 'match' | 'count';

export interface CountStep extends StepCaption {
  readonly name: CountStepName;
}

/** The steps in which something happens. */
export function countSteps(count: OverlapCount, { second, first }: RuleNames): CountStep[] {
  const { overlaps, admissible, rejected, inClasses, piles, termCount } = count;
  const all = admissible + rejected;
  const ways = `${counted(all, 'way')}${all > overlaps ? ', if each way to trace an overlap back counts' : ''}`;
  const steps: (CountStep | false)[] = [
    {
      name: 'lay out',
      title: 'Overlaps',
      sentence: sentence`${{ name: second }} can overlap ${{ name: first }} in ${ways}${inClasses ? '; a picture stands for all that are symmetric to it' : ''}.`,
    },
    rejected > 0n && {
      name: 'strike',
      title: 'Reject',
      sentence: [
        `${briefCount(rejected)} of them cannot happen, and ${rejected === 1n ? 'is' : 'are'} struck out.`,
      ],
    },
    admissible > 0n && {
      name: 'compose',
      title: 'Compose',
      sentence: [
        admissible === 1n
          ? 'The one admissible overlap turns into its composite.'
          : `Each of the ${briefCount(admissible)} admissible overlaps turns into its composite.`,
      ],
    },
    admissible > 1n && {
      name: 'pile',
      title: 'Gather',
      sentence: [
        `Composites that are the same rule go on one pile, which makes ${counted(termCount, 'pile')}.`,
      ],
    },
    piles.some((pile) => pile.overlaps.some(({ isomorphism }) => isomorphism)) && {
      name: 'match',
      title: 'Isomorphism',
      sentence: [
        'With the marked vertices moved or renamed, each composite is the one at the foot of its pile.',
      ],
    },
    admissible > 0n && {
      name: 'count',
      title: 'Count',
      sentence: ['Each pile is a term of the sum, and its height is the coefficient.'],
    },
  ];
  return steps.filter((step) => step !== false);
}

/** Why a pile is as high as it is. */
export function reasonFor(
  { term: { matches }, cases, symmetric }: Pile,
  names: RuleNames,
): string | undefined {
  if (matches === 1n) return undefined;
  if (BigInt(cases) === matches) return 'different overlaps happen to give one rule';
  const symmetry = symmetric ? `a symmetry of ${plainName(names[symmetric])}` : 'a symmetry of the rules';
  return cases === 1
    ? `${symmetry} exchanges them`
    : `${briefCount(cases)} different cases give one rule; symmetry adds the rest`;
}

/** What has no picture, where a product is too large for all. */
export function leftOutOf({ piles, termCount, struck, rejected }: OverlapCount): string | undefined {
  const unseen = struck.reduce((left, { size }) => left - size, rejected);
  const parts = [
    termCount > piles.length ? `the overlaps of ${counted(termCount - piles.length, 'more term')}` : [],
    unseen > 0n ? counted(unseen, 'more rejected overlap') : [],
  ].flat();
  return parts.length > 0 ? `Not pictured: ${parts.join(', and ')}.` : undefined;
}
