import { extract, paste } from '@workspace/edits/copying';
import { elementsOf, mapElements } from '@workspace/figure/figure';
import { overlaid } from '@workspace/figure/patterns';
import { workspaceJson } from '@workspace/file/write';
import { justItem } from '@workspace/workspace';
import { useEditor } from '@state/transient/editor';
import { chosenItem } from '@state/chosen';
import { currentWorkspace } from '@state/workspace';
import { copyAtOnce } from '@ui/input/clipboard';
import { hasOwnKeys } from '@ui/input/useKeys';
import { camera, commit, drawnRole, editedFigure, idStyle, isEditingRule, select } from '../editing';

/** The system's clipboard gets the piece as a file, which tells a later paste whether it is still the last thing copied. */
export function copySelection(): void {
  const item = chosenItem('editing');
  if (!item) return;
  const { key, kind, name } = item;
  const figure = extract(editedFigure(), useEditor.getState().selection);
  const text = JSON.stringify(workspaceJson(justItem(currentWorkspace(), { key, kind, name, figure })));
  useEditor.setState({ clipboard: { figure, text } });
  copyAtOnce(text);
}

/** Pasting is drawing, so the copy takes the fate of the canvas, unless it is a piece of a rule with several. */
export function pasteClipboard(): void {
  const clipboard = useEditor.getState().clipboard?.figure;
  if (!clipboard) return;
  const role = drawnRole();
  const isMixed = new Set(elementsOf(clipboard).map((element) => element.fate)).size > 1;
  const keepsRetyping = isEditingRule() && role.fate === 'keep';
  const drawn = mapElements(overlaid(clipboard), (element) => ({
    ...element,
    retype: keepsRetyping ? element.retype : undefined,
  }));
  const [figure, keys] =
    isMixed && isEditingRule()
      ? paste(editedFigure(), clipboard, idStyle())
      : paste(editedFigure(), drawn, idStyle(), role);
  commit(figure);
  select(keys);
  camera.fit(figure);
}

/** Takes the paste of what the editor has copied, and leaves any other to the page. Returns a function that stops. */
export function listenForPaste(): () => void {
  const onPaste = (event: ClipboardEvent) => {
    const isOwn = event.clipboardData?.getData('text/plain') === useEditor.getState().clipboard?.text;
    if (!isOwn || hasOwnKeys(event.target)) return;
    event.stopPropagation();
    pasteClipboard();
  };
  addEventListener('paste', onPaste, { capture: true });
  return () => removeEventListener('paste', onPaste, { capture: true });
}
