import type { TextRange } from '@engine/algebra/expression/syntax';
import { parsedIn, readLine } from '@workspace/notebook/notebook';
import type { Workspace } from '@workspace/workspace';
import { MathName } from '@ui/math/Math';
import { Typeset } from '@ui/math/Typeset';
import styles from '../Algebra.module.css';

/** A line at rest: typeset, or as it was typed with the place of its fault marked. */
export function LineFormula({
  workspace,
  text,
  faultAt,
  numbers,
}: {
  workspace: Workspace;
  text: string;
  faultAt?: TextRange;
  numbers: ReadonlySet<string>;
}) {
  const { name, source, note } = readLine(text);
  const expression = parsedIn(workspace, source);
  if (faultAt) {
    return (
      <span className={styles.typed}>
        {text.slice(0, faultAt.start)}
        <mark>{text.slice(faultAt.start, faultAt.end) || '\u00a0'}</mark>
        {text.slice(faultAt.end)}
      </span>
    );
  }
  if (source === '') return <span className={styles.heading}>{note}</span>;
  if (!expression) return <span className={styles.typed}>{text}</span>;
  return (
    <>
      <span className={styles.typeset}>
        {name && (
          <>
            <MathName name={name} /> :={' '}
          </>
        )}
        <Typeset expression={expression} isNumber={(other) => numbers.has(other)} />
      </span>
      <span className={styles.note}>{note}</span>
    </>
  );
}
