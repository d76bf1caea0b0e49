import { memo } from 'react';
import type { ClassMarks } from '@workspace/marking/classMarks';
import { counted } from '@workspace/text/words';
import styles from './Marks.module.css';

// A large class has thousands of notes, which are not drawn again for each mark that is chosen.

export const Unread = memo(function Unread({ unread }: Pick<ClassMarks, 'unread'>) {
  if (unread.length === 0) return null;
  return (
    <div role="alert" className={styles.unread}>
      <b>{counted(unread.length, 'file')} could not be read</b>
      <FileNotes notes={unread.map(({ fileName, fault }) => [fileName, fault])} />
    </div>
  );
});

export const Warnings = memo(function Warnings({ marked }: Pick<ClassMarks, 'marked'>) {
  const doubtful = marked.filter(({ warnings }) => warnings.length > 0);
  if (doubtful.length === 0) return null;
  return (
    <div role="status" aria-label="Warnings" className={styles.warnings}>
      <b>{counted(doubtful.length, 'file needs', 'files need')} a look</b>
      <FileNotes
        notes={doubtful.flatMap(({ fileName, warnings }) => warnings.map((text) => [fileName, text]))}
      />
    </div>
  );
});

const FileNotes = ({ notes }: { notes: readonly (readonly [fileName: string, text: string])[] }) => (
  <ul tabIndex={0}>
    {notes.map(([fileName, text], index) => (
      <li key={index}>
        <bdi>{fileName}</bdi>: {text}
      </li>
    ))}
  </ul>
);
