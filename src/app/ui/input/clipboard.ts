// Safari copies only while it handles the user's click or key, so no `await` may come before a call of these.
// Each returns whether it was copied.

export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain HTTP has no `navigator.clipboard`, and so comes here at once.
    return copyAtOnce(text);
  }
}

/** Starts the copy now, of a text that is still being made. */
export async function copyWhenReady(text: Promise<string>): Promise<boolean> {
  const blob = text.then((ready) => new Blob([ready], { type: 'text/plain' }));
  // A text that cannot be made is for the caller to report.
  blob.catch(() => undefined);
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
    return true;
  } catch {
    return text.then(copyText, () => false);
  }
}

/** The same for a picture. PNG is the only kind that every browser takes, and only on HTTPS or localhost. */
export async function copyPngWhenReady(png: Promise<Blob>): Promise<boolean> {
  png.catch(() => undefined);
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
    return true;
  } catch {
    return false;
  }
}

/** It needs no permission, and is done before the next key. */
export function copyAtOnce(text: string): boolean {
  const focused = document.activeElement;
  const field = Object.assign(document.createElement('textarea'), {
    value: text,
    readOnly: true,
    wrap: 'off',
  });
  Object.assign(field.style, { position: 'fixed', top: '0', opacity: '0' });
  // An open dialog lets nothing outside it take the focus.
  (focused?.closest('[role=dialog]') ?? document.body).append(field);
  field.focus();
  field.setSelectionRange(0, text.length);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- plain HTTP has no other way
  const isCopied = document.execCommand('copy');
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  field.remove();
  return isCopied;
}
