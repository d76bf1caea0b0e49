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
  return (await copyBlobWhenReady('text/plain', blob)) || text.then(copyText, () => false);
}

/** PNG is the only kind of picture that every browser takes, and only on HTTPS or localhost. */
export async function copyBlobWhenReady(
  type: 'text/plain' | 'image/png',
  blob: Promise<Blob>,
): Promise<boolean> {
  // What cannot be made is for the caller to report.
  blob.catch(() => undefined);
  try {
    await navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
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
