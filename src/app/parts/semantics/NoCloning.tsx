import { noCloning } from '@engine/notDefined';
import { SEMANTICS_NAMES } from '@engine/theory';
import { plainName } from '@workspace/text/names';
import type { Item } from '@workspace/workspace';
import { setSemantics } from '@state/semantics';
import { useTheory } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { EmptyState } from '@ui/layout';
import type { ReactNode } from 'react';

/** Stands in for a view of a rule that clones, where the semantics does not define that. */
export function NoCloning({ rule, title, children }: { rule: Item; title?: string; children?: ReactNode }) {
  const { semantics } = useTheory();
  return (
    <EmptyState
      title={title ?? `${SEMANTICS_NAMES[semantics]} cannot clone`}
      text={noCloning(plainName(rule.name), semantics)}
    >
      <Button look="primary" onClick={() => setSemantics('sqpo')}>
        Switch to SqPO
      </Button>
      {children}
    </EmptyState>
  );
}
