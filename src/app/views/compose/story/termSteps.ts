import { sidePanel, type Move, type PanelId, type StoryStep } from '@drawing/story/story';
import type { Completion } from '@worker/compose/compositionScene';
import type { Isomorphism } from '@worker/naming/isomorphism';
import { inputAndPatterns, type DisplayFigure } from '@workspace/figure/display';
import { patternCount, plain } from '@workspace/figure/figure';
import { withGuardsUnfolded } from '@workspace/figure/patterns';
import { mention, sentence, type StepCaption } from '@workspace/text/sentence';
import { briefCount, listed } from '@workspace/text/words';
import type { FigureTheory } from '@workspace/workspace';
import { inheritance } from '../composition/captions';
import type { PlaceInSum } from '../useOpenOverlap';
import type { CarryingStep } from './carryingSteps';

/** The id of the composite's picture. */
export const COMPOSITE = 'composite';

/** The moves that turn one drawing of a rule into another. */
export const movesAlong = (isomorphism: Isomorphism, id: string): Move[] =>
  (['input', 'context', 'output'] as const).map((side) => ({
    from: sidePanel(id, side),
    to: sidePanel(id, side),
    pairs: isomorphism.pairs[side],
  }));

/** The end of a story: "before" and "after", which the panels of `sources` show, become a rule, and that a term. */
export function termSteps(
  completion: Completion,
  sources: Record<'input' | 'output', PanelId>,
  carrying: readonly CarryingStep[],
  theory: FigureTheory,
  place?: PlaceInSum,
): Omit<StoryStep, 'rules'>[] {
  const { composite, span, toComposite } = completion;
  const step = (caption: StepCaption, title: string, figure: DisplayFigure, more?: Partial<StoryStep>) => ({
    ...caption,
    graphs: [{ id: COMPOSITE, kind: 'rule' as const, title, figure }],
    arrows: [],
    lit: [],
    ...more,
  });
  const steps: CarryingStep[] = [
    step(
      { title: 'Composite', sentence: ['Before and after make one rule, which does the work of both.'] },
      'the composite',
      span,
      {
        moves: (['input', 'output'] as const).map((side) => ({
          from: sources[side],
          to: sidePanel(COMPOSITE, side),
          pairs: toComposite[side],
        })),
      },
    ),
    ...carrying,
  ];
  if (patternCount(composite) > 0 || carrying.length > 0)
    steps.push(
      // This step tells of the guards too, so it draws them.
      step(
        { ...inheritance(completion, theory), ...(carrying.length > 0 && { title: 'Simplify' }) },
        'the composite',
        withGuardsUnfolded(composite),
        {
          lit: inputAndPatterns(withGuardsUnfolded(composite)).map(({ pattern }) =>
            sidePanel(COMPOSITE, 'input', pattern),
          ),
        },
      ),
    );
  if (!place) return steps;

  const { matches, figure, isomorphism } = place;
  const term = `term ${briefCount(place.number)}`;
  if (isomorphism) {
    const { changed } = isomorphism;
    const words = listed(changed.map(({ id, was }) => (id === was ? `${id} moved` : `${was} as ${id}`)));
    const changes = { ...mention('change', plain({ vertices: changed, edges: [] }), theory.directed), words };
    const lit = (['input', 'output'] as const).map((side) => sidePanel(COMPOSITE, side));
    steps.push(
      step({ title: 'Isomorphism', sentence: sentence`With ${changes}, it is ${term}.` }, term, figure, {
        lit,
        moves: movesAlong(isomorphism, COMPOSITE),
      }),
    );
  }
  const share =
    matches === 1n ? 'It alone makes' : `It is one of ${briefCount(matches)} composites that make`;
  return [
    ...steps,
    step({ title: 'Into the sum', sentence: [`${share} ${term} of the sum.`] }, term, figure),
  ];
}
