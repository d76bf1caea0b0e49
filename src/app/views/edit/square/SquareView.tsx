import { clsx } from 'clsx';
import { Swords } from 'lucide-react';
import { answerOf } from '@state/jobs/useJob';
import {
  CONSTRUCTION_NAMES,
  CONSTRUCTIONS,
  SQUARES_NEED_DIRECTION,
  triedProperty,
  type Construction,
  type Square,
} from '@workspace/square';
import { editSquare, renameSquare } from '@state/squares';
import { editWorkspace, useDirected } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { Renamable } from '@ui/controls/Renamable';
import { Select } from '@ui/controls/Select';
import { EmptyState, Row, Spacer } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { Maximisable } from '@ui/panes/Maximisable';
import { withQuestion } from '@workspace/squares/squareEdits';
import { Description } from '../Description';
import shared from '../Edit.module.css';
import styles from './Square.module.css';
import { SquareEditor } from './SquareEditor';
import { useSolving } from './useSolving';

const QUESTIONS = [
  ...CONSTRUCTIONS.map(
    (find) =>
      [
        find,
        find === 'pushoutComplement'
          ? 'Find all pushout complements'
          : `Find the ${CONSTRUCTION_NAMES[find]}`,
      ] as const,
  ),
  ['', 'Check a whole square'] as const,
];

const RIVALS = [
  ['pushout', 'after D, against a pushout'],
  ['pullback', 'before A, against a pullback'],
  ['vanKampen', 'over D, for a van Kampen cube'],
] as const;

export function SquareView({ square }: { square: Square }) {
  if (!useDirected()) {
    return (
      <EmptyState title="This square has to wait" text={SQUARES_NEED_DIRECTION}>
        <Button
          look="primary"
          onClick={() => editWorkspace((workspace) => ({ ...workspace, directed: true }))}
        >
          Make the workspace directed
        </Button>
      </EmptyState>
    );
  }
  return <OpenSquare square={square} />;
}

function OpenSquare({ square }: { square: Square }) {
  const { name, find, description } = square;
  const property = triedProperty(square);
  const change = (keys: Partial<Square>) => editSquare(square, (now) => ({ ...now, ...keys }));
  const solving = useSolving(square);
  const ask = (question?: Construction) =>
    editSquare(square, (now) => withQuestion(now, question, answerOf(solving.job)?.whole));
  return (
    <>
      <div className={shared.head}>
        <Row className={clsx(shared.heading, styles.heading)}>
          <Renamable label="Name of the square" value={name} onRename={(to) => renameSquare(square, to)}>
            <span className={shared.title} data-talk="large">
              <MathName name={name} />
            </span>
          </Renamable>
          <Select
            isPlain
            label="Question"
            value={find ?? ''}
            options={QUESTIONS}
            onChange={(value) => ask(CONSTRUCTIONS.find((one) => one === value))}
          />
          <Spacer />
          {property && !find && (
            <Select
              isPlain
              label="Universal property"
              value={property}
              options={RIVALS}
              onChange={(value) => change({ rival: RIVALS.find(([one]) => one === value)?.[0] })}
            />
          )}
          {find !== 'pushoutComplement' && (
            <Button
              icon={Swords}
              title="Try the universal property on a corner of your own"
              aria-pressed={property !== undefined}
              onClick={() => change({ rival: property ? undefined : (find ?? 'pushout') })}
            >
              Try a rival
            </Button>
          )}
        </Row>
        <Description
          noun="square"
          description={description}
          onChange={(text) => change({ description: text.trim() || undefined })}
        />
      </div>
      <Maximisable name="the square" className={styles.pane}>
        <SquareEditor square={square} solving={solving} />
      </Maximisable>
    </>
  );
}
