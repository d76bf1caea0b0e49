import { useEffect, useMemo, useState } from 'react';
import { eased, pointBetween } from '@drawing/geometry';
import { memoised } from '@engine/memo';
import { isEdge, positionsOf, withPositions, type Figure } from '@workspace/figure/figure';
import { framesOf, type DerivationFrame } from '@parts/derivation/frames';
import { stepsOf } from '@parts/derivation/steps';
import type { WalkStep } from '@state/transient/store';
import { graphsOf, type Walk } from '@state/transient/walk';
import { useReducedMotion } from '@ui/useMediaQuery';

/** The frame of the step that has just been taken, for as long as that plays. Any other move of the walk is a jump. */
export function useStepAnimation(walk: Walk, duration: number): DerivationFrame | undefined {
  const isStill = useReducedMotion();
  const [shown, setShown] = useState<{ walk: Walk; step?: WalkStep; share: number }>({ walk, share: 0 });
  if (shown.walk !== walk) {
    const isOneOn = walk.position === shown.walk.position + 1 && graphsOf(walk).at(-2) === shown.walk.graph;
    setShown({ walk, step: isOneOn && !isStill ? walk.steps[walk.position - 1] : undefined, share: 0 });
  }
  const { step, share } = shown;

  useEffect(() => {
    if (!step) return;
    let last = performance.now();
    let frame = requestAnimationFrame(function tick() {
      const gained = (performance.now() - last) / duration;
      last = performance.now();
      setShown((old) => ({
        ...old,
        step: old.share + gained < 1 ? old.step : undefined,
        share: old.share + gained,
      }));
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [step, duration]);

  const frames = useMemo(() => step && framesOfStep(step), [step]);
  return frames?.(share);
}

/** A derivation in one sweep from its match on, during which the vertices that move glide to their places. */
function framesOfStep({ scene, result }: WalkStep): (share: number) => DerivationFrame {
  const [frames, count] = [framesOf(scene), stepsOf(scene).length];
  const [before, after] = [positionsOf(scene.result), positionsOf(result)];
  // Edges are routed for the places where the vertices will be.
  const placed = new Map<Figure, Figure>();
  const ahead = (figure: Figure) => memoised(placed, figure, () => withPositions(figure, after));
  return (share) => {
    const time = 1 + share * (count - 1);
    const { figure, appearanceOf } = frames({ step: Math.floor(time), progress: time % 1 });
    return {
      figure: ahead(figure),
      appearanceOf: (element) => {
        const [from, to] = isEdge(element) ? [] : [before.get(element.id), after.get(element.id)];
        return { at: from && to && pointBetween(from, to, eased(share)), ...appearanceOf(element) };
      },
    };
  };
}
