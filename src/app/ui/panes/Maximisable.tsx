import { clsx } from 'clsx';
import { Maximize2, Minimize2 } from 'lucide-react';
import { useState, type ReactNode, type Ref } from 'react';
import { IconButton } from '../controls/Button';
import styles from './Maximisable.module.css';
import { useEscape } from '../input/useEscape';

/** Content with a button in its corner that lets it fill the whole view. */
export function Maximisable({
  name,
  className,
  children,
  ref,
}: {
  /** As it stands in a sentence: "the sum". */
  name: string;
  className?: string;
  children: ReactNode;
  ref?: Ref<HTMLDivElement>;
}) {
  const [isMaximised, setIsMaximised] = useState(false);
  useEscape(isMaximised ? () => setIsMaximised(false) : undefined);
  return (
    <div ref={ref} className={clsx(styles.maximisable, className)} data-is-maximised={isMaximised}>
      {children}
      <IconButton
        className={styles.maximise}
        data-on-hover={!isMaximised}
        label={`${isMaximised ? 'Restore' : 'Maximise'} ${name}`}
        shortcut={isMaximised ? 'Escape' : undefined}
        icon={isMaximised ? Minimize2 : Maximize2}
        onClick={() => setIsMaximised(!isMaximised)}
      />
    </div>
  );
}
