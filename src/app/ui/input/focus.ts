const STAND_INS = 'button:enabled, [role=tabpanel]';

/** What has the focus only because the control that had it is gone. */
let standIn: HTMLElement | undefined;

export const isShown = (element: Element): boolean => element.getClientRects().length > 0;

/** Whether a control that knows better where the user was may take the focus. */
export const isFocusAdrift = (): boolean =>
  document.activeElement === document.body || document.activeElement === standIn;

/** When a key makes its own control go, the focus moves to the first of what stood round it, and not to the page. */
export function keepFocusNearby(): void {
  /** The control that got the last key, and then all that holds it. */
  let path: Element[] = [];
  const restore = () => {
    const holder = path.find(({ isConnected }) => isConnected);
    // Menus and dialogs stand in the body, and give the focus back by themselves.
    if (holder === path.at(0) || holder === document.body || !isFocusAdrift()) return;
    standIn = [...(holder?.querySelectorAll<HTMLElement>(STAND_INS) ?? [])].find(isShown);
    standIn?.focus({ preventScroll: true });
    path = [];
  };
  const onKeyDown = (event: KeyboardEvent) => {
    path = event.composedPath().filter((target) => target instanceof Element);
    standIn = undefined;
  };
  addEventListener('keydown', onKeyDown, { capture: true });
  addEventListener('pointerdown', () => (path = []), { capture: true });
  // Not at once, or the key that is still being handled would press the stand-in.
  const observer = new MutationObserver(() => path.at(0)?.isConnected === false && setTimeout(restore));
  observer.observe(document.body, { childList: true, subtree: true });
}
