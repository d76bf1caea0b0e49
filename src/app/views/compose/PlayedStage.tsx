import { useEffect, useRef, type ReactNode } from 'react';
import { useIsPhone } from '@ui/useMediaQuery';
import styles from './PlayedStage.module.css';

interface Props {
  /** What the user has opened. On a phone each new one is scrolled into view. */
  readonly subject?: unknown;
  readonly controls: ReactNode;
  readonly children: ReactNode;
}

/** An animation above its player. */
export function PlayedStage({ subject, controls, children }: Props) {
  const stage = useRef<HTMLDivElement>(null);
  const isPhone = useIsPhone();
  useEffect(() => {
    if (isPhone && subject) stage.current?.scrollIntoView({ block: 'nearest' });
  }, [isPhone, subject]);
  return (
    <div ref={stage} className={styles.stage}>
      <div className={styles.picture}>{children}</div>
      {controls}
    </div>
  );
}
