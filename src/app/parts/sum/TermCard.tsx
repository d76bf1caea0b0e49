import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { Room } from '@drawing/pictures/drawing';
import type { Term } from '@worker/listings/tally';
import type { ItemKind } from '@workspace/workspace';
import { Polynomial } from '@ui/math/Typeset';
import { FigurePicture } from '../pictures/FigurePicture';
import { ConditionBadge } from '../pictures/ConditionBadge';
import { SIGN_WIDTH } from './cards';
import { shownCoefficient } from './coefficients';
import { isFocusAdrift } from '@ui/input/focus';
import styles from './Sum.module.css';

interface Props {
  readonly kind: ItemKind;
  readonly term: Term;
  readonly isFirst: boolean;
  readonly number?: number;
  readonly room: Room;
  readonly label?: ReactNode;
  readonly hasWords?: boolean;
  readonly takesFocus?: boolean;
  readonly badge?: string;
  readonly selected: boolean;
  readonly onSelect?: () => void;
}

function takeLostFocus(card: HTMLElement | null): void {
  if (isFocusAdrift()) card?.focus({ preventScroll: true });
}

/** A term with the sign before it. */
export function TermCard(props: Props) {
  const { kind, term, isFirst, room, label, hasWords, takesFocus, badge, selected, onSelect } = props;
  const { isNegative, text, rest } = shownCoefficient(term.coefficient);
  const isBracketed = text.includes(' ');
  const Card = onSelect ? 'button' : 'span';
  const leadingMinus = isFirst && isNegative;
  return (
    <>
      <span className={styles.sign} style={{ width: SIGN_WIDTH }}>
        {isFirst ? '=' : isNegative ? '−' : '+'}
      </span>
      <Card
        ref={takesFocus ? takeLostFocus : undefined}
        className={styles.card}
        title={term.words}
        data-number={props.number}
        {...(onSelect && { type: 'button', 'aria-pressed': selected, onClick: onSelect })}
      >
        <span className={styles.term}>
          {(text || rest || leadingMinus) && (
            <span className={styles.coefficient}>
              {leadingMinus && '−'}
              {isBracketed && '('}
              {text && <Polynomial text={text} />}
              {isBracketed && (rest ? ' …)' : ')')}
              {rest && <small>{rest}</small>}
            </span>
          )}
          <span className={styles.labelled}>
            <span className={clsx(styles.picture, kind === 'graph' && styles.ket)}>
              <FigurePicture kind={kind} figure={term.figure} room={room} hasBadge />
            </span>
            {label && <span className={styles.label}>{label}</span>}
          </span>
        </span>
        {hasWords && <span className={styles.words}>{term.words}</span>}
        {badge && <span className={styles.badge}>{badge}</span>}
      </Card>
      {kind === 'rule' && <ConditionBadge rule={term.figure} className={styles.guards} />}
    </>
  );
}
