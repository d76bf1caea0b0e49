import { Download, Send } from 'lucide-react';
import { useCallback, useState } from 'react';
import type { Lease } from '@worker/client/lease';
import { LONGEST_NAME, writeAnswers } from '@workspace/answers/answersFile';
import { keptAnswer } from '@workspace/answers/resuming';
import { askedIn, byLesson, placeOfQuestion, questionsOf, type Question } from '@workspace/answers/questions';
import { counted } from '@workspace/text/words';
import { useSheet } from '@state/work';
import { useDraft, useDrafts } from '@state/drafts';
import { answerOf, useJob } from '@state/jobs/useJob';
import { Button } from '@ui/controls/Button';
import { Dialog } from '@ui/controls/Dialog';
import { download } from '@ui/download';
import { Muted } from '@ui/layout';
import { notify } from '@ui/notices';
import { turnTo } from '../navigation';
import styles from './answers.module.css';
import { AnswerView } from './AnswerView';

export function HandInButton() {
  const [isOpen, setIsOpen] = useState(false);
  if (questionsOf(useSheet()).length === 0) return null;
  return (
    <>
      <Button
        look="quiet"
        icon={Send}
        className={styles.opener}
        data-talk="hidden"
        onClick={() => setIsOpen(true)}
      >
        Hand in
      </Button>
      {isOpen && <HandIn onClose={() => setIsOpen(false)} />}
    </>
  );
}

/** Shows what the file will hold, and saves it. */
function HandIn({ onClose }: { onClose: () => void }) {
  const sheet = useSheet();
  const drafts = useDrafts();
  const [name, setName] = useDraft('Student');
  const questions = questionsOf(sheet);
  const answerTo = (question: Question) => keptAnswer(question, drafts, sheet.directed);
  const answers = questions.flatMap((question) => {
    const answer = answerTo(question);
    return answer ? { ...question, ...askedIn(question), answer } : [];
  });
  // No answer changes while this is open, so typing a name does not ask again.
  const [values] = useState(() => questions.map((question) => answerTo(question)?.value));
  const { parameters } = sheet;
  const unread = answerOf(
    useJob(
      useCallback(
        (lease: Lease) => lease.call((worker) => worker.unreadAnswers(values, parameters)),
        [values, parameters],
      ),
    ),
  );

  const save = () => {
    const student = name.trim();
    const { sheetId, title: sheetTitle } = sheet;
    download(
      `${sheetTitle} ${student}`,
      'answers.json',
      writeAnswers({ student, sheetId, sheetTitle, answers }),
    );
    onClose();
    notify({ kind: 'news', text: 'Your answers are saved as a file. Now send it to your lecturer.' });
  };
  const goTo = (question: Question) => {
    const { lesson, page } = placeOfQuestion(question, sheet);
    onClose();
    turnTo(lesson, page);
  };

  return (
    <Dialog title="Your answers" onClose={onClose}>
      <div className={styles.answers}>
        {byLesson(questions).map((group) => (
          <section key={group[0].lesson}>
            <h3>{group[0].lesson}</h3>
            <ol aria-label={`Answers to ${group[0].lesson}`}>
              {group.map((question) => {
                const answer = answerTo(question);
                const fault = unread?.[questions.indexOf(question)];
                return (
                  <li key={question.number}>
                    <Button look="quiet" title="Go to this exercise" onClick={() => goTo(question)}>
                      Exercise {question.number}
                    </Button>
                    {answer ? (
                      <AnswerView answer={answer} exercise={question.exercise} />
                    ) : (
                      <span className={styles.open}>not answered</span>
                    )}
                    {fault && (
                      <p role="alert" className={styles.unread}>
                        {fault}
                      </p>
                    )}
                  </li>
                );
              })}
            </ol>
          </section>
        ))}
      </div>
      <form
        className={styles.handIn}
        onSubmit={(event) => {
          event.preventDefault();
          save();
        }}
      >
        <Muted>
          You have answered {answers.length} of {counted(questions.length, 'exercise')}. Handing in saves a
          small file, which you then send to your lecturer.
        </Muted>
        <input
          aria-label="Your name"
          placeholder="Your name (optional)"
          autoComplete="name"
          autoFocus
          maxLength={LONGEST_NAME}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <Button type="submit" look="primary" icon={Download}>
          Hand in
        </Button>
      </form>
    </Dialog>
  );
}
