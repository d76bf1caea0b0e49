import { formatNumber } from '@engine/limits';
import { POINTS, useSimulateSettings } from '../settings';
import styles from './Histogram.module.css';

/** Early enough that most models are still on their way. */
export const FIRST_POINT = Math.round(POINTS / 5);

export const timeAt = (point: number, until: number): number => (until * point) / (POINTS - 1);

export function TimeSlider({ point, onChange }: { point: number; onChange: (point: number) => void }) {
  const time = formatNumber(timeAt(point, useSimulateSettings().until));
  return (
    <>
      <span className={styles.time}>t = {time}</span>
      <input
        type="range"
        className={styles.slider}
        aria-label="Time"
        aria-valuetext={time}
        min={0}
        max={POINTS - 1}
        value={point}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
    </>
  );
}
