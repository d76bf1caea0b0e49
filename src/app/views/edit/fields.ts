import { useEditor } from '@state/transient/editor';

// The inspector's fields and the canvases hand the focus to each other.

export const fieldId = (field: 'name' | 'type'): string => `element-${field}`;
export const canvasId = (side: string): string => `canvas-${side}`;

export function focusField(field: 'name' | 'type'): void {
  // The field may appear only with the selection that was just made.
  requestAnimationFrame(() => document.getElementById(fieldId(field))?.focus());
}

/** A field that is finished by a key gives the focus back. */
export function backToCanvas(how: 'key' | 'blur'): void {
  if (how === 'key') document.getElementById(canvasId(useEditor.getState().side))?.focus();
}
