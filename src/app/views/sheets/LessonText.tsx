import type { ReactNode } from 'react';
import { OBJECT_IN_TEXT, objectNamedBy } from '@workspace/text/objectNames';
import { useMirrored } from '@state/user/settings';
import { useWorkspace } from '@state/workspace';
import { explained } from '@ui/glossary/explained';
import { ObjectName } from '@ui/math/ObjectName';
import { parsed } from '@workspace/text/formula';
import { Typeset } from '@ui/math/Typeset';
import styles from './Learn.module.css';
import { PaperInLesson } from './PaperLink';

const MARKED = new RegExp(
  `(${/\$[^$]+\$|`[^`]+`|\*\*[^*]+\*\*|\b[Tt]he paper\b/.source}|${OBJECT_IN_TEXT.source})`,
);

/**
 * Paragraphs of plain text, in which `$…$` is a typeset expression, backticks mark what to type, `**` a control, and
 * `[[…]]` an object of the diagrams, or the direction in which rules are drawn.
 */
export function LessonText({ text }: { text: string }) {
  const { parameters } = useWorkspace();
  const mirrored = useMirrored();
  const marked = (piece: string, index: number): ReactNode => {
    if (index % 2 === 0) return piece;
    if (/^the paper$/i.test(piece)) return <PaperInLesson key={index}>{piece}</PaperInLesson>;
    if (piece === '[[direction]]') return mirrored ? 'from left to right' : 'from right to left';
    const object = objectNamedBy(piece, mirrored);
    if (object) return <ObjectName key={index} name={object} />;
    if (piece.startsWith('**')) return <strong key={index}>{piece.slice(2, -2)}</strong>;
    const inner = piece.slice(1, -1);
    const expression = piece.startsWith('$') && parsed(inner);
    if (!expression)
      return (
        <code key={index} dir="ltr">
          {inner}
        </code>
      );
    return (
      <span key={index} dir="ltr" className={styles.formula}>
        <Typeset expression={expression} isNumber={(name) => parameters.has(name)} />
      </span>
    );
  };
  const seen = new Set<number>();
  return text.split(/\n\s*\n/).map((paragraph, index) => (
    <p key={index} dir="auto">
      {explained(paragraph.split(MARKED).map(marked), seen)}
    </p>
  ));
}
