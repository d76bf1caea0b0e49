import { List, Play, Plus, Printer, X } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { changeLesson, insertPage, lessonAt } from '@workspace/edits/lessonEdits';
import { findingsInLesson, findingsInPage, together } from '@workspace/sheets/faults';
import { pagesOf, type Exercise, type Lesson, type Page } from '@workspace/lesson';
import type { Tab } from '@workspace/view';
import { Findings } from '@parts/findings/Findings';
import { useLatexFaults } from '@parts/latex/useLatexFaults';
import { useSheetReviews } from '@state/jobs/useReviews';
import { showDialog } from '@state/user/visit';
import { useView } from '@state/view';
import { toggleLearning } from '@state/lessonPage';
import { editWorkspace, useWorkspace } from '@state/workspace';
import { Button, IconButton } from '@ui/controls/Button';
import { EmptyState, Row, Spacer } from '@ui/layout';
import { Menu } from '@ui/controls/Menu';
import learnStyles from '../Learn.module.css';
import { turnTo } from '../navigation';
import styles from './Editor.module.css';
import { newExercise } from './exercises';
import type { Kind } from './forms';
import { CourseItems, LessonBar } from './LessonBar';
import { TextField } from '@ui/controls/TextField';
import { Field } from './fields';
import { HideField } from './HideField';
import { PageRow } from './PageRow';
import { currentPicks, currentShow } from './picks';
import { writeAt } from '../writing';

/** A new exercise asks what the open tab answers. */
const KIND_FOR: Partial<Record<Tab, Kind>> = { Apply: 'result', Compose: 'terms', Algebra: 'terms' };

/** The open workspace's lessons, written beside the views that they use. */
export function SheetEditor() {
  const workspace = useWorkspace();
  const learn = useView((view) => view.learn);
  // Undo may take a lesson or a page from under the editor.
  const index = Math.max(0, Math.min(learn?.lesson ?? 0, workspace.lessons.length - 1));
  const lesson = lessonAt(workspace, index);
  const pages = pagesOf(lesson);
  const open = learn?.page !== undefined && learn.page < pages.length ? learn.page : undefined;
  const { reviewOf } = useSheetReviews();
  const latexFaults = useLatexFaults(pages);
  const hasFault = (page: Page | Exercise) =>
    together(findingsInPage(page, lesson, workspace), latexFaults(page), reviewOf(page)?.findings).some(
      ({ kind }) => kind === 'fault',
    );

  const body = useRef<HTMLDivElement>(null);
  const focusBody = () => body.current?.focus({ preventScroll: true });
  useEffect(focusBody, []);

  const add = (page: Page | Exercise, number: number) => {
    flushSync(() => {
      editWorkspace((sheet) => insertPage(sheet, { lesson: index, page: number }, page));
      writeAt(index, number);
    });
    body.current?.querySelector<HTMLElement>('select, textarea')?.focus();
  };
  const addStep = () => add({ text: '', show: currentShow() }, lesson.steps?.length ?? 0);
  const addExercise = () => {
    const kind = KIND_FOR[useView.getState().tab] ?? 'count';
    add(newExercise(kind, currentPicks(), workspace.semantics), pages.length);
  };

  return (
    <div className={learnStyles.panel} data-is-writing>
      <Row className={learnStyles.heading}>
        <IconButton icon={List} label="All lessons" onClick={() => useView.setState({ learn: {} })} />
        <h2 className={styles.name}>Your sheet</h2>
        <Spacer />
        <Button
          look="quiet"
          icon={Play}
          disabled={pages.length === 0}
          onClick={() => turnTo(index, open ?? 0)}
        >
          Try it
        </Button>
        <Button look="quiet" icon={Printer} disabled={pages.length === 0} onClick={() => showDialog('Print')}>
          Print
        </Button>
        <IconButton icon={X} label="Close Learn" onClick={toggleLearning} />
      </Row>
      <div ref={body} className={styles.body} tabIndex={-1}>
        <LessonBar index={index} />
        {pages.length === 0 ? (
          <EmptyState
            title="Nothing here yet"
            text="A step explains, and opens a view. An exercise asks, and the engine works its answer out. Both use the rules and graphs of this workspace, and Share gives the link for your students."
          >
            <Menu trigger="Copy a lesson of the course" align="start">
              <CourseItems />
            </Menu>
          </EmptyState>
        ) : (
          <>
            <Findings findings={findingsInLesson(lesson, workspace)} />
            <ol aria-label="Pages" className={styles.pages}>
              {pages.map((page, n) => (
                <PageRow
                  key={n}
                  lesson={lesson}
                  place={{ lesson: index, page: n }}
                  isOpen={n === open}
                  hasFault={hasFault(page)}
                  onRemoved={focusBody}
                />
              ))}
            </ol>
            <LessonSettings index={index} lesson={lesson} />
          </>
        )}
      </div>
      <Row className={styles.footer}>
        <Button icon={Plus} onClick={addStep}>
          Add a step
        </Button>
        <Button look="primary" icon={Plus} onClick={addExercise}>
          Add an exercise
        </Button>
      </Row>
    </div>
  );
}

function LessonSettings({ index, lesson }: { index: number; lesson: Lesson }) {
  const change = (keys: Partial<Lesson>) => editWorkspace((sheet) => changeLesson(sheet, index, keys));
  return (
    <details className={styles.more}>
      <summary>For the whole lesson</summary>
      <div>
        <Field label="In the paper">
          <TextField
            aria-label="In the paper"
            className={styles.paper}
            placeholder="The part that it follows, such as section 4"
            value={lesson.paper ?? ''}
            onCommit={(paper) => change({ paper: paper || undefined })}
          />
        </Field>
        <HideField hide={lesson.hide} onChange={(hide) => change({ hide })} />
      </div>
    </details>
  );
}
