import { ArrowDown, ArrowUp, Copy, Trash2, TriangleAlert } from 'lucide-react';
import { useEffect, useMemo, useRef, type MouseEvent } from 'react';
import { flushSync } from 'react-dom';
import { duplicatePage, movePage, removePage } from '@workspace/edits/lessonEdits';
import { isExercise, pageLabel, pagesOf, type Lesson, type PagePlace } from '@workspace/lesson';
import { plainWords } from '@workspace/prose/plainWords';
import type { Workspace } from '@workspace/workspace';
import { notifyOfEdit } from '@state/library';
import { undo } from '@state/history';
import { editWorkspace, useWorkspace } from '@state/workspace';
import { useMirrored } from '@state/user/settings';
import { IconButton } from '@ui/controls/Button';
import { Muted, Row } from '@ui/layout';
import styles from './Editor.module.css';
import { PageForm } from './PageForm';
import { writeAt } from '../writing';

function Summary({ text }: { text: string }) {
  const { parameters } = useWorkspace();
  const mirrored = useMirrored();
  return <Muted>{useMemo(() => plainWords(text, parameters, mirrored), [text, parameters, mirrored])}</Muted>;
}

interface Props {
  readonly lesson: Lesson;
  readonly place: PagePlace;
  readonly isOpen: boolean;
  readonly hasFault: boolean;
  /** For when the row is gone, and the focus with it. */
  readonly onRemoved: () => void;
}

/** One line of a lesson's outline, which opens into its page's form. */
export function PageRow({ lesson, place, isOpen, hasFault, onRemoved }: Props) {
  const pages = pagesOf(lesson);
  const page = pages[place.page];
  const label = pageLabel(lesson, place.page);
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isOpen) row.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);

  const canMove = (by: number) =>
    place.page + by in pages && isExercise(pages[place.page + by]) === isExercise(page);
  /** Opens a neighbouring row after an edit, and takes the focus along to the same button there. */
  const goOn = (by: number, { currentTarget }: MouseEvent, change: (workspace: Workspace) => Workspace) => {
    const [list, { ariaLabel }] = [currentTarget.closest('ol'), currentTarget];
    flushSync(() => {
      editWorkspace(change);
      writeAt(place.lesson, place.page + by);
    });
    list?.querySelector<HTMLElement>(`[aria-label="${ariaLabel}"]`)?.focus();
  };
  const move = (by: number) => (event: MouseEvent) =>
    canMove(by) && goOn(by, event, (current) => movePage(current, place, by));
  const duplicate = (event: MouseEvent) => goOn(1, event, (current) => duplicatePage(current, place));
  const remove = () => {
    editWorkspace((current) => removePage(current, place));
    writeAt(place.lesson);
    notifyOfEdit(`${label} is deleted.`, 'Undo', undo);
    onRemoved();
  };

  return (
    <li ref={row} className={styles.page} data-is-open={isOpen}>
      <Row className={styles.summary}>
        <button
          type="button"
          aria-expanded={isOpen}
          onClick={() => writeAt(place.lesson, isOpen ? undefined : place.page)}
        >
          <b>{label}</b>
          {!isOpen && <Summary text={page.text} />}
          {!isOpen && hasFault && <TriangleAlert size={15} role="img" aria-label="It has a fault" />}
        </button>
        {isOpen && (
          <>
            {/* A disabled button would drop the focus when the page reaches the end. */}
            <IconButton icon={ArrowUp} label="Move up" aria-disabled={!canMove(-1)} onClick={move(-1)} />
            <IconButton icon={ArrowDown} label="Move down" aria-disabled={!canMove(1)} onClick={move(1)} />
            <IconButton icon={Copy} label="Duplicate this page" onClick={duplicate} />
            <IconButton icon={Trash2} label="Delete this page" onClick={remove} />
          </>
        )}
      </Row>
      {isOpen && <PageForm key={place.lesson} lesson={lesson} place={place} page={page} />}
    </li>
  );
}
