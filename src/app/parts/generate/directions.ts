import { hasEdges } from '@workspace/edits/workspaceEdits';
import { FAMILIES, type FamilyName } from '@workspace/generate/recipe';
import type { Workspace } from '@workspace/workspace';

export const DIRECTION_NOTES = {
  Undirected: 'The workspace becomes undirected, and so do the rules that you draw in it.',
  'Both ways': 'Neighbours get an edge each way, so whatever spreads can go in any direction.',
  'One way': 'Whatever spreads along edges will only follow the arrows.',
};

export type Direction = keyof typeof DIRECTION_NOTES;

/** A workspace is only made undirected while it has no edge whose meaning that would change. */
export function directionsFor(
  workspace: Workspace,
  family: FamilyName,
): { directions: Direction[]; usual: Direction } {
  if (!workspace.directed) return { directions: ['Undirected'], usual: 'Undirected' };
  const directions: Direction[] = hasEdges(workspace)
    ? ['Both ways', 'One way']
    : ['Undirected', 'Both ways', 'One way'];
  return { directions, usual: FAMILIES[family].isOriented ? 'One way' : directions[0] };
}
