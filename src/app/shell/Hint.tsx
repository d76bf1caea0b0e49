import { Lightbulb, X } from 'lucide-react';
import { useEffect } from 'react';
import { useView } from '@state/view';
import { IconButton } from '@ui/controls/Button';
import { explained } from '@ui/glossary/explained';
import styles from './Hint.module.css';

const dismissHint = () => useView.setState({ hint: undefined });

/** An example's one line on what to try. It speaks of the view that it opened with, and goes with that. */
export function Hint() {
  const hint = useView((view) => view.hint);
  useEffect(
    () =>
      useView.subscribe((view, before) => {
        const hasMoved = view.tab !== before.tab || view.chosen !== before.chosen;
        if (hasMoved && view.hint !== undefined && view.hint === before.hint) dismissHint();
      }),
    [],
  );
  if (!hint) return null;
  return (
    <div role="note" data-talk="hidden" className={styles.hint}>
      <Lightbulb size={15} aria-hidden />
      <p>{explained(hint)}</p>
      <IconButton icon={X} label="Dismiss the hint" onClick={dismissHint} />
    </div>
  );
}
