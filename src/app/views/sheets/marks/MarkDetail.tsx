import { formsIn } from '@workspace/answers/forms';
import { questionLabel, type Question } from '@workspace/answers/questions';
import type { Mark, MarkedFile } from '@workspace/marking/sheetMarker';
import { verdictOf } from '@workspace/marking/verdict';
import { sheetIn } from '@workspace/copies/given';
import { capitalised } from '@workspace/text/words';
import { useWorkspace } from '@state/workspace';
import { Muted } from '@ui/layout';
import { AnswerView } from '../answers/AnswerView';
import { Givens } from '../Givens';
import { LessonText } from '../text/LessonText';
import styles from './Marks.module.css';

const ROOM = { width: 290, height: 130, radius: 9, largestRadius: 13 };

interface Props {
  readonly file: MarkedFile;
  readonly question: Question;
  readonly mark: Mark | null;
}

/** One student's answer to one exercise. The reason may quote the answer, so it is plain text. */
export function MarkDetail({ file: { student, fileName }, question, mark }: Props) {
  const { exercise } = question;
  const sheet = sheetIn(useWorkspace());
  const verdict = verdictOf(mark);
  return (
    <>
      <div>
        <h3>
          <bdi>{student}</bdi>
        </h3>
        {fileName !== student && <Muted>{fileName}</Muted>}
      </div>
      {mark && formsIn(mark.answer).length > 0 && (
        <div className={styles.given}>
          <AnswerView answer={mark.answer} exercise={exercise} room={ROOM} />
        </div>
      )}
      <p className={styles.reason} data-verdict={verdict}>
        <b>{capitalised(verdict)}.</b> {mark?.reason}
      </p>
      <h4>{questionLabel(question)}</h4>
      <LessonText text={exercise.text} sheet={sheet} />
      <Givens exercise={exercise} sheet={sheet} />
    </>
  );
}
