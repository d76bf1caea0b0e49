import { ChevronLeft, ChevronRight, CircleCheck, CircleX, PencilLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { SQUARE_KINDS, type SquareKind } from '@engine/squares/square';
import type { SquareScene } from '@worker/squares/squareScene';
import { verdictTitle } from '@workspace/squares/findings';
import { CONSTRUCTION_NAMES, type Construction, type UniversalProperty } from '@workspace/square';
import type { Trial } from '@workspace/squares/squareSolver';
import { counted } from '@workspace/text/words';
import { editSquare } from '@state/squares';
import { Button, IconButton } from '@ui/controls/Button';
import { explained } from '@ui/glossary/explained';
import { Row } from '@ui/layout';
import styles from './Square.module.css';

export function Verdict({ holds, children }: { holds: boolean; children: ReactNode }) {
  const Icon = holds ? CircleCheck : CircleX;
  return (
    <span className={styles.verdict} data-holds={holds}>
      <Icon size={17} aria-hidden />
      <span>{children}</span>
    </span>
  );
}

interface SolutionsProps {
  readonly find: Construction;
  readonly scene: SquareScene;
  /** The scene is that of an earlier drawing. */
  readonly isOutdated: boolean;
  readonly index: number;
  readonly onIndex: (index: number) => void;
}

export function Solutions({
  find,
  scene: { count = 0, whyNone, whole },
  isOutdated,
  index,
  onIndex,
}: SolutionsProps) {
  const name = CONSTRUCTION_NAMES[find];
  return (
    <Row>
      <p role="status" aria-label="Solutions" data-count={count}>
        <Verdict holds={count > 0}>
          <b>{explained(count > 1 ? counted(count, name) : `${count ? 'One' : 'No'} ${name}`)}.</b>{' '}
          {whyNone?.text}
          {count > 1 && `This is number ${index + 1}.`}
        </Verdict>
      </p>
      {count > 1 && (
        <>
          <IconButton
            look="plain"
            icon={ChevronLeft}
            label="Previous solution"
            onClick={() => onIndex((index + count - 1) % count)}
          />
          <IconButton
            look="plain"
            icon={ChevronRight}
            label="Next solution"
            onClick={() => onIndex((index + 1) % count)}
          />
        </>
      )}
      {whole && (
        <Button
          icon={PencilLine}
          title="Keep this corner as a drawing, to change it or to ask another question of the square"
          data-talk="hidden"
          disabled={isOutdated}
          onClick={() => editSquare(whole, () => whole)}
        >
          Draw it in
        </Button>
      )}
    </Row>
  );
}

interface KindsProps {
  readonly verdicts: NonNullable<SquareScene['verdicts']>;
  readonly chosen?: SquareKind;
  readonly onChoose: (kind: SquareKind) => void;
}

/** Each kind that the square is not is a button, which shows the witness. */
export function Kinds({ verdicts, chosen, onChoose }: KindsProps) {
  return (
    <>
      <ul aria-label="Kinds" className={styles.kinds}>
        {SQUARE_KINDS.map((kind) => {
          const verdict = <Verdict holds={!verdicts[kind]}>{verdictTitle(kind, !verdicts[kind])}</Verdict>;
          return (
            <li key={kind}>
              {verdicts[kind] ? (
                <button type="button" aria-pressed={kind === chosen} onClick={() => onChoose(kind)}>
                  {verdict}
                </button>
              ) : (
                verdict
              )}
            </li>
          );
        })}
      </ul>
      <p role="status" aria-label="Witness">
        {chosen && verdicts[chosen]?.text}
      </p>
    </>
  );
}

export function Mediation({
  property,
  trial: { mediating, isUnique, whyNone },
}: {
  property: UniversalProperty;
  trial: Trial;
}) {
  // The final complement promises one arrow for each choice of copies.
  const isForEachChoice = property === 'finalPullbackComplement';
  const arrow = mediating && `${mediating.from} ⇢ ${mediating.to}`;
  return (
    <p role="status" aria-label="Mediating arrow">
      <Verdict holds={arrow !== undefined && (isUnique || isForEachChoice)}>
        {arrow === undefined ? (
          <>
            <b>No mediating arrow.</b> {whyNone?.text ?? 'No morphism makes both triangles commute.'}
          </>
        ) : (
          <>
            <b>
              {isUnique
                ? `One mediating arrow, ${arrow}.`
                : `Several mediating arrows ${arrow}${isForEachChoice ? ', one for each way to send X’s pullback to A' : ''}.`}
            </b>{' '}
            Point at an element to follow {isUnique ? 'it' : 'the first'}.
          </>
        )}
      </Verdict>
    </p>
  );
}
