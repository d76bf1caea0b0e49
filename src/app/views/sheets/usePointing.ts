import { useEffect } from 'react';
import type { Page } from '@workspace/lesson';
import { idOf, idsBehind, openWay } from '@ui/controlIds';
import { isShown } from '@ui/input/focus';

const CONTROLS = 'header button, main :is(button, summary, [aria-label]), [data-control]';
/** A browser lays these out when it is asked where they are. */
const FOLDED = 'details:not([open]) > :not(summary)';

const shownControls = () =>
  [...document.querySelectorAll<HTMLElement>(CONTROLS)].filter(
    (control) => isShown(control) && !control.closest(FOLDED),
  );

/** A longer name describes a picture, and changes with it. */
const LONGEST_ID = 40;

/** What a page could point at, on screen now or one click away, those of the view first. */
export function controlIds(): string[] {
  const shown = shownControls();
  const ids = [...shown.filter((control) => control.closest('main')), ...shown].flatMap((control) => [
    idOf(control),
    ...idsBehind(control),
  ]);
  return [...new Set(ids)].filter((id) => id !== '' && id.length <= LONGEST_ID);
}

/**
 * Rings the control that a page points at, or else the button that leads to it. Until the user takes over, it keeps
 * the ring in view and, if it `opensWay`, presses that button.
 */
export function usePointing(page: Page | undefined, { opensWay }: { opensWay: boolean }): void {
  useEffect(() => {
    const id = page?.point;
    if (!id) return;
    let ringed: HTMLElement | null | undefined;
    const untouched = new AbortController();
    for (const type of ['pointerdown', 'keydown', 'wheel'])
      addEventListener(type, ({ isTrusted }) => isTrusted && untouched.abort(), {
        capture: true,
        signal: untouched.signal,
      });
    const ring = () => {
      const controls = shownControls();
      const target = controls.find((control) => idOf(control) === id);
      const found = target ?? controls.find((control) => idsBehind(control).includes(id));
      // A select lies unseen over its face, and a list is clipped by its scroller.
      const shown = found?.matches('select, ul, textarea') ? found.parentElement : found;
      // Results arrive one by one, and push it away.
      if (!untouched.signal.aborted) shown?.scrollIntoView({ block: 'nearest' });
      if (shown === ringed) return;
      ringed?.removeAttribute('data-pointed-at');
      shown?.setAttribute('data-pointed-at', '');
      ringed = shown;
      if (opensWay && found && !target && !untouched.signal.aborted) openWay(found);
    };
    const observer = new MutationObserver(ring);
    observer.observe(document.body, { childList: true, subtree: true, attributeFilter: ['hidden', 'open'] });
    ring();
    return () => {
      observer.disconnect();
      untouched.abort();
      ringed?.removeAttribute('data-pointed-at');
    };
  }, [page, opensWay]);
}
