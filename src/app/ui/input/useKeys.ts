import { useEffect, useEffectEvent } from 'react';

type Pressed = Pick<KeyboardEvent, 'key' | 'code' | `${'ctrl' | 'meta' | 'shift' | 'alt'}Key`>;

/** A key of another script stands for the Latin letter or the digit in its place. */
function latinKey({ key, code }: Pressed): string {
  const inItsPlace = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  return inItsPlace && /^[^\p{ASCII}\p{Script=Latin}]+$/u.test(key) ? inItsPlace : key;
}

/** A key as the page writes it: `Delete`, `Shift+ArrowUp`, `Ctrl+Z`. Ctrl also stands for ⌘. */
export function chordOf(pressed: Pressed): string {
  const { ctrlKey, metaKey, shiftKey, altKey } = pressed;
  const key = latinKey(pressed);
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

export const hasOwnKeys = (target: EventTarget | null): boolean =>
  target instanceof Element && target.closest(HAS_OWN_KEYS) !== null;

function isTaken({ target, key, defaultPrevented }: KeyboardEvent): boolean {
  if (defaultPrevented || !(target instanceof Element)) return defaultPrevented;
  return hasOwnKeys(target) || (target.matches('select') && !CLICKER_KEYS.includes(key));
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

/** The arrow keys, and those that a presenter's clicker sends. */
export function useStepKeys(back: () => void, forward: () => void): void {
  const keys: Partial<Record<string, () => void>> = {
    ArrowLeft: back,
    PageUp: back,
    ArrowRight: forward,
    PageDown: forward,
  };
  useKeys((chord) => keys[chord]);
}

/** Where each arrow key points, with y downwards. */
export const ARROW_DIRECTIONS: Partial<Record<string, { readonly x: number; readonly y: number }>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
