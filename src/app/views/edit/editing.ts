import { addEdge, addVertex } from '@workspace/edits/figureEdits';
import { withFittingTypes } from '@workspace/edits/fittingTypes';
import { setFigure } from '@workspace/edits/workspaceEdits';
import { picturedSide } from '@workspace/figure/display';
import {
  elementsIn,
  elementsOf,
  EMPTY_FIGURE,
  FATE_ON,
  keyOf,
  type Edge,
  type Element,
  type ElementKey,
  type Figure,
  type Point,
  type Selection,
  type Side,
  type Vertex,
} from '@workspace/figure/figure';
import { LETTERS, NUMBERS, type IdStyle } from '@workspace/figure/ids';
import { filterPatterns, freshPatternId, patternOf, type Role } from '@workspace/figure/patterns';
import { repaired } from '@workspace/figure/repair';
import { Camera } from '@parts/canvas/Camera';
import { chosenItem } from '@state/chosen';
import { currentWorkspace, editWorkspace } from '@state/workspace';
import { notify } from '@ui/notices';
import { NO_SELECTION, useEditor, type Tool } from '@state/transient/editor';
import { withoutSingleType } from '@workspace/figure/types';

export const camera = new Camera(1.15, 56);

const editedItem = () => chosenItem('editing');

export const editedFigure = (): Figure => editedItem()?.figure ?? EMPTY_FIGURE;
export const isEditingRule = (): boolean => editedItem()?.kind === 'rule';
export const idStyle = (): IdStyle => (isEditingRule() ? LETTERS : NUMBERS);

export function commit(figure: Figure): void {
  const item = editedItem();
  if (!item) return;
  editWorkspace((workspace) => setFigure(workspace, item.key, repaired(figure)));
  if (withoutSingleType(figure).length > 0)
    notify({
      kind: 'news',
      text: 'What a rule creates or merges has one type, so it has got one. Choose another below.',
    });
}

/** Under a type graph, what is drawn without a type gets one that fits. */
function commitDrawn(figure: Figure, added: readonly (Vertex | Edge)[]): void {
  const item = editedItem();
  if (item) commit(withFittingTypes(currentWorkspace(), { ...item, figure }, added));
}

/** Applies an edit to the selection. */
export function editSelection(edit: (figure: Figure, selection: Selection) => Figure): void {
  commit(edit(editedFigure(), useEditor.getState().selection));
}

/** The selection may name elements that an undo has taken away. */
export const selectedIn = (figure: Figure, selection: Selection): (Vertex | Edge)[] =>
  elementsOf(figure).filter((element) => selection.has(keyOf(element)));

export const select = (keys: Iterable<ElementKey>): void => useEditor.setState({ selection: new Set(keys) });

function toggleSelected(key: ElementKey): void {
  const selection = new Set(useEditor.getState().selection);
  if (!selection.delete(key)) selection.add(key);
  select(selection);
}

export const setTool = (tool: Tool): void => useEditor.setState({ tool, edgeFrom: undefined });

export function clearSelection(): void {
  useEditor.setState({
    selection: NO_SELECTION,
    edgeFrom: undefined,
    dragged: undefined,
    pointed: undefined,
  });
}

/** A started edge belongs to its canvas, where both its ends can hold it. */
export function enterSide(side: Side): void {
  if (side !== useEditor.getState().side) useEditor.setState({ side, edgeFrom: undefined });
}

export function choosePattern(pattern: number): void {
  clearSelection();
  useEditor.setState({ pattern, side: 'input' });
}

/** Goes through the input, each pattern, and a new one. */
export function chooseNextPattern(): void {
  const figure = editedFigure();
  const ids = [...figure.condition.forbid.map(({ id }) => id), freshPatternId(figure)];
  choosePattern(ids.find((id) => id > useEditor.getState().pattern) ?? 0);
}

export const shownOn = (figure: Figure, side: Side, pattern: number): Figure =>
  filterPatterns(picturedSide(figure, side), ({ id }) => pattern === 0 || id === pattern);

export const shownNow = (side = useEditor.getState().side): Figure =>
  shownOn(editedFigure(), side, useEditor.getState().pattern);

export function drawnRole(): Role {
  const { side, pattern } = useEditor.getState();
  return side === 'input' && pattern > 0 ? { fate: 'forbid', pattern } : { fate: FATE_ON[side] };
}

/** One who chose the type beforehand will choose the next one too, which must not change this element. */
const selectDrawn = (element: Element): void => select(element.type === '' ? [keyOf(element)] : []);

export function drawVertex(at: Point): Vertex {
  const { drawnTypes } = useEditor.getState();
  const [figure, vertex] = addVertex(editedFigure(), at, drawnRole(), drawnTypes.vertices, idStyle());
  commitDrawn(figure, [vertex]);
  selectDrawn(vertex);
  return vertex;
}

/** Ends the started edge at a vertex, or at a new one in empty space. */
export function finishEdge(end: string | Point): void {
  const { edgeFrom, drawnTypes } = useEditor.getState();
  useEditor.setState({ edgeFrom: undefined });
  const before = editedFigure();
  const ends = elementsIn(before, 'vertices').filter(({ id }) => id === edgeFrom || id === end);
  // An edge at a forbidden vertex belongs to its pattern, whatever is being drawn.
  const [pattern, other] = new Set(ends.flatMap((vertex) => patternOf(before, vertex)?.id ?? []));
  const role: Role = pattern ? { fate: 'forbid', pattern } : drawnRole();
  if (edgeFrom === undefined || !ends.some(({ id }) => id === edgeFrom)) return;
  if (other) return void notify({ kind: 'news', text: 'No edge can join two different forbidden patterns.' });
  const [withEnd, target] =
    typeof end === 'string'
      ? [before, { id: end }]
      : addVertex(before, end, role, drawnTypes.vertices, idStyle());
  const [figure, edge] = addEdge(withEnd, edgeFrom, target.id, role, drawnTypes.edges);
  commitDrawn(figure, 'fate' in target ? [target, edge] : [edge]);
  selectDrawn(edge);
}

/** A tap on an element, or Enter on it. */
export function activate(key: ElementKey, additive: boolean): void {
  const { tool, edgeFrom } = useEditor.getState();
  const vertex = elementsIn(editedFigure(), 'vertices').find((candidate) => keyOf(candidate) === key);
  if (additive) toggleSelected(key);
  else if (tool !== 'edge' || !vertex) select([key]);
  else if (edgeFrom === undefined) useEditor.setState({ edgeFrom: vertex.id, selection: NO_SELECTION });
  else finishEdge(vertex.id);
}
