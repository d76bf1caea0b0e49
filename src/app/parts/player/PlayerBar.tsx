import { Pause, Play, StepBack, StepForward } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { clamp } from '@drawing/geometry';
import { range } from '@engine/arrays';
import { usePlayerSpeed, useVisit } from '@state/user/visit';
import { Button, IconButton } from '@ui/controls/Button';
import { explained } from '@ui/glossary/explained';
import { inWords } from '@ui/math/inWords';
import { Row } from '@ui/layout';
import { useStepKeys } from '@ui/input/useKeys';
import styles from './PlayerBar.module.css';
import type { Player } from './usePlayer';

const SPEEDS = [0.5, 1, 2, 4];

/** On a phone the bar sticks to the foot of the screen, where it may cover what it plays. */
const showStage = ({ currentTarget }: MouseEvent) =>
  currentTarget.parentElement?.scrollIntoView({ block: 'nearest' });

/** The controls of an animation and the caption of its current step. `children` are further controls. */
export function PlayerBar({ player, children }: { player: Player; children?: ReactNode }) {
  const { step, progress, stepCount, caption, playing, toggle, goTo, scrub } = player;
  const speed = usePlayerSpeed();
  const back = () => goTo(step - 1);
  const forward = () => goTo(step + 1);
  useStepKeys(back, forward);

  return (
    <Row className={styles.bar} role="group" aria-label="Player" onClick={showStage}>
      <Row className={styles.buttons}>
        <IconButton
          look="plain"
          icon={StepBack}
          label="Previous step"
          shortcut="← or Page Up"
          disabled={step === 0}
          onClick={back}
        />
        <Button look="primary" icon={playing ? Pause : Play} className={styles.play} onClick={toggle}>
          {playing ? 'Pause' : 'Play'}
        </Button>
        <IconButton
          look="plain"
          icon={StepForward}
          label="Next step"
          shortcut="→ or Page Down"
          disabled={step + progress === stepCount}
          onClick={forward}
        />
      </Row>
      <div className={styles.track}>
        {range(stepCount).map((index) => (
          <span key={index} style={{ '--filled': `${100 * clamp(step + progress - index, 0, 1)}%` }} />
        ))}
        <input
          type="range"
          aria-label="Position"
          aria-valuetext={`Step ${step + 1} of ${stepCount}`}
          min={0}
          max={stepCount}
          step={0.01}
          value={step + progress}
          onChange={({ target }) => scrub(target.valueAsNumber)}
        />
      </div>
      <select
        aria-label="Speed"
        title="Speed"
        className={styles.speed}
        data-talk="hidden"
        value={speed}
        onChange={({ target }) => useVisit.setState({ playerSpeed: Number(target.value) })}
      >
        {SPEEDS.map((option) => (
          <option key={option} value={option}>
            {option}×
          </option>
        ))}
      </select>
      {children}
      <p role="status" aria-label="Caption" data-talk="large" className={styles.caption}>
        {explained(
          <>
            <b>
              Step {step + 1} of {stepCount} · {caption.title}.
            </b>{' '}
            {inWords(caption.sentence)}
          </>,
        )}
      </p>
    </Row>
  );
}
