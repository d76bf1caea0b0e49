import type { CompositionScene } from '@worker/compose/compositionScene';
import type { DisplayFigure } from '@workspace/figure/display';
import { keyOf, keysOf, mapElements, withFate } from '@workspace/figure/figure';
import { highlighted, type Highlights } from '@workspace/figure/highlights';

/**
 * An overlap as one small graph: what the first rule leaves, with what it creates in green, glued to what the second
 * needs. What is shared has a halo, and the second rule's name beside it, without which symmetric overlaps look alike.
 */
export function overlapFigure({
  first,
  second,
  overlap,
  glued,
  offending,
  clashing,
  obstacle,
  breach,
}: CompositionScene): {
  figure: DisplayFigure;
  shared: Highlights;
  atFault: Highlights;
} {
  const [created, shared] = [withFate(first, 'create'), overlap].map(keysOf);
  const names = new Map(
    [...second.vertices, ...second.edges].map((element) => [keyOf(element), element.label]),
  );
  const figure = mapElements(glued, (element) => {
    const key = keyOf(element);
    return {
      ...element,
      fate: created.has(key) ? 'create' : 'keep',
      tag: shared.has(key) ? names.get(key) : undefined,
      aliases: undefined,
    };
  });
  const atFault = breach || clashing || (obstacle && obstacle.kind !== 'dangling') ? 'forbid' : 'silent';
  return {
    figure,
    shared: highlighted('match', shared),
    atFault: highlighted(atFault, keysOf(breach?.image ?? obstacle?.witness ?? clashing ?? offending)),
  };
}
