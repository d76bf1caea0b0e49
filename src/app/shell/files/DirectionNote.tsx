import { useMemo } from 'react';
import { directionOnAdding } from '@workspace/edits/addWorkspace';
import type { Import } from '@workspace/import/importFile';
import { repeatedBackwards } from '@workspace/import/table/bothWays';
import { counted } from '@workspace/text/words';
import { itemsOf, type Workspace } from '@workspace/workspace';
import { Muted } from '@ui/layout';

/** Says whose direction gives way if a file is added, and what that doubles. */
export function DirectionNote({ open, reading: { workspace, table } }: { open: Workspace; reading: Import }) {
  const directed = directionOnAdding(open, workspace);
  const doubled = useMemo(() => {
    const graphs = workspace.directed && !directed ? itemsOf(workspace, 'graph') : [];
    return graphs.reduce((sum, { figure }) => sum + repeatedBackwards(figure.edges).size, 0);
  }, [workspace, directed]);
  if (workspace.directed === open.directed) return null;
  const word = directed ? 'directed' : 'undirected';
  if (directed !== open.directed) return <Muted>If you add it, this workspace becomes {word}.</Muted>;
  return (
    <Muted>
      If you add it to this workspace, its edges become {word}.
      {doubled > 0 && ` Then ${counted(doubled, 'edge is', 'edges are')} there both ways, and so doubled.`}
      {doubled > 0 && table && ' To merge them, choose Undirected.'}
    </Muted>
  );
}
