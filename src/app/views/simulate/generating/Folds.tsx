import { ChevronRight } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { keepInView } from '@ui/input/keepInView';
import { MathName } from '@ui/math/Math';
import styles from './Generating.module.css';
import type { Unfolded } from './useUnfolded';

const TITLES = { generatingFunction: 'Generating function', distribution: 'Distribution' };
const PARTS = ['generatingFunction', 'distribution'] as const;

interface Props extends Record<keyof Unfolded, ReactNode> {
  readonly name: string;
  readonly unfolded: Unfolded;
  readonly onChange: (unfolded: Unfolded) => void;
}

/** The formulas above it may arrive later than it opens. */
function reveal(section: HTMLElement | null) {
  const folds = section?.parentElement;
  if (!folds?.parentElement) return;
  return keepInView(folds.parentElement, () => folds.scrollIntoView({ block: 'start' }));
}

/** One line under an observable, whose two parts take turns to unfold. */
export function Folds({ name, unfolded, onChange, ...contents }: Props) {
  const id = useId();
  const open = PARTS.find((part) => unfolded[part] === name);
  return (
    <div className={styles.folds}>
      <div className={styles.line}>
        <span id={id}>
          All about <MathName name={name} />
        </span>
        {PARTS.map((part) => (
          <button
            key={part}
            type="button"
            aria-describedby={id}
            aria-expanded={part === open}
            onClick={() => onChange(part === open ? {} : { [part]: name })}
          >
            <ChevronRight size={14} aria-hidden />
            {TITLES[part]}
          </button>
        ))}
      </div>
      {open && (
        <section key={open} ref={reveal} aria-label={TITLES[open]} className={styles.unfolded}>
          {contents[open]}
        </section>
      )}
    </div>
  );
}
