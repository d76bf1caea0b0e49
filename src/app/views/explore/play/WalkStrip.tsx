import { useEffect, useRef } from 'react';
import { plainName } from '@workspace/text/names';
import { walkTo, type Walk } from '@state/transient/walk';
import { useStepDirection } from '@state/user/settings';
import { MathName } from '@ui/math/Math';
import { useSize } from '@ui/useSize';
import styles from './Play.module.css';

/** The start graph and the rule of each step, to go back and forth. */
export function WalkStrip({ walk }: { walk: Walk }) {
  const { start, steps, position } = walk;
  const list = useRef<HTMLOListElement>(null);
  const { width } = useSize(list);
  const dir = useStepDirection();
  useEffect(() => {
    const [strip, item] = [list.current, list.current?.children[position]];
    // `scrollIntoView` would also scroll a phone's page away from the state space.
    if (strip && item instanceof HTMLElement)
      strip.scrollLeft = item.offsetLeft + (item.offsetWidth - strip.clientWidth) / 2;
  }, [position, steps, width, dir]);
  return (
    <ol ref={list} aria-label="Walk" dir={dir} className={styles.walk} data-talk="large">
      {[start, ...steps.map(({ rule }) => rule)].map(({ name }, index) => (
        <li key={index}>
          <button
            type="button"
            aria-label={`${index === 0 ? 'Start' : `Step ${index}`}: ${plainName(name)}`}
            aria-current={index === position && 'step'}
            tabIndex={index === position ? 0 : -1}
            data-is-undone={index > position}
            onClick={() => walkTo(walk, index)}
          >
            <MathName name={name} />
          </button>
        </li>
      ))}
    </ol>
  );
}
