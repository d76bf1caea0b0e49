import { controlId } from '@workspace/controlIds';

/** Props for a control whose name is no longer its id. */
export const control = (id: string) => ({ 'data-control': id });

/** Props for the button of a menu, a fold or a panel: the ids of the controls that it brings on screen. */
export const leadsTo = (...ids: readonly string[]) => ({ 'data-leads-to': ids.join('\n') });

const nameOf = (element: HTMLElement): string =>
  (element.getAttribute('aria-label') ?? element.textContent).trim();

export const idOf = (element: HTMLElement): string => element.dataset.control ?? controlId(nameOf(element));

export const idsBehind = (element: HTMLElement): string[] => element.dataset.leadsTo?.split('\n') ?? [];

/** Does what a user would do to see the controls behind a button, unless they are out already. */
export function openWay(button: HTMLElement): void {
  if (button.matches('[aria-expanded=true], [aria-pressed=true], [aria-selected=true], [open] > summary'))
    return;
  // Menus and tabs act as a pointer goes down, and so take no notice of `click`.
  if (button.matches('[aria-haspopup=menu], [role=tab]'))
    button.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
  else button.click();
}
