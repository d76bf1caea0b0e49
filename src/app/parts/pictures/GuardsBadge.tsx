import { clsx } from 'clsx';
import { useState } from 'react';
import { picturedSide, type DisplayFigure } from '@workspace/figure/display';
import { withPatternList } from '@workspace/figure/figure';
import { onlyForbids, withOnly } from '@workspace/figure/patterns';
import { counted } from '@workspace/text/words';
import { Dialog } from '@ui/controls/Dialog';
import { PatternList } from './PatternList';
import styles from './Patterns.module.css';

/** Stands for the guards of a computed rule, and opens them, each on an input of its own. */
export function GuardsBadge({ rule, className }: { rule: DisplayFigure; className?: string }) {
  const [isOpen, setIsOpen] = useState(false);
  const guards = rule.condition.forbid.filter(({ isGuard }) => isGuard);
  if (guards.length === 0) return null;
  const title = counted(guards.length, 'guard');
  return (
    <>
      <button
        type="button"
        className={clsx(styles.badge, className)}
        aria-haspopup="dialog"
        onClick={() => setIsOpen(true)}
      >
        <span>{title}</span>
      </button>
      {isOpen && (
        <Dialog title={title} onClose={() => setIsOpen(false)}>
          <p className={styles.about}>
            {onlyForbids(withPatternList(rule, guards))
              ? 'The constraints block this rule wherever its input extends to one of these.'
              : 'The constraints let this rule apply only where all of these hold.'}
          </p>
          <PatternList
            label="Guards"
            inputs={guards.map((guard) => picturedSide(withOnly(rule, guard), 'input'))}
          />
        </Dialog>
      )}
    </>
  );
}
