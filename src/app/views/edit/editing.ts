import { addEdge, addVertex } from '@workspace/edits/figureEdits';
import { withFittingTypes } from '@workspace/edits/fittingTypes';
import { draftOf, withLinesOf } from '@workspace/edits/ruleDraft';
import { setDraft } from '@workspace/edits/workspaceEdits';
import { patternOver } from '@workspace/figure/conditionDisplay';
import { liesOnInput, picturedSide } from '@workspace/figure/display';
import {
  elementsIn,
  elementsOf,
  EMPTY_FIGURE,
  FATE_ON,
  isEmpty,
  isObservable,
  keyOf,
  withoutPatterns,
  type Edge,
  type Element,
  type ElementKey,
  type Figure,
  type Pattern,
  type Point,
  type Selection,
  type Side,
  type Vertex,
} from '@workspace/figure/figure';
import { LETTERS, NUMBERS, type IdStyle } from '@workspace/figure/ids';
import { filterPatterns, onlyForbids, pathTo, patternOf, type Role } from '@workspace/figure/patterns';
import { repaired } from '@workspace/figure/repair';
import { Camera } from '@parts/canvas/Camera';
import { chosenItem } from '@state/chosen';
import { currentWorkspace, editWorkspace } from '@state/workspace';
import { notify } from '@ui/notices';
import { NO_SELECTION, useEditor, type Tool } from '@state/transient/editor';
import { withoutSingleType } from '@workspace/figure/types';
import type { Item } from '@workspace/workspace';

export const camera = new Camera(1.15, 56);

const editedItem = () => chosenItem('editing');

export function editedFigure(): Figure {
  const item = editedItem();
  return item ? draftOf(item) : EMPTY_FIGURE;
}

export const isEditingRule = (): boolean => editedItem()?.kind === 'rule';
/** A constraint that is a rule, and changes nothing, needs no canvas but its input's. */
export const isJustInput = (item?: Item): boolean =>
  item?.kind === 'rule' && item.isConstraint === true && isObservable(withoutPatterns(item.figure));
export const idStyle = (): IdStyle => (isEditingRule() ? LETTERS : NUMBERS);

export function commitDraft(draft: Figure): void {
  const item = editedItem();
  if (item) editWorkspace((workspace) => setDraft(workspace, item.key, draft));
}

/** Takes an edit of the elements. A condition that this empties goes, unless it is being drawn in. */
export function commit(figure: Figure): void {
  const before = editedFigure();
  const chosen = pathTo(before, chosenPattern()).at(0);
  const stays = (pattern: Pattern) =>
    !isEmpty(pattern) || pattern.id === chosen?.id || pathTo(before, pattern.id).every(isEmpty);
  commitDraft(filterPatterns(withLinesOf(before, repaired(figure)), stays));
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

/** An undo may have taken the chosen line away. */
const ifIn = (draft: Figure, pattern: number) => (pathTo(draft, pattern).length > 0 ? pattern : 0);

export const chosenPattern = (): number => ifIn(editedFigure(), useEditor.getState().pattern);
export const useChosenPattern = (draft: Figure): number => useEditor(({ pattern }) => ifIn(draft, pattern));

/** The input shows the chosen line, or else the whole condition if that can be read there. */
export function shownOn(figure: Figure, side: Side, pattern: number): Figure {
  const pictured = picturedSide(figure, side);
  if (side !== 'input') return pictured;
  if (onlyForbids(figure)) return filterPatterns(pictured, ({ id }) => pattern === 0 || id === pattern);
  if (pattern > 0) return patternOver(pictured, pattern);
  return liesOnInput(figure) ? pictured : withoutPatterns(pictured);
}

export const shownNow = (side = useEditor.getState().side): Figure =>
  shownOn(editedFigure(), side, chosenPattern());

export function drawnRole(): Role {
  const [{ side }, pattern] = [useEditor.getState(), chosenPattern()];
  if (side === 'input' && pattern > 0) return { fate: 'forbid', pattern };
  return { fate: isJustInput(editedItem()) ? 'keep' : FATE_ON[side] };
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
  // An edge belongs to the innermost pattern of its ends, whatever is being drawn.
  const owners = [...ends.map((vertex) => patternOf(before, vertex)?.id), drawnRole().pattern];
  const pattern = owners.find((id) =>
    owners.every(
      (other) => other === undefined || pathTo(before, id ?? 0).some((outer) => outer.id === other),
    ),
  );
  const role: Role = pattern ? { fate: 'forbid', pattern } : drawnRole();
  if (edgeFrom === undefined || !ends.some(({ id }) => id === edgeFrom)) return;
  if (!pattern && owners.some(Boolean))
    return void notify({ kind: 'news', text: 'No edge can join two different forbidden patterns.' });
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
