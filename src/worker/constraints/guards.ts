import { Meter } from '@engine/meter';
import { guardsOf } from '@engine/rewriting/conditions';
import { forbidding, inputOf } from '@engine/rewriting/rule';
import { minimal } from '@engine/rewriting/simplification';
import { lastingBreachIn } from '@engine/rewriting/validity';
import { picturedSide, type DisplayFigure } from '@workspace/figure/display';
import { elementCount, matchesOf, withoutPatterns, type Figure } from '@workspace/figure/figure';
import { freshIdsBesides } from '@workspace/figure/ids';
import { filterPatterns, withGuardsMarked } from '@workspace/figure/patterns';
import { allKept, sideOf } from '@workspace/figure/sides';
import { idsOf, Translator } from '@workspace/figure/translation';
import { nameConstraint, type NamedBreach, type NamedConstraint } from '@workspace/text/breachWords';
import type { FigureTheory } from '@workspace/workspace';
import { variantFigures } from '@workspace/figure/variantFigures';
import { withAllPlaced, withPatterns } from '../naming/attachment';
import { namedBreachIn } from '../naming/namedBreach';

export interface NamedGuard extends NamedConstraint {
  /** The rule's input, with the condition that it gains. */
  readonly figure: DisplayFigure;
}

/** What the constraints do to a rule. Without guards, it keeps them all as it is. */
export type Guarding =
  | { readonly kind: 'invalid input'; readonly breach: NamedBreach }
  | ({ readonly kind: 'always breaks' } & NamedConstraint)
  | { readonly kind: 'guards'; readonly guards: readonly NamedGuard[] };

/** Each quotient of a rule has its own guards. One that can never act is a guard itself. */
export function guardingOf(theory: FigureTheory, figure: Figure, meter: Meter): Guarding {
  const translator = new Translator(theory, [figure]);
  if (matchesOf(figure, theory) === 'injective') return guardingOfInjective(figure, translator, meter);
  const unconstrained = new Translator({ ...theory, constraints: [] }, [figure]);
  const guards = variantFigures(figure, unconstrained, meter, { justQuotients: true }).flatMap((quotient) => {
    const guarding = guardingOfInjective(withAllPlaced(quotient.figure), translator, meter);
    if (guarding.kind !== 'always breaks') return guarding.kind === 'guards' ? guarding.guards : [];
    const { constraint, isTyping } = guarding;
    return { constraint, isTyping, figure: allKept(sideOf(quotient.figure, 'input')) };
  });
  return { kind: 'guards', guards };
}

function guardingOfInjective(figure: Figure, translator: Translator, meter: Meter): Guarding {
  const { constraints } = translator.theory;
  const rule = translator.ruleAsDrawn(figure);
  const input = allKept(sideOf(figure, 'input'));
  const breach = namedBreachIn(input, inputOf(rule), constraints, meter, lastingBreachIn);
  if (breach) return { kind: 'invalid input', breach };

  const guards: NamedGuard[] = [];
  for (const pattern of guardsOf(rule, constraints, meter)) {
    const constraint = nameConstraint(pattern.guard);
    const [added] = translator.patternFigures(
      forbidding(rule, [pattern]),
      idsOf(input),
      freshIdsBesides(figure),
    );
    if (elementCount(added) === 0) return { kind: 'always breaks', ...constraint };
    guards.push({ ...constraint, figure: picturedSide(withPatterns(input, [added]), 'input') });
  }
  return { kind: 'guards', guards };
}

/** For a term that does not say where its patterns come from: its guards are those that its span would gain anyway. */
export function withGuardsFound(figure: Figure, translator: Translator, meter = new Meter()): DisplayFigure {
  if (translator.theory.constraints.length === 0) return figure;
  const isOwn = ownPatterns(figure, withoutPatterns(figure), translator, meter);
  return withGuardsMarked(figure, (_, index) => !isOwn[index]);
}

/** For each pattern, whether a figure still needs it once it has the guards of `unconstrained`. */
function ownPatterns(figure: Figure, unconstrained: Figure, translator: Translator, meter: Meter) {
  const { constraints } = translator.theory;
  const rule = translator.ruleAsDrawn(figure);
  const own = rule.condition.forbid.map((pattern, index) => ({ ...pattern, index }));
  const guards = guardsOf(translator.ruleAsDrawn(unconstrained), constraints, meter);
  const needed = new Set(
    minimal(own, inputOf(rule), translator.theory, meter, guards).map(({ index }) => index),
  );
  return own.map(({ index }) => needed.has(index));
}

/**
 * A computed rule without the patterns that only the constraints have given it. Under them it acts as before.
 * `unconstrained` is the same rule as it comes out without constraints, and so has the user's own patterns.
 */
export function withoutGuards(
  theory: FigureTheory,
  figure: Figure,
  unconstrained: Figure,
  meter: Meter,
): Figure {
  const isOwn = ownPatterns(figure, unconstrained, new Translator(theory, [figure, unconstrained]), meter);
  return filterPatterns(figure, (_, index) => isOwn[index]);
}
