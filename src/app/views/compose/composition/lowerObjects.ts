import type { CompositionScene } from '@worker/compose/compositionScene';
import { picturedSide, type DisplayFigure } from '@workspace/figure/display';
import { edgeKey, keyOf, mapElements, outside, plain } from '@workspace/figure/figure';
import type { ObjectRole } from '@workspace/text/objectNames';

const LETTERS = 'αβγδεζηθ';

/** How far the construction has come. */
interface Reached {
  /** The first rule is undone, and so it is known which further copies it makes. */
  readonly hasCopies: boolean;
  /** From here on the outer graphs are the sides of a rule, and show its fates. */
  readonly hasComposite: boolean;
  readonly hasConditions: boolean;
}

/** The objects below the two rules. An edge of I₂₁ with several copies shares a letter with them. */
export function lowerObjects(
  { glued, completion }: CompositionScene,
  { hasCopies, hasComposite, hasConditions }: Reached,
): Partial<Record<ObjectRole, DisplayFigure>> {
  if (!completion) return { between: glued };
  const { firstStep, secondStep, composite, span, originals } = completion;
  const letters = new Map(
    originals
      .filter(({ traced, further }) => traced.length + further.length > 1)
      .flatMap(({ traced, further }, n) =>
        [...traced.map(({ edge }) => edge), ...further].map(({ id }) => [
          edgeKey(id),
          LETTERS.at(n) ?? `α${n + 1}`,
        ]),
      ),
  );
  const soFar = (figure: DisplayFigure): DisplayFigure =>
    hasCopies
      ? mapElements(figure, (element) => ({ tag: letters.get(keyOf(element)), ...element }))
      : outside(figure, plain({ vertices: [], edges: originals.flatMap(({ further }) => further) }));
  const rule = hasConditions ? composite : span;
  return {
    between: soFar(firstStep.result),
    firstComplement: soFar(firstStep.context),
    before: soFar(hasComposite ? picturedSide(rule, 'input') : firstStep.host),
    secondComplement: secondStep.context,
    after: hasComposite ? picturedSide(rule, 'output') : secondStep.result,
    survivors: picturedSide(rule, 'context'),
  };
}
