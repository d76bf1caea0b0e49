import { eased, ORIGIN, pointBetween } from '@drawing/geometry';
import type { DerivationScene } from '@worker/apply/application';
import {
  elementsOf,
  EMPTY_FIGURE,
  figureClones,
  isEdge,
  keyOf,
  keysOf,
  positionsOf,
  type Element,
  type Figure,
} from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import type { Appearance, Appearances } from '../canvas/elements';
import type { PlayerPosition } from '../player/usePlayer';
import { highlightsIn, placesOf, stepsOf, type StepName } from './steps';

/** What is left of a deleted element until the graph moves on, so that one sees what has gone. */
const DELETED_OPACITY = 0.55;

export interface DerivationFrame {
  readonly figure: Figure;
  readonly appearanceOf: Appearances;
}

/** How a derivation appears at each moment. */
export function framesOf(scene: DerivationScene): (moment: PlayerPosition) => DerivationFrame {
  const { rule, change, obstacle, breach } = scene;
  const steps = stepsOf(scene);
  const highlights = steps.map(highlightsIn);
  const mentioned = keysOf(rule);
  const doubled = keysOf(scene.doubled ?? EMPTY_FIGURE);
  const places = positionsOf(change);
  // Until vertices split and after they have joined, only the graph of that side routes its edges well.
  const [before, after] = [sideOf(change, 'input'), sideOf(change, 'output')];
  // A side has its own types, so those before and after come from the whole step.
  const inChange = new Map(elementsOf(change).map((element) => [keyOf(element), element]));
  const isSplitting = figureClones(change) || (obstacle !== undefined && !breach);

  return ({ step, progress }) => {
    /** How far the first of some steps has come. */
    const done = (...names: StepName[]) => {
      const place = placesOf(steps, ...names).at(0) ?? Infinity;
      return step > place ? 1 : step === place ? progress : 0;
    };
    const [cloned, merged, created] = [done('clone'), done('merge'), done('create')];
    const cleared = done('clone', 'merge', 'create', 'retype', 'parallel', 'result', 'blocked');

    const kept = (element: Element): Appearance => {
      const { copyOf, mergedInto } = element;
      const { type: old, retype = old } = inChange.get(keyOf(element)) ?? element;
      const type = done('retype') >= 0.5 ? retype : old;
      if (copyOf === undefined && mergedInto === undefined) return { type };
      const opacity = copyOf === undefined ? 1 : Math.min(1, 2 * cloned);
      if (isEdge(element)) return { type, opacity };
      const [own = ORIGIN, origin = own, goal = own] = [element.id, copyOf, mergedInto].map((id) =>
        id === undefined ? undefined : places.get(id),
      );
      return {
        type,
        opacity,
        at: pointBetween(pointBetween(origin, own, eased(cloned)), goal, eased(merged)),
      };
    };

    const inStep = (element: Element): Appearance => {
      if (element.fate === 'create') {
        const isSettled = done('retype', 'result', 'blocked') >= 0.5;
        return { look: isSettled ? 'keep' : 'create', opacity: created, size: 0.4 + 0.6 * created };
      }
      if (element.fate !== 'delete') return kept(element);
      const look = mentioned.has(keyOf(element)) ? 'delete' : 'silent';
      const fading = 1 - (1 - DELETED_OPACITY) * Math.max(0, 2 * done(look) - 1);
      return done(look) === 0 ? { look: 'keep' } : { look, opacity: fading * (1 - cleared) };
    };

    const appearanceOf = (element: Element): Appearance => {
      const own = inStep(element);
      const appearance = doubled.has(keyOf(element))
        ? { ...own, opacity: (own.opacity ?? 1) * (1 - done('result', 'blocked')) }
        : own;
      const highlight = highlights[step].get(keyOf(element));
      const earlier = step > 0 ? highlights[step - 1].get(keyOf(element)) : undefined;
      if (!highlight) return { ...appearance, highlight: earlier, halo: earlier ? 1 - progress : 0 };
      const isAtFault = highlight === 'forbid' || highlight === 'silent';
      return {
        ...appearance,
        highlight,
        halo: earlier ? 1 : progress,
        ...(isAtFault && { look: highlight }),
      };
    };
    return { appearanceOf, figure: isSplitting && cloned === 0 ? before : merged === 1 ? after : change };
  };
}
