import { useEffect, useEffectEvent } from 'react';

/** A key as the page writes it: `Delete`, `Shift+ArrowUp`, `Ctrl+Z`. Ctrl also stands for ⌘. */
export function chordOf({
  key,
  ctrlKey,
  metaKey,
  shiftKey,
  altKey,
}: Pick<KeyboardEvent, 'key' | `${'ctrl' | 'meta' | 'shift' | 'alt'}Key`>): string {
  const name = key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key;
  // Some keyboards need Shift for a digit.
  const shifted = shiftKey && !/^\d$/.test(key);
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shifted && 'Shift', name]
    .filter(Boolean)
    .join('+');
}

const HAS_OWN_KEYS = 'input:not([type=range]), textarea, [role=menu], [role=dialog]';
/** What a clicker sends. A drop-down list that was just used still has the focus, and must not take these. */
const CLICKER_KEYS = ['PageDown', 'PageUp', 'Escape'];

function isTaken({ target, key, defaultPrevented }: KeyboardEvent): boolean {
  if (defaultPrevented || !(target instanceof Element)) return defaultPrevented;
  return target.closest(HAS_OWN_KEYS) !== null || (target.matches('select') && !CLICKER_KEYS.includes(key));
}

/** Page-wide shortcuts, which leave fields, menus and dialogs their keys. */
export function useKeys(actionFor: (chord: string) => (() => void) | undefined): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const action = isTaken(event) ? undefined : actionFor(chordOf(event));
    if (!action) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
