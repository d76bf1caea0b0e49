import { useMemo } from 'react';
import { MISSING_CODE } from '@worker/client/missingCode';
import type { Span } from '@workspace/prose/spans';
import styles from './Latex.module.css';
import { useTypesetter } from './useTypesetter';

/** A formula in LaTeX. Its source stands for it until KaTeX has arrived, and where it is at fault. */
export function Latex({ span }: { span: Span }) {
  const { typeset, isMissing } = useTypesetter(true);
  const result = useMemo(() => typeset?.(span), [typeset, span]);
  if (result && result.fault === undefined)
    return <span dir="ltr" className={styles.latex} dangerouslySetInnerHTML={{ __html: result.html }} />;
  return (
    <code
      dir="ltr"
      className={result ? styles.faulty : styles.source}
      title={isMissing ? MISSING_CODE : result?.fault}
    >
      {span.content}
    </code>
  );
}
