import { useRef } from 'react';
import type { Workspace } from '@workspace/workspace';
import { amending, currentWorkspace } from '@state/workspace';

/** For a field that changes the workspace with each key. All that is typed in one visit is one step to undo. */
export function useTyping(onChange: (text: string) => void) {
  const typed = useRef<Workspace>(undefined);
  return {
    onChange: (value: string) => {
      const before = currentWorkspace();
      if (typed.current === before) amending(() => onChange(value));
      else onChange(value);
      if (currentWorkspace() !== before) typed.current = currentWorkspace();
    },
    onBlur: () => {
      typed.current = undefined;
    },
  };
}
