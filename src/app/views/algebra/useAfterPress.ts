import { useRef } from 'react';

const RELEASES = ['pointerup', 'pointercancel', 'mouseup'];

/**
 * A press that takes the focus from a line ends its edit, and the new result would move what is under the pointer
 * before the click. So within the element that has the handlers, `afterPress` holds an action back until then.
 */
export function useAfterPress() {
  const waiting = useRef<(() => void)[]>(undefined);
  const onPress = () => {
    if (waiting.current) return;
    const actions: (() => void)[] = (waiting.current = []);
    const listening = new AbortController();
    const release = () => {
      listening.abort();
      waiting.current = undefined;
      // The click comes in the same task as the release.
      setTimeout(() => actions.forEach((action) => action()));
    };
    for (const type of RELEASES) addEventListener(type, release, { signal: listening.signal, capture: true });
  };
  const afterPress = (action: () => void) => {
    if (waiting.current) waiting.current.push(action);
    else action();
  };
  // After a touch, the focus moves only with the mouse events that follow it.
  return { afterPress, handlers: { onPointerDownCapture: onPress, onMouseDownCapture: onPress } };
}
