import { useMemo } from 'react';
import type { Selection } from '@workspace/figure/figure';
import { isSought } from '@workspace/sought';
import { misfitsIn } from '@workspace/text/misfits';
import { counted } from '@workspace/text/words';
import { useChosen } from '@state/chosen';
import { useEditor } from '@state/transient/editor';
import { useTheory, useWorkspace } from '@state/workspace';

/** What does not fit the type graph in the item that is being edited, with the reason for a selected element or else the first. */
export function useMisfits(): { marked: Selection; reason?: string } {
  const [item, theory] = [useChosen('editing'), useTheory()];
  const selection = useEditor((editor) => editor.selection);
  const workspace = useWorkspace();
  const isMatched = item !== undefined && isSought(item, workspace);
  const misfits = useMemo(
    () => (item ? misfitsIn(item.figure, isMatched, theory) : []),
    [item, isMatched, theory],
  );
  const marked = useMemo(() => new Set(misfits.map(({ key }) => key)), [misfits]);
  const told = misfits.find(({ key }) => selection.has(key)) ?? misfits.at(0);
  const more =
    marked.size > 1 ? ` ${counted(marked.size - 1, 'more element is', 'more elements are')} marked.` : '';
  return { marked, reason: told && told.reason + more };
}
