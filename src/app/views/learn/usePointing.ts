import { useEffect } from 'react';
import type { Page } from '../../../workspace/lessons/lesson';
import { isShown } from '../../ui/focus';

const CONTROLS = 'header button, main :is(button, [aria-label])';

const controls = () => [...document.querySelectorAll<HTMLElement>(CONTROLS)];
const nameOf = (control: HTMLElement) => (control.getAttribute('aria-label') ?? control.textContent).trim();

/** A longer name describes a picture, and changes with it. */
const LONGEST_NAME = 40;

/** What a page could point at on screen now, those of the view first. */
export function controlNames(): string[] {
  const shown = controls().filter(isShown);
  const names = [...shown.filter((control) => control.closest('main')), ...shown].map(nameOf);
  return [...new Set(names)].filter((name) => name !== '' && name.length <= LONGEST_NAME);
}

/** Rings the control that a page points at by its accessible name, and keeps it in view until the user takes over. */
export function usePointing(page: Page | undefined): void {
  useEffect(() => {
    const name = page?.point;
    if (!name) return;
    let ringed: HTMLElement | null | undefined;
    const untouched = new AbortController();
    for (const type of ['pointerdown', 'keydown', 'wheel'])
      addEventListener(type, () => untouched.abort(), { capture: true, signal: untouched.signal });
    const ring = () => {
      const found = controls().find((control) => nameOf(control) === name);
      // A select lies unseen over its face, and a list is clipped by its scroller.
      const shown = found?.matches('select, ul, textarea') ? found.parentElement : found;
      // Results arrive one by one, and push it away.
      if (!untouched.signal.aborted) shown?.scrollIntoView({ block: 'nearest' });
      if (shown === ringed) return;
      ringed?.removeAttribute('data-pointed-at');
      shown?.setAttribute('data-pointed-at', '');
      ringed = shown;
    };
    const observer = new MutationObserver(ring);
    observer.observe(document.body, { childList: true, subtree: true });
    ring();
    return () => {
      observer.disconnect();
      untouched.abort();
      ringed?.removeAttribute('data-pointed-at');
    };
  }, [page]);
}
