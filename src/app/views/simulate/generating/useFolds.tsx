import { useId, type ReactNode } from 'react';
import { ChevronRight } from 'lucide-react';
import type { Colour } from '@drawing/pictures/picture';
import type { Ensemble } from '@engine/stochastic/simulation/ensemble';
import type { ModelQuestion } from '@worker/simulate/modelling';
import { keepInView } from '@ui/input/keepInView';
import { MathName } from '@ui/math/Math';
import type { Show } from '@workspace/lesson';
import { useReportShow, useShow } from '@state/lessonPage';
import { useTransient } from '@state/transient/store';
import { useStateFor } from '@ui/useStateFor';
import { Distribution } from './Distribution';
import { GeneratingFunction } from './GeneratingFunction';
import styles from './Generating.module.css';

/** The observables, by name, whose generating function and whose distribution are open. */
type Unfolded = Pick<Show, 'generatingFunction' | 'distribution'>;

/** Gives what stands under each observable in Equations. Only one of them is unfolded at a time. */
export function useFolds(
  question: ModelQuestion,
  colours: readonly Colour[],
  ensemble?: Ensemble,
): (name: string, observable: number) => ReactNode {
  // It starts as the open page asks, and again whenever a page sets the view up.
  const { generatingFunction, distribution } = useShow();
  const setUps = useTransient((transient) => transient.setUps);
  const [unfolded = { generatingFunction, distribution }, setUnfolded] = useStateFor<Unfolded>(setUps);
  useReportShow(unfolded);
  return function foldsOf(name, observable) {
    const subject = { question, observable, name };
    return (
      <Folds
        name={name}
        unfolded={unfolded}
        onChange={setUnfolded}
        generatingFunction={<GeneratingFunction {...subject} />}
        distribution={<Distribution {...subject} colour={colours[observable]} ensemble={ensemble} />}
      />
    );
  };
}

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
function Folds({ name, unfolded, onChange, ...contents }: Props) {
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
