import { Plus } from 'lucide-react';
import { addLine } from '@workspace/edits/workspaceEdits';
import { isDefinedIn } from '@workspace/figure/figure';
import { actingRulesOf, hostsOf } from '@workspace/workspace';
import { newItem } from '@state/library';
import { editWorkspace, useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { EmptyState } from '@ui/layout';

/** First lines for an empty notebook, in the workspace's own names. */
export function SuggestedLines() {
  const workspace = useWorkspace();
  const rules = actingRulesOf(workspace).filter(({ figure }) => isDefinedIn(workspace, figure));
  const [a, b = a] = rules.map(({ name }) => name);
  const graph = hostsOf(workspace).at(0)?.name;
  const lines = [
    ...(rules.length > 0 ? [`${a} * ${b}`, `[${a}, ${b}]`] : []),
    ...(rules.length > 0 && graph ? [`${a} |${graph}>`] : []),
    ...(graph ? [`obs(${graph})^2`] : []),
  ];
  return (
    <EmptyState
      title="Calculate with your rules"
      text={`Each line's value is a sum of pictures. ${lines.length > 0 ? 'Type one above, or try one of these.' : 'Draw a rule first.'}`}
    >
      {lines.map((line) => (
        <Button key={line} onClick={() => editWorkspace((current) => addLine(current, line))}>
          <code>{line}</code>
        </Button>
      ))}
      {lines.length === 0 && (
        <Button look="primary" icon={Plus} onClick={() => newItem('rule')}>
          Draw a rule
        </Button>
      )}
    </EmptyState>
  );
}
