import { parsedIn } from '@workspace/notebook/notebook';
import type { Span } from '@workspace/prose/spans';
import { isObjectRole, objectInWords } from '@workspace/text/objectNames';
import type { Workspace } from '@workspace/workspace';
import { Latex } from '@parts/latex/Latex';
import { useMirrored } from '@state/user/settings';
import { RoleName } from '@ui/math/ObjectName';
import { Typeset } from '@ui/math/Typeset';
import { Scrolling } from './Scrolling';
import styles from './Text.module.css';

interface Props {
  readonly span: Span;
  readonly sheet: Workspace;
}

/** A formula, some code or the name of an object, in its line or on one of its own. */
export const TextSpan = (props: Props) =>
  props.span.isBlock ? (
    <Scrolling as="span">
      <span className={props.span.kind === 'code' ? styles.listing : styles.displayed}>
        <Content {...props} />
      </span>
    </Scrolling>
  ) : (
    <Content {...props} />
  );

function Content({ span, sheet }: Props) {
  const mirrored = useMirrored();
  const { kind, content } = span;
  if (kind === 'latex') return <Latex span={span} />;
  if (kind === 'code') return <code dir="ltr">{content}</code>;
  if (kind === 'object')
    return isObjectRole(content) ? <RoleName role={content} /> : objectInWords(content, mirrored);
  const expression = kind === 'expression' && parsedIn(sheet, content);
  if (!expression) return content;
  return (
    <span dir="ltr" className={styles.formula}>
      <Typeset expression={expression} isNumber={(name) => sheet.parameters.has(name)} />
    </span>
  );
}
