import { changeLesson } from '@workspace/edits/lessonEdits';
import type { Lesson } from '@workspace/lesson';
import { editWorkspace } from '@state/workspace';
import { TextField } from '@ui/controls/TextField';
import styles from './Editor.module.css';
import { Field } from './fields';
import { HideField } from './HideField';

export function LessonSettings({ index, lesson }: { index: number; lesson: Lesson }) {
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
