import { Meter } from '@engine/meter';
import { type Figure } from '@workspace/figure/figure';
import { freshIdsBesides } from '@workspace/figure/ids';
import { Translator } from '@workspace/figure/translation';
import type { FigureTheory } from '@workspace/workspace';
import { nameRule, withGuards } from '../naming/attachment';

/** Each rule as it was drawn, with its guards after its own patterns. */
export function guardedRules(theory: FigureTheory, figures: readonly Figure[], meter: Meter): Figure[] {
  const translator = new Translator(theory, figures);
  return figures.map((figure) =>
    withGuards(nameRule(figure, translator, meter), translator, freshIdsBesides(figure)),
  );
}
