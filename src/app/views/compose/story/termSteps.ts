import { sidePanel, type Move, type PanelId, type StoryStep } from '../../../../drawing/story/story';
import type { Completion } from '../../../../worker/compose/compositionScene';
import type { Isomorphism } from '../../../../worker/naming/isomorphism';
import type { DisplayFigure } from '../../../../workspace/figure/display';
import { patternCount, withoutPatterns } from '../../../../workspace/figure/figure';
import type { StepCaption } from '../../../../workspace/text/sentence';
import { briefCount } from '../../../../workspace/text/words';
import { inheritance } from '../composition/captions';
import type { PlaceInSum } from '../useOpenOverlap';

/** The id of the composite's picture. */
export const COMPOSITE = 'composite';

/** The moves that turn one drawing of a rule into another. */
export const movesAlong = (isomorphism: Isomorphism, id: string): Move[] =>
  (['input', 'context', 'output'] as const).map((side) => ({
    from: sidePanel(id, side),
    to: sidePanel(id, side),
    pairs: isomorphism[side],
  }));

/** The end of a story: "before" and "after", which the panels of `sources` show, become a rule, and that a term. */
export function termSteps(
  { composite, toComposite }: Completion,
  sources: Record<'input' | 'output', PanelId>,
  directed: boolean,
  place?: PlaceInSum,
): Omit<StoryStep, 'rules'>[] {
  const step = (caption: StepCaption, title: string, figure: DisplayFigure, more?: Partial<StoryStep>) => ({
    ...caption,
    graphs: [{ id: COMPOSITE, kind: 'rule' as const, title, figure }],
    arrows: [],
    lit: [],
    ...more,
  });
  const steps = [
    step(
      { title: 'Composite', sentence: ['Before and after make one rule, which does the work of both.'] },
      'the composite',
      withoutPatterns(composite),
      {
        moves: (['input', 'output'] as const).map((side) => ({
          from: sources[side],
          to: sidePanel(COMPOSITE, side),
          pairs: toComposite[side],
        })),
      },
    ),
  ];
  if (patternCount(composite) > 0)
    steps.push(
      step(inheritance(composite, directed), 'the composite', composite, {
        lit: [sidePanel(COMPOSITE, 'input')],
      }),
    );
  if (!place) return steps;

  const { matches, figure, isomorphism } = place;
  const term = `term ${briefCount(place.number)}`;
  if (isomorphism) {
    const caption = {
      title: 'Isomorphism',
      sentence: [`With its vertices moved and renamed, it is ${term}.`],
    };
    steps.push(step(caption, term, figure, { moves: movesAlong(isomorphism, COMPOSITE) }));
  }
  const share =
    matches === 1n ? 'It alone makes' : `It is one of ${briefCount(matches)} composites that make`;
  return [
    ...steps,
    step({ title: 'Into the sum', sentence: [`${share} ${term} of the sum.`] }, term, figure),
  ];
}
