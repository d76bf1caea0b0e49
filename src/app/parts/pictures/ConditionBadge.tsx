import { clsx } from 'clsx';
import { useState } from 'react';
import { liesOnInput, picturedSide, type DisplayFigure } from '@workspace/figure/display';
import { withPatternList, type Pattern } from '@workspace/figure/figure';
import { onlyForbids, withGuardsFolded, withOnly } from '@workspace/figure/patterns';
import { counted, listed } from '@workspace/text/words';
import { Dialog } from '@ui/controls/Dialog';
import { PatternList } from './PatternList';
import styles from './Patterns.module.css';

/** Stands for the guards of a computed rule, and for a nested condition of several plates. It opens each on an input of its own. */
export function ConditionBadge({ rule, className }: { rule: DisplayFigure; className?: string }) {
  const [isOpen, setIsOpen] = useState(false);
  const guards = rule.condition.forbid.filter(({ isGuard }) => isGuard);
  const own = withGuardsFolded(rule);
  const conditions = onlyForbids(own) || liesOnInput(own) ? [] : own.condition.forbid;
  const title = listed([
    ...(conditions.length > 0 ? [counted(conditions.length, 'condition')] : []),
    ...(guards.length > 0 ? [counted(guards.length, 'guard')] : []),
  ]);
  if (!title) return null;
  const inputsOf = (patterns: readonly Pattern[]) =>
    patterns.map((pattern) => picturedSide(withOnly(rule, pattern), 'input'));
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
          {conditions.length > 0 && <PatternList label="Conditions" inputs={inputsOf(conditions)} />}
          {guards.length > 0 && (
            <>
              {' '}
              <p className={styles.about}>
                {onlyForbids(withPatternList(rule, guards))
                  ? 'The constraints block this rule wherever its input extends to one of these.'
                  : 'The constraints let this rule apply only where all of these hold.'}
              </p>
              <PatternList label="Guards" inputs={inputsOf(guards)} />
            </>
          )}
        </Dialog>
      )}
    </>
  );
}
