import { useEffect, useEffectEvent } from 'react';
import { clamp } from '@drawing/geometry';
import { plainText, type StepCaption } from '@workspace/text/sentence';
import { useLinked, useReportMoment } from '@state/transient/moment';
import { usePlayerSpeed } from '@state/user/visit';
import { useReducedMotion } from '@ui/useMediaQuery';
import { useStateFor } from '@ui/useStateFor';

/** A moment of an animation. Everything on screen is a function of it. */
export interface PlayerPosition {
  /** Counted from 0. */
  readonly step: number;
  /** How far the step has come, from 0 to 1. */
  readonly progress: number;
}

export interface Player extends PlayerPosition {
  readonly stepCount: number;
  readonly captions: readonly StepCaption[];
  readonly caption: StepCaption;
  readonly playing: boolean;
  readonly toggle: () => void;
  readonly goTo: (step: number) => void;
  /** Takes a time: the number of steps done, with a fraction. */
  readonly scrub: (time: number) => void;
}

/** The step on which a player rests until it is asked to play. A number counts from 1. */
export type Start = 'first' | 'last' | number;

const STEP_MS = 1100;
/** A glance at the picture, and then the pace of subtitles: 17 characters a second. */
const readingTime = ({ sentence }: StepCaption) => 800 + plainText(sentence).length * 59;

/** `subject` is what is being shown; the player starts afresh when it changes. */
export function usePlayer(captions: readonly StepCaption[], subject: unknown, start: Start): Player {
  const stepCount = captions.length;
  const restingAt = (time: number) => ({ time, target: time, playing: false });
  const [stored, setState] = useStateFor<ReturnType<typeof restingAt>>(subject);
  const linked = useLinked('step', subject);
  const opening = linked === undefined ? start : linked + 1;
  const state = stored ?? restingAt(opening === 'first' ? 1 : opening === 'last' ? stepCount : opening);
  const [time, target] = [state.time, state.target].map((moment) => Math.min(moment, stepCount));
  const { playing } = state;
  const step = Math.max(0, Math.ceil(time) - 1);
  const caption = captions[step];
  useReportMoment({ step });
  const speed = usePlayerSpeed();
  const isStill = useReducedMotion();

  const moveOn = (from: number, to: number, goesOn: boolean) =>
    setState({ time: isStill ? to : from, target: to, playing: goesOn && !(isStill && to === stepCount) });
  const advance = useEffectEvent((elapsed: number) => {
    const next = Math.min(target, time + (elapsed * speed) / STEP_MS);
    setState({ time: next, target, playing: playing && next < stepCount });
  });
  const moving = time !== target;
  useEffect(() => {
    if (!moving) return;
    let last = performance.now();
    let frame = requestAnimationFrame(function tick() {
      const now = performance.now();
      advance(now - last + 1);
      last = now;
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [moving]);

  const proceed = useEffectEvent(() => moveOn(time, target + 1, true));
  const hold = readingTime(caption) / speed;
  useEffect(() => {
    if (!playing || moving) return;
    const timer = setTimeout(proceed, hold);
    return () => clearTimeout(timer);
  }, [playing, moving, hold, step]);

  return {
    stepCount,
    captions,
    caption,
    step,
    progress: time - step,
    playing,
    toggle: () => {
      if (playing) setState(restingAt(time));
      else if (time >= stepCount) moveOn(0, 1, true);
      else moveOn(time, Math.floor(time) + 1, true);
    },
    goTo: (wanted) => {
      const next = clamp(wanted, 0, stepCount - 1);
      // It lands within the wanted step at once, so that quick presses are each counted.
      moveOn(next > step ? next + 0.01 : next + 1, next + 1, false);
    },
    scrub: (to) => setState(restingAt(to)),
  };
}
