import { Check, ChevronLeft, Crosshair } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { isSolved } from '@workspace/answers/keptAnswers';
import { questionFor } from '@workspace/answers/questions';
import { isExercise, pageLabel, pagesOf, type Page } from '@workspace/lesson';
import { useSheet } from '@state/work';
import { useDrafts } from '@state/drafts';
import { Button, IconButton } from '@ui/controls/Button';
import { Muted, Row } from '@ui/layout';
import { ExerciseForm } from './ExerciseForm';
import styles from './Learn.module.css';
import { hasView, setUp, turnTo } from './navigation';
import { PaperInLesson } from './PaperLink';
import { LessonText } from './text/LessonText';
import { usePointing } from './usePointing';

/** As many as fit beside “Next lesson” in the narrowest panel. */
const DOTS_BETWEEN_BUTTONS = 5;

interface Props {
  readonly index: number;
  readonly page: number | undefined;
  /** What follows the last page. */
  readonly onward: { readonly label: string; readonly go: () => void };
}

/** One lesson, a page at a time. */
export function LessonPages({ index, page, onward }: Props) {
  const [sheet, drafts] = [useSheet(), useDrafts()];
  const lesson = sheet.lessons[index];
  const pages = pagesOf(lesson);
  const number = Math.min(page ?? 0, pages.length - 1);
  const shown = pages.at(number);
  const question = questionFor(shown, sheet);
  const isTicked = (other: Page) => {
    const asked = questionFor(other, sheet);
    return asked !== undefined && isSolved(asked, drafts);
  };
  const labelOf = (n: number) => pageLabel(lesson, n);
  useEffect(() => {
    if (page === undefined) turnTo(index, 0);
  }, [index, page]);
  usePointing(shown, { opensWay: true });
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    body.current?.scrollTo({ top: 0 });
  }, [number]);

  return (
    <>
      <div ref={body} className={styles.body} tabIndex={0}>
        <h2>{lesson.title}</h2>
        {lesson.paper && (
          <Muted className={styles.paper}>
            In <PaperInLesson />: {lesson.paper}
          </Muted>
        )}
        <div className={styles.text} aria-live="polite">
          <h3>{labelOf(number)}</h3>
          {shown && <LessonText text={shown.text} sheet={sheet} />}
        </div>
        {question && <ExerciseForm key={number} question={question} />}
        {shown && hasView(shown) && (
          <Button look="quiet" icon={Crosshair} className={styles.again} onClick={() => setUp(shown)}>
            Set the view up again
          </Button>
        )}
      </div>
      <Row className={styles.footer} data-has-many-pages={pages.length > DOTS_BETWEEN_BUTTONS}>
        <IconButton
          look="plain"
          icon={ChevronLeft}
          label="Previous page"
          disabled={number <= 0}
          onClick={() => turnTo(index, number - 1)}
        />
        <div className={styles.dots}>
          {pages.map((other, n) => (
            <button
              key={n}
              type="button"
              aria-label={labelOf(n)}
              title={labelOf(n)}
              aria-current={n === number && 'step'}
              data-is-exercise={isExercise(other)}
              onClick={() => turnTo(index, n)}
            >
              {isExercise(other) && (isTicked(other) ? <Check size={12} aria-hidden /> : '?')}
            </button>
          ))}
        </div>
        {number < pages.length - 1 ? (
          <Button onClick={() => turnTo(index, number + 1)}>Next</Button>
        ) : (
          <Button onClick={onward.go}>{onward.label}</Button>
        )}
      </Row>
    </>
  );
}
