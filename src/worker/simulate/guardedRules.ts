import { withGuardsMarked } from '../../workspace/figure/displayedPatterns';
import { patternCount, type Figure } from '../../workspace/figure/figure';
import { freshIdsBesides } from '../../workspace/figure/ids';
import { sideOf } from '../../workspace/figure/sides';
import { idsOf, Translator } from '../../workspace/figure/translation';
import type { FigureSetting } from '../../workspace/workspace';
import { withPatterns } from '../naming/attachment';

/** Each rule as it was drawn, with its guards after its own patterns. */
export function guardedRules(setting: FigureSetting, figures: readonly Figure[]): Figure[] {
  const translator = new Translator(setting, figures);
  return figures.map((figure) => {
    const inputIds = idsOf(sideOf(figure, 'input'));
    const patterns = translator.patternFigures(translator.rule(figure), inputIds, freshIdsBesides(figure));
    const own = patternCount(figure);
    return withGuardsMarked(withPatterns(figure, patterns.slice(own)), (pattern) => pattern > own);
  });
}
