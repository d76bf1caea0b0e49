import { withGuardsMarked } from '@workspace/figure/displayedPatterns';
import { patternCount, type Figure } from '@workspace/figure/figure';
import { freshIdsBesides } from '@workspace/figure/ids';
import { sideOf } from '@workspace/figure/sides';
import { idsOf, Translator } from '@workspace/figure/translation';
import type { FigureTheory } from '@workspace/workspace';
import { withPatterns } from '../naming/attachment';

/** Each rule as it was drawn, with its guards after its own patterns. */
export function guardedRules(theory: FigureTheory, figures: readonly Figure[]): Figure[] {
  const translator = new Translator(theory, figures);
  return figures.map((figure) => {
    const inputIds = idsOf(sideOf(figure, 'input'));
    const patterns = translator.patternFigures(translator.rule(figure), inputIds, freshIdsBesides(figure));
    const own = patternCount(figure);
    return withGuardsMarked(withPatterns(figure, patterns.slice(own)), (pattern) => pattern > own);
  });
}
