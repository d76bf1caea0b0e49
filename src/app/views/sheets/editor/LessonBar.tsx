import { Ellipsis } from 'lucide-react';
import { COURSE } from '@content/course/course';
import { Refusal } from '@engine/refusal';
import { changeLesson, lessonAt, moveLesson, removeLesson } from '@workspace/edits/lessonEdits';
import { notifyOfEdit } from '@state/library';
import { undo } from '@state/history';
import { editWorkspace, useWorkspace } from '@state/workspace';
import { Button, IconButton } from '@ui/controls/Button';
import { Row } from '@ui/layout';
import { Menu, MenuGroup, MenuItem } from '@ui/controls/Menu';
import { TextField } from '@ui/controls/TextField';
import styles from './Editor.module.css';
import { copyFromCourse, writeAt } from '../writing';

export const CourseItems = () =>
  COURSE.map(({ lessons: [{ title }] }, index) => (
    <MenuItem key={title} onSelect={() => copyFromCourse(index)}>
      {title}
    </MenuItem>
  ));

/** The sheet's lessons, and the title of the one that is open. */
export function LessonBar({ index }: { index: number }) {
  const workspace = useWorkspace();
  const { lessons } = workspace;
  const lesson = lessonAt(workspace, index);

  const retitle = (title: string) => {
    if (title === '') throw new Refusal('A lesson needs a title.');
    if (lessons.some((other) => other.title === title)) throw new Refusal('Another lesson has this title.');
    editWorkspace((sheet) => changeLesson(sheet, index, { title }));
  };
  const add = () => {
    editWorkspace((sheet) => changeLesson(sheet, lessons.length, {}));
    writeAt(lessons.length);
  };
  const move = (by: number) => {
    editWorkspace((sheet) => moveLesson(sheet, index, by));
    writeAt(index + by);
  };
  const remove = () => {
    editWorkspace((sheet) => removeLesson(sheet, index));
    writeAt(Math.max(0, index - 1));
    notifyOfEdit(`“${lesson.title}” is deleted.`, 'Undo', undo);
  };

  return (
    <>
      {lessons.length > 1 && (
        <div role="group" aria-label="Lessons" className={styles.lessons}>
          {lessons.map(({ title }, n) => (
            <Button key={n} aria-pressed={n === index} onClick={() => writeAt(n)}>
              <span>{title}</span>
            </Button>
          ))}
        </div>
      )}
      <Row>
        <TextField
          key={index}
          aria-label="Lesson title"
          className={styles.title}
          value={lesson.title}
          onCommit={retitle}
        />
        <Menu trigger={<IconButton look="plain" icon={Ellipsis} label="Add, move or delete a lesson" />}>
          {lessons.length > 0 && (
            <MenuGroup label="Lessons">
              <MenuItem onSelect={add}>Add a lesson</MenuItem>
              {index > 0 && <MenuItem onSelect={() => move(-1)}>Move this one earlier</MenuItem>}
              {index < lessons.length - 1 && (
                <MenuItem onSelect={() => move(1)}>Move this one later</MenuItem>
              )}
              <MenuItem onSelect={remove}>Delete this lesson</MenuItem>
            </MenuGroup>
          )}
          <MenuGroup label="Copy from the course">
            <CourseItems />
          </MenuGroup>
        </Menu>
      </Row>
    </>
  );
}
