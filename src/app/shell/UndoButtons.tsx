import { Redo2, Undo2 } from 'lucide-react';
import { redo, undo, useCanRedo, useCanUndo } from '@state/history';
import { useKeys } from '@ui/input/useKeys';
import { HeaderButton } from './HeaderButton';

const KEYS: Partial<Record<string, () => void>> = { 'Ctrl+Z': undo, 'Ctrl+Shift+Z': redo, 'Ctrl+Y': redo };

/** Undo and Redo, with their keys. */
export function UndoButtons() {
  const [canUndo, canRedo] = [useCanUndo(), useCanRedo()];
  useKeys((chord) => KEYS[chord]);
  return (
    <>
      <HeaderButton
        icon={Undo2}
        label="Undo"
        shape="icon"
        shortcut="Ctrl+Z"
        data-talk="hidden"
        data-is-needed={canUndo || canRedo}
        disabled={!canUndo}
        onClick={undo}
      />
      <HeaderButton
        icon={Redo2}
        label="Redo"
        shape="icon"
        shortcut="Ctrl+Shift+Z"
        data-talk="hidden"
        data-is-needed={canUndo || canRedo}
        disabled={!canRedo}
        onClick={redo}
      />
    </>
  );
}
