import { useEffect, useEffectEvent, useRef } from 'react';
import type { Paged } from '@worker/client/lease';
import type { PossibleStep, StepCounts } from '@worker/explore/stepper';
import { plainName } from '@workspace/text/names';
import type { Item } from '@workspace/workspace';
import { PagedList } from '@parts/jobs/PagedList';
import { isFocusAdrift } from '@ui/input/focus';
import { MathName } from '@ui/math/Math';
import styles from './Play.module.css';

/** The steps from one graph, with the rules that their indices count. */
export interface Steps extends Paged<StepCounts, PossibleStep> {
  readonly rules: readonly Item[];
}

interface Props {
  readonly steps: Steps;
  /** Otherwise the list is still that of the last graph. */
  readonly isReady: boolean;
  readonly onTake: (step: PossibleStep) => void;
  readonly onPoint: (step: PossibleStep | undefined) => void;
}

const ROW_HEIGHT = 34;
/** A list of usual length is in the page as a whole, for the Tab key and for screen readers. */
const OVERSCAN = 60;

export function StepList({ steps, isReady, onTake, onPoint }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const hasTaken = useRef(false);
  // The button of the last step may have gone with its list, and the keyboard must not lose its place.
  useEffect(() => {
    if (hasTaken.current && isFocusAdrift())
      (box.current?.querySelector('button') ?? box.current)?.focus({ preventScroll: true });
    hasTaken.current = false;
  }, [steps]);

  return (
    <div ref={box} className={styles.steps} tabIndex={-1}>
      <PagedList label="Steps" listing={steps} rowHeight={ROW_HEIGHT} overscan={OVERSCAN}>
        {(step) => (
          <StepButton
            step={step}
            ruleName={steps.rules[step.rule].name}
            isReady={isReady}
            onPoint={onPoint}
            onTake={() => {
              hasTaken.current = true;
              onTake(step);
            }}
          />
        )}
      </PagedList>
    </div>
  );
}

function StepButton({
  step,
  ruleName,
  isReady,
  onTake,
  onPoint,
}: Omit<Props, 'steps'> & { step: PossibleStep; ruleName: string }) {
  const button = useRef<HTMLButtonElement>(null);
  const point = () => isReady && onPoint(step);
  // A button that gets another step under a resting pointer or focus has no event to say so.
  const pointIfChosen = useEffectEvent(() => button.current?.matches(':hover, :focus-visible') && point());
  useEffect(() => void pointIfChosen(), [step, isReady]);
  return (
    <button
      ref={button}
      type="button"
      className={styles.step}
      data-talk="large"
      title={plainName(ruleName)}
      aria-disabled={!isReady}
      onClick={() => isReady && onTake(step)}
      onPointerEnter={point}
      onPointerLeave={() => onPoint(undefined)}
      onFocus={point}
      onBlur={() => onPoint(undefined)}
    >
      <MathName name={ruleName} /> <span>{step.match.text}</span>
    </button>
  );
}
