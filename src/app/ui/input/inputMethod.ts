/** What every key that an input method handles has for its code. */
const HANDLED = 229;

/** Keeps the keys that work on an input method's word, such as the Enter that confirms it, from all fields and shortcuts. */
export function leaveKeysToInputMethod(): void {
  const onKeyDown = (event: KeyboardEvent) => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Safari ends the composition before it sends that Enter
    if (event.isComposing || event.keyCode === HANDLED) event.stopPropagation();
  };
  addEventListener('keydown', onKeyDown, { capture: true });
}
