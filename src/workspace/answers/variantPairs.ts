import type { Meter } from '@engine/meter';
import { toldApart } from '../edits/distinctIds';
import type { Figure } from '../figure/figure';
import type { Translator } from '../figure/translation';
import { hasVariants, variantFigures, type VariantFigure } from '../figure/variantFigures';
import type { Factors, NamedOverlap } from './namedOverlap';

/** The variants of each factor, in the order in which they act. Their words use the names that the product gives. */
export function variantsOfFactors(
  rules: readonly Figure[],
  translator: Translator,
  meter: Meter,
): VariantFigure[][] {
  const named = rules.some((rule) => hasVariants(rule, translator.theory)) ? toldApart(rules) : rules;
  return named.map((rule) => variantFigures(rule, translator, meter, { besides: named }));
}

export interface VariantPair extends Factors<Figure> {
  /** Their words, unless both are as they are drawn. */
  readonly variants: NamedOverlap['variants'];
}

/** The pairs of injective rules whose products add up to that of two rules. Most have just one: themselves. */
export function variantPairs(
  { second, first }: Factors<Figure>,
  translator: Translator,
  meter: Meter,
): VariantPair[] {
  const [earlier, later] = variantsOfFactors([first, second], translator, meter);
  return earlier.flatMap((one) =>
    later.map((other) => ({
      first: one.figure,
      second: other.figure,
      variants: one.words || other.words ? { second: other.words, first: one.words } : undefined,
    })),
  );
}
