import { ChevronsDown, ChevronsUp, List, PencilLine, X } from 'lucide-react';
import { useState } from 'react';
import { COURSE } from '@content/course/course';
import { isEmbedded } from '@state/address';
import { useSaving } from '@state/storage/autosave';
import { useView } from '@state/view';
import { toggleLearning } from '@state/lessonPage';
import { useWorkspace } from '@state/workspace';
import { Button, IconButton } from '@ui/controls/Button';
import { Row, Spacer } from '@ui/layout';
import { onDemand } from '@ui/panes/onDemand';
import { useStateFor } from '@ui/useStateFor';
import { startWriting } from './writing';
import { EarlierAnswers } from './answers/EarlierAnswers';
import { HandInButton } from './answers/HandIn';
import { StartAfresh } from './answers/StartAfresh';
import { Contents } from './Contents';
import styles from './Learn.module.css';
import { LessonPages } from './LessonPages';
import { courseIndexOf, openLesson, turnTo } from './navigation';

const showContents = () => useView.setState({ learn: {} });

const SheetEditor = onDemand(async () => (await import('./editor/SheetEditor')).SheetEditor);

/** The panel beside the views. */
export function Learn() {
  const { forStudents } = useWorkspace();
  const isWriting = useView((view) => view.learn?.isWriting) && !isEmbedded && !forStudents;
  const [isAuthor, setIsAuthor] = useStateFor<true>(useSaving((saving) => saving.id));
  if (isWriting && !isAuthor) setIsAuthor(true);
  return isWriting ? <SheetEditor /> : <Lessons isAuthor={isAuthor} />;
}

/** A lesson, or the list of them. An author who tries their sheet has a way back to the editor. */
function Lessons({ isAuthor }: { isAuthor?: boolean }) {
  const { lesson, page } = useView((view) => view.learn) ?? {};
  const { lessons } = useWorkspace();
  const id = useSaving((saving) => saving.id);
  const place = courseIndexOf(id);
  const isOpen = lesson !== undefined && lesson < lessons.length;

  // Below the views, the panel can give its room to them.
  const [isFolded, setIsFolded] = useState(false);

  const hasNext = place >= 0 ? place + 1 < COURSE.length : isOpen && lesson + 1 < lessons.length;
  const next = () => (place >= 0 ? void openLesson(place + 1) : turnTo((lesson ?? 0) + 1, 0));

  return (
    <div className={styles.panel} data-is-folded={isOpen && isFolded} data-is-lesson={isOpen}>
      <Row className={styles.heading}>
        {isOpen ? (
          <Button look="quiet" icon={List} onClick={showContents}>
            All lessons
          </Button>
        ) : (
          <h2>Learn</h2>
        )}
        <Spacer />
        {isOpen && (
          <Button
            look="quiet"
            icon={isFolded ? ChevronsUp : ChevronsDown}
            className={styles.fold}
            onClick={() => setIsFolded(!isFolded)}
          >
            {isFolded ? 'Show the text' : 'Hide the text'}
          </Button>
        )}
        {(isOpen || place < 0) && <HandInButton />}
        {isOpen && isAuthor && (
          <IconButton icon={PencilLine} label="Back to writing" onClick={startWriting} />
        )}
        {isOpen && <StartAfresh />}
        {!isEmbedded && <IconButton icon={X} label="Close Learn" onClick={toggleLearning} />}
      </Row>
      {isOpen && place < 0 && <EarlierAnswers />}
      {isOpen ? (
        <LessonPages
          key={`${id} ${lesson}`}
          index={lesson}
          page={page}
          onward={hasNext ? { label: 'Next lesson', go: next } : { label: 'Finish', go: showContents }}
        />
      ) : (
        <Contents isInCourse={place >= 0} />
      )}
    </div>
  );
}
