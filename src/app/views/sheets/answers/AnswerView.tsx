import { useMemo, type ReactNode } from 'react';
import type { Room } from '@drawing/pictures/drawing';
import type { Answer, AnswerForm, AnswerForms } from '@workspace/answers/answer';
import { formsIn } from '@workspace/answers/forms';
import { keptAnswer } from '@workspace/answers/resuming';
import { overlapWords } from '@workspace/answers/namedOverlap';
import type { Question } from '@workspace/answers/questions';
import type { Exercise } from '@workspace/lesson';
import { counted } from '@workspace/text/words';
import type { Workspace } from '@workspace/workspace';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { useSheet } from '@state/work';
import { useDrafts } from '@state/drafts';
import { Muted } from '@ui/layout';
import styles from './answers.module.css';

const SMALL: Room = { width: 190, height: 56, radius: 5, largestRadius: 8 };

interface Context {
  readonly exercise: Exercise;
  readonly workspace: Workspace;
  readonly room: Room;
}

const VIEWS: { readonly [Form in AnswerForm]: (content: AnswerForms[Form], context: Context) => ReactNode } =
  {
    value: (value) => <code>{value}</code>,
    graph: (figure, { room }) => <FigurePicture kind="graph" figure={figure} room={room} />,
    rule: (figure, { room }) => <FigurePicture kind="rule" figure={figure} room={room} />,
    overlap: (overlap, { exercise, workspace }) => <span>{overlapWords(overlap, exercise, workspace)}</span>,
    walk: (graphs, { room }) => (
      <span>
        {counted(graphs.length, 'step')}
        {graphs.length > 0 && (
          <>
            {' '}
            to <FigurePicture kind="graph" figure={graphs[graphs.length - 1]} room={room} />
          </>
        )}
      </span>
    ),
  };

/** An answer as it was given. */
export function AnswerView({
  answer,
  exercise,
  room = SMALL,
}: {
  answer: Answer;
  exercise: Exercise;
  room?: Room;
}) {
  const workspace = useSheet();
  const view = <Form extends AnswerForm>(form: Form, content: AnswerForms[Form] | undefined) =>
    content === undefined ? null : VIEWS[form](content, { exercise, workspace, room });
  const form = formsIn(answer).at(0);
  return form && view(form, answer[form]);
}

/** An answer that is given in another view, as it stands. */
export function KeptAnswer({ label, question }: { label: string; question: Question }) {
  const [{ directed }, drafts] = [useSheet(), useDrafts()];
  const answer = useMemo(() => keptAnswer(question, drafts, directed), [question, drafts, directed]);
  return (
    answer && (
      <span className={styles.kept}>
        <Muted>{label}:</Muted> <AnswerView answer={answer} exercise={question.exercise} />
      </span>
    )
  );
}
