import { create } from 'zustand';
import type { ElementKey, Elements, Figure, Point, Selection, Side } from '@workspace/figure/figure';

export type Tool = 'select' | 'vertex' | 'edge';

/** The editor's part of the transient state. It changes with every move of the pointer, so it has a store to itself. */
interface EditorState {
  readonly tool: Tool;
  readonly selection: Selection;
  /** The canvas that was used last. A graph has only `context`. */
  readonly side: Side;
  /** The id of the pattern that is being drawn on the input; 0 for the input itself. */
  readonly pattern: number;
  /** The types that new vertices and edges get. */
  readonly drawnTypes: Readonly<Record<keyof Elements, string>>;
  /** The element under the pointer or the keyboard's cursor. */
  readonly pointed?: ElementKey;
  /** The vertex at which an edge has been started. */
  readonly edgeFrom?: string;
  /** How far the selection has been dragged, until it is dropped. */
  readonly dragged?: Point;
  /** What was copied last, with the text that the system's clipboard got for it. */
  readonly clipboard?: { readonly figure: Figure; readonly text: string };
  /** A selection from a link, which waits for the editor to appear. */
  readonly linkedSelection?: Selection;
}

export const NO_SELECTION: Selection = new Set();
export const NO_TYPES = { vertices: '', edges: '' };

export const useEditor = create<EditorState>(() => ({
  tool: 'select',
  selection: NO_SELECTION,
  side: 'context',
  pattern: 0,
  drawnTypes: NO_TYPES,
}));

/** The tool stays, and the clipboard carries elements from one workspace to another. */
export function resetEditor(): void {
  useEditor.setState(({ tool, clipboard }) => ({ ...useEditor.getInitialState(), tool, clipboard }), true);
}
