import type { DerivationScene } from '../../worker/application';
import { keyOf, keysOf, sideOf, type Element, type Figure } from '../../workspace/figure';
import type { Appearance } from '../canvas/showFigure';
import type { Moment } from '../player/usePlayer';

export const STEPS = { match: 0, delete: 1, silent: 2, create: 3, result: 4 } as const;

/** The edges that go although the rule does not mention them. */
export function silentEdges({ rule, change }: DerivationScene): Figure {
  const mentioned = keysOf(rule);
  return {
    vertices: [],
    edges: change.edges.filter((edge) => edge.fate === 'delete' && !mentioned.has(keyOf(edge))),
  };
}

/** What is left of a deleted element until the new ones come, so that one sees what has gone. */
const GHOST = 0.4;

/** How each element of a derivation appears at a moment. */
export function framesOf(scene: DerivationScene): (moment: Moment) => (element: Element) => Appearance {
  const matched = keysOf(sideOf(scene.rule, 'input'));

  return ({ step, progress }) => {
    const done = (which: number) => (step > which ? 1 : step === which ? progress : 0);
    const fading = (which: number) =>
      (1 - (1 - GHOST) * Math.max(0, 2 * done(which) - 1)) * (1 - done(STEPS.create));

    return (element) => {
      const inMatch = matched.has(keyOf(element));
      const halo = inMatch ? done(STEPS.match) : 0;
      switch (element.fate) {
        case 'keep': {
          const retyped = element.retype !== undefined && done(STEPS.create) >= 0.5;
          return { halo: halo * (1 - done(STEPS.result)), type: retyped ? element.retype : element.type };
        }
        case 'create': {
          const grown = done(STEPS.create);
          return {
            look: done(STEPS.result) < 0.5 ? 'create' : 'keep',
            opacity: grown,
            size: 0.4 + 0.6 * grown,
          };
        }
        case 'delete': {
          const goesIn = inMatch ? STEPS.delete : STEPS.silent;
          if (done(goesIn) === 0) return { look: 'keep', halo };
          const glow = inMatch ? 1 - done(goesIn) : Math.min(1, 3 * done(goesIn)) * (1 - done(STEPS.create));
          return {
            look: inMatch ? 'delete' : 'silent',
            opacity: fading(goesIn),
            halo: inMatch ? glow : glow * 0.45,
          };
        }
      }
    };
  };
}
