import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { notAState } from '@engine/notDefined';
import { plainName } from '@workspace/text/names';
import type { Item } from '@workspace/workspace';
import { editItem } from '@state/library';
import { Button } from '@ui/controls/Button';
import { EmptyState } from '@ui/layout';

/** Takes the stage when the graph to rewrite has a set of types. */
export const NotAState = ({ graph, children }: { graph: Item; children?: ReactNode }) => (
  <EmptyState
    title="Rules cannot act on this graph"
    text={<span role="alert">{notAState(plainName(graph.name))}</span>}
  >
    {children}
    <Button icon={Pencil} onClick={() => editItem(graph)}>
      Edit {plainName(graph.name)}
    </Button>
  </EmptyState>
);
