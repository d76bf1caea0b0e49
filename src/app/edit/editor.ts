import { create } from 'zustand';
import {
  elementsOf,
  EMPTY_FIGURE,
  FATE_ON,
  keyOf,
  type Edge,
  type ElementKey,
  type Figure,
  type Point,
  type Selection,
  type Side,
  type Vertex,
} from '../../workspace/figure';
import { addEdge, addVertex } from '../../workspace/figureEdits';
import { LETTERS, NUMBERS, type IdStyle } from '../../workspace/ids';
import type { Item } from '../../workspace/workspace';
import { setFigure } from '../../workspace/workspaceEdits';
import { Camera } from '../canvas/Camera';
import { currentWorkspace, editWorkspace } from '../store/document';
import { itemIn, useView } from '../store/view';

export type Tool = 'select' | 'vertex' | 'edge';

/** What the editor holds besides the document. None of it is saved or undone. */
interface EditorState {
  readonly tool: Tool;
  readonly selection: Selection;
  /** The canvas that was used last. A graph has only `context`. */
  readonly side: Side;
  /** The element under the pointer or the keyboard's cursor. */
  readonly pointed?: ElementKey;
  /** The vertex at which an edge has been started. */
  readonly edgeFrom?: string;
  /** How far the selection has been dragged, until it is dropped. */
  readonly dragged?: Point;
  readonly clipboard?: Figure;
}

const NOTHING: Selection = new Set();

export const useEditor = create<EditorState>(() => ({ tool: 'select', selection: NOTHING, side: 'context' }));

export const camera = new Camera(1.15);

function editedItem(): Item | undefined {
  return itemIn(currentWorkspace(), 'editing', useView.getState().chosen.editing);
}

export const editedFigure = (): Figure => editedItem()?.figure ?? EMPTY_FIGURE;
export const isEditingRule = (): boolean => editedItem()?.kind === 'rule';
export const idStyle = (): IdStyle => (isEditingRule() ? LETTERS : NUMBERS);

export function commit(figure: Figure): void {
  const item = editedItem();
  if (item) editWorkspace((workspace) => setFigure(workspace, item.key, figure));
}

/** Applies an edit to the selection. */
export function editSelection(edit: (figure: Figure, selection: Selection) => Figure): void {
  commit(edit(editedFigure(), useEditor.getState().selection));
}

/** The selection may name elements that an undo has taken away. */
export const selectedIn = (figure: Figure, selection: Selection): (Vertex | Edge)[] =>
  elementsOf(figure).filter((element) => selection.has(keyOf(element)));

export const select = (keys: Iterable<ElementKey>): void => useEditor.setState({ selection: new Set(keys) });

export function toggleSelected(key: ElementKey): void {
  const selection = new Set(useEditor.getState().selection);
  if (!selection.delete(key)) selection.add(key);
  select(selection);
}

export const setTool = (tool: Tool): void => useEditor.setState({ tool, edgeFrom: undefined });

export function abandon(): void {
  useEditor.setState({ selection: NOTHING, edgeFrom: undefined, dragged: undefined, pointed: undefined });
}

/** A started edge belongs to its canvas, where both its ends can hold it. */
export function enterSide(side: Side): void {
  if (side !== useEditor.getState().side) useEditor.setState({ side, edgeFrom: undefined });
}

const drawnFate = () => FATE_ON[useEditor.getState().side];

export function drawVertex(at: Point): Vertex {
  const [figure, vertex] = addVertex(editedFigure(), at, drawnFate(), idStyle());
  commit(figure);
  select([keyOf(vertex)]);
  return vertex;
}

/** Ends the started edge at a vertex, or at a new one in empty space. */
export function finishEdge(end: string | Point): void {
  const { edgeFrom } = useEditor.getState();
  useEditor.setState({ edgeFrom: undefined });
  const before = editedFigure();
  const source = before.vertices.find(({ id }) => id === edgeFrom);
  if (!source || (source.fate !== 'keep' && source.fate !== drawnFate())) return;
  const [withEnd, target] =
    typeof end === 'string' ? [before, { id: end }] : addVertex(before, end, drawnFate(), idStyle());
  const [figure, edge] = addEdge(withEnd, source.id, target.id, drawnFate());
  commit(figure);
  select([keyOf(edge)]);
}

/** A tap on an element, or Enter on it. */
export function activate(key: ElementKey, additive: boolean): void {
  const { tool, edgeFrom } = useEditor.getState();
  const vertex = editedFigure().vertices.find((candidate) => keyOf(candidate) === key);
  if (additive) toggleSelected(key);
  else if (tool !== 'edge' || !vertex) select([key]);
  else if (edgeFrom === undefined) useEditor.setState({ edgeFrom: vertex.id, selection: NOTHING });
  else finishEdge(vertex.id);
}
