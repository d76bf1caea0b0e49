import { mayGlue } from '@engine/graph/labels';
import { LISTS } from '@engine/lists';
import { elementsIn, type Element } from '../../figure/figure';
import { onlyForbids } from '../../figure/patterns';
import { typesIn } from '../../figure/types';
import { TypeLabels } from '../../typing/typeLabels';
import { concreteTypes } from '../../typing/typeGraph';
import { typeSetOf, typeText } from '../../typing/typeSets';
import type { Workspace } from '../../workspace';
import { quoted } from '../fileFault';

/** A warning for each pattern that tests an element for a type which it cannot have. A further element may be meant. */
export function idleTestsOfTypes({ items, typeGraph }: Workspace): string[] {
  return items.flatMap(({ name, figure }) => {
    if (onlyForbids(figure)) return [];
    const labels = new TypeLabels(typesIn([figure]), typeGraph);
    return LISTS.flatMap((list) => {
      const elements: readonly Element[] = elementsIn(figure, list);
      return elements.flatMap(({ narrows, type }) => {
        const tested = elements.find(({ id }) => id === narrows);
        return !tested || mayGlue(labels.matching(tested.type, list), labels.matching(type, list))
          ? []
          : `in ${name}, a pattern lists ${quoted(tested.id)} again with the type ${quoted(typeText(type))}, which that element never has. For a further element, use another id.`;
      });
    });
  });
}

/** A warning for each set that lists an abstract type without its subtypes, for which it does not stand there. */
export function abstractTypesInSets({ items, typeGraph }: Workspace): string[] {
  if (!typeGraph) return [];
  return items.flatMap(({ name, figure }) => {
    const sets = elementsIn(figure, 'vertices').flatMap(({ type }) => typeSetOf(type) ?? []);
    const isIdle = (type: string) =>
      sets.some(
        ({ types }) =>
          types.includes(type) && concreteTypes(typeGraph, type).some((one) => !types.includes(one)),
      );
    return typeGraph.vertices
      .filter(({ type, abstract }) => abstract && isIdle(type))
      .map(
        ({ type }) =>
          `in ${name}, "anyOf" or "anyBut" lists the abstract type ${quoted(type)}, which there does not stand for its subtypes. List those.`,
      );
  });
}
