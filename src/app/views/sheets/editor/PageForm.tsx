import type { ReactNode } from 'react';
import { resetStart, setPage } from '@workspace/edits/lessonEdits';
import { isExercise, type Exercise, type Lesson, type Page, type PagePlace } from '@workspace/lesson';
import { findingsInPage, together } from '@workspace/sheets/faults';
import type { Workspace } from '@workspace/workspace';
import { SEMANTICS_NAMES } from '@engine/theory';
import { Findings } from '@parts/findings/Findings';
import { JobStatus } from '@parts/jobs/JobStatus';
import { useLatexFaults } from '@parts/latex/useLatexFaults';
import { answerOf } from '@state/jobs/useJob';
import { useGoneTerms, useReviews } from '@state/jobs/useReviews';
import { editWorkspace, useWorkspace } from '@state/workspace';
import { Givens } from '../Givens';
import learnStyles from '../Learn.module.css';
import { SolutionView } from '../SolutionView';
import { LessonText } from '../text/LessonText';
import styles from './Editor.module.css';
import { withKeys, withKind } from './exercises';
import { ChoiceField } from './fields';
import { formOf, FORMS, type Kind } from './forms';
import { currentPicks } from './picks';
import { ViewFields } from './ViewFields';
import { WordsField } from './WordsField';

const TITLES = Object.fromEntries(Object.entries(FORMS).map(([kind, { title }]) => [kind, title])) as Record<
  Kind,
  string
>;

const MARKUP = 'Markdown, with expressions such as $A * B$ and LaTeX such as $\\frac{n}{2}$.';

interface Props<Shown> {
  readonly lesson: Lesson;
  readonly place: PagePlace;
  readonly page: Shown;
}

const replace = (place: PagePlace, page: Page | Exercise) =>
  editWorkspace((workspace) => setPage(workspace, place, page));

export function PageForm({ page, ...props }: Props<Page | Exercise>) {
  return (
    <div className={styles.form}>
      {isExercise(page) ? <ExerciseFields page={page} {...props} /> : <StepFields page={page} {...props} />}
    </div>
  );
}

function StepFields({ lesson, place, page }: Props<Page>) {
  const workspace = useWorkspace();
  const change = (keys: Partial<Page>) => replace(place, { ...page, ...keys });
  const goneTerm = useGoneTerms([page]);
  const latexFaults = useLatexFaults([page]);
  const hasText = page.text.trim() !== '';
  return (
    <>
      <WordsField label="Text" text={page.text} placeholder={MARKUP} onChange={(text) => change({ text })} />
      <ViewFields lesson={lesson} page={page} onChange={change} />
      {hasText && (
        <Findings
          findings={together(findingsInPage(page, lesson, workspace), latexFaults(page), goneTerm(page))}
        />
      )}
      {hasText && <StudentView page={page} sheet={workspace} />}
    </>
  );
}

function ExerciseFields({ lesson, place, page: exercise }: Props<Exercise>) {
  const workspace = useWorkspace();
  const job = useReviews([exercise]);
  const goneTerm = useGoneTerms([exercise]);
  const latexFaults = useLatexFaults([exercise]);
  const review = (job.status === 'starting' ? job.shown : answerOf(job))?.at(0);
  const change = (keys: Partial<Pick<Exercise, keyof Page | 'hint' | 'semantics'>>) =>
    replace(place, { ...exercise, ...keys });
  return (
    <>
      <ChoiceField
        label="Task"
        value={exercise.kind}
        options={TITLES}
        onChange={(kind) => replace(place, withKind(exercise, kind, currentPicks()))}
      />
      {formOf(exercise.kind).fields(exercise, (keys) => replace(place, withKeys(exercise, keys)))}
      <WordsField
        label="Question"
        text={exercise.text}
        placeholder={MARKUP}
        onChange={(text) => change({ text })}
      />
      <div role="status" aria-label="The engine’s answer" className={styles.review}>
        {review?.solution && <SolutionView label="Answer" solution={review.solution} />}
        <Findings
          findings={together(
            findingsInPage(exercise, lesson, workspace),
            latexFaults(exercise),
            goneTerm(exercise),
            review?.findings,
          )}
          onResetStart={() => editWorkspace((sheet) => resetStart(sheet, place))}
        />
      </div>
      <JobStatus job={job} doing="Working it out" />
      <StudentView page={exercise} sheet={workspace} />
      <details className={styles.more}>
        <summary>Hint, semantics and view</summary>
        <div>
          <WordsField
            label="Hint"
            text={exercise.hint ?? ''}
            placeholder="It follows the reason for a wrong answer."
            onChange={(hint) => change({ hint: hint || undefined })}
          />
          {exercise.hint && <Preview label="After a wrong answer" text={exercise.hint} sheet={workspace} />}
          <ChoiceField
            label="Marked in"
            value={exercise.semantics}
            options={SEMANTICS_NAMES}
            onChange={(semantics) => change({ semantics })}
          />
          <ViewFields lesson={lesson} page={exercise} onChange={change} />
        </div>
      </details>
    </>
  );
}

const StudentView = ({ page, sheet }: { page: Page | Exercise; sheet: Workspace }) => (
  <Preview label="The student sees" text={page.text} sheet={sheet}>
    {isExercise(page) && <Givens exercise={page} sheet={sheet} />}
  </Preview>
);

interface PreviewProps {
  readonly label: string;
  readonly text: string;
  readonly sheet: Workspace;
  readonly children?: ReactNode;
}

const Preview = ({ label, text, sheet, children }: PreviewProps) => (
  <section aria-label={label} className={styles.student}>
    <h3>{label}</h3>
    <div className={learnStyles.text}>
      <LessonText text={text} sheet={sheet} />
    </div>
    {children}
  </section>
);
