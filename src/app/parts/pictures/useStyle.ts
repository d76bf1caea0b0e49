import { useMemo } from 'react';
import type { Viewing } from '@drawing/pictures/figurePicture';
import { styleOf, type Style } from '@drawing/pictures/style';
import type { Workspace } from '@workspace/workspace';
import { useMirrored, useSettings } from '@state/user/settings';
import { useWorkspaceStore } from '@state/workspace';

let last: { workspace: Workspace; style: Style; text: string } | undefined;

/** The same object for as long as the style is the same, so that an edit does not redraw every picture. */
function stableStyleOf(workspace: Workspace): Style {
  if (last?.workspace === workspace) return last.style;
  const style = styleOf(workspace);
  const text = JSON.stringify({ ...style, colours: [...style.colours] });
  last = { workspace, text, style: last?.text === text ? last.style : style };
  return last.style;
}

export function useStyle(): Style {
  const style = useWorkspaceStore(({ workspace }) => stableStyleOf(workspace));
  const patternsApart = useSettings((settings) => settings.patternsApart);
  return useMemo(() => (patternsApart ? { ...style, patternsApart } : style), [style, patternsApart]);
}

/** The style, with the direction in which rules read. */
export function useViewing(): Viewing {
  const [style, mirrored] = [useStyle(), useMirrored()];
  return useMemo(() => ({ ...style, mirrored }), [style, mirrored]);
}
