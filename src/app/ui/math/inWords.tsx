import type { ReactNode } from 'react';
import type { Sentence } from '@workspace/text/sentence';
import styles from './inWords.module.css';
import { MathName } from './Math';
import { RoleName } from './ObjectName';

/** A sentence, typeset. What it says of some elements has the colour of their highlight. */
export const inWords = (sentence: Sentence): ReactNode =>
  sentence.map((part, index) => {
    if (typeof part === 'string') return part;
    if ('name' in part) return <MathName key={index} name={part.name} />;
    if ('object' in part) return <RoleName key={index} role={part.object} />;
    return (
      <span key={index} className={styles.mention} data-mention={part.highlight}>
        {part.words}
      </span>
    );
  });
