import {
  ArrowLeftRight,
  CirclePlus,
  ClipboardPaste,
  Copy,
  Maximize,
  MousePointer2,
  MoveUpRight,
  Trash2,
  WandSparkles,
  ZoomIn,
  ZoomOut,
  type LucideIcon,
} from 'lucide-react';
import { explain } from '../../engine/refusal';
import {
  elementsOf,
  FATE_ON,
  isEdge,
  keysOf,
  mapElements,
  sideOf,
  type Element,
  type Fate,
  type Figure,
} from '../../workspace/figure';
import { extract, paste, remove, reverse, setFate } from '../../workspace/figureEdits';
import { counted } from '../../workspace/words';
import { runOnce } from '../jobs/runOnce';
import { notify } from '../store/notices';
import {
  abandon,
  camera,
  commit,
  editedFigure,
  editSelection,
  idStyle,
  isEditingRule,
  select,
  setTool,
  useEditor,
} from './editor';
import { focusField } from './fields';

/** What a command's availability may depend on. */
export interface Situation {
  readonly figure: Figure;
  readonly selected: readonly Element[];
  readonly isRule: boolean;
  readonly canPaste: boolean;
}

export interface Command {
  readonly label: string;
  /** The first is the one shown. */
  readonly keys: readonly string[];
  readonly icon?: LucideIcon;
  readonly enabled?: (situation: Situation) => boolean;
  readonly run: () => void;
}

const hasSelection = ({ selected }: Situation) => selected.length > 0;

function copy(): void {
  useEditor.setState({ clipboard: extract(editedFigure(), useEditor.getState().selection) });
}

function removeSelection(): void {
  editSelection(remove);
  abandon();
}

/** Pasting is drawing, so the copy takes the fate of the canvas, unless it is a piece of a rule with several. */
function pasteClipboard(): void {
  const { clipboard, side } = useEditor.getState();
  if (!clipboard) return;
  const fate = FATE_ON[side];
  const isMixed = new Set(elementsOf(clipboard).map((element) => element.fate)).size > 1;
  const keepsRetyping = isEditingRule() && fate === 'keep';
  const redrawn = mapElements(clipboard, (element) => ({
    ...element,
    fate,
    retype: keepsRetyping ? element.retype : undefined,
  }));
  const [figure, keys] = paste(editedFigure(), isMixed && isEditingRule() ? clipboard : redrawn, idStyle());
  commit(figure);
  select(keys);
  camera.fit(figure);
}

async function tidyUp(): Promise<void> {
  const before = editedFigure();
  try {
    const tidied = await runOnce('Tidying', (api) => api.tidy(before));
    if (editedFigure() !== before) return;
    commit(tidied);
    camera.fit(tidied);
  } catch (error) {
    notify({ kind: 'error', text: explain(error) });
  }
}

function fateCommand(fate: Fate, label: string, key: string): Command {
  const run = () => {
    const before = editedFigure().edges.length;
    editSelection((figure, selection) => setFate(figure, selection, fate));
    const lost = before - editedFigure().edges.length;
    const text = `Removed ${counted(lost, 'edge')}: nothing can join a deleted vertex to a created one.`;
    if (lost > 0) notify({ kind: 'news', text });
  };
  return { label, keys: [key], enabled: (situation) => situation.isRule && hasSelection(situation), run };
}

export const COMMANDS = {
  select: { label: 'Select', keys: ['S'], icon: MousePointer2, run: () => setTool('select') },
  vertex: { label: 'Vertex', keys: ['V'], icon: CirclePlus, run: () => setTool('vertex') },
  edge: { label: 'Edge', keys: ['E'], icon: MoveUpRight, run: () => setTool('edge') },

  keep: fateCommand('keep', 'Keep', '1'),
  delete: fateCommand('delete', 'Delete', '2'),
  create: fateCommand('create', 'Create', '3'),
  rename: {
    label: 'Name',
    keys: ['F2'],
    enabled: ({ selected }) => selected.length === 1,
    run: () => focusField('name'),
  },
  type: { label: 'Type', keys: ['T'], enabled: hasSelection, run: () => focusField('type') },
  reverse: {
    label: 'Reverse',
    keys: ['R'],
    icon: ArrowLeftRight,
    enabled: ({ selected }) => selected.some(isEdge),
    run: () => editSelection(reverse),
  },
  remove: {
    label: 'Remove',
    keys: ['Delete', 'Backspace'],
    icon: Trash2,
    enabled: hasSelection,
    run: removeSelection,
  },

  copy: { label: 'Copy', keys: ['Ctrl+C'], icon: Copy, enabled: hasSelection, run: copy },
  cut: {
    label: 'Cut',
    keys: ['Ctrl+X'],
    enabled: hasSelection,
    run: () => {
      copy();
      removeSelection();
    },
  },
  paste: {
    label: 'Paste',
    keys: ['Ctrl+V'],
    icon: ClipboardPaste,
    enabled: ({ canPaste }) => canPaste,
    run: pasteClipboard,
  },
  selectAll: {
    label: 'Select all',
    keys: ['Ctrl+A'],
    run: () => select(keysOf(sideOf(editedFigure(), useEditor.getState().side))),
  },
  abandon: { label: 'Select nothing', keys: ['Escape'], run: abandon },

  tidy: {
    label: 'Tidy',
    keys: ['L'],
    icon: WandSparkles,
    enabled: ({ figure }) => figure.vertices.length > 1,
    run: () => void tidyUp(),
  },
  fit: { label: 'Fit', keys: ['F'], icon: Maximize, run: () => camera.fit(editedFigure()) },
  zoomIn: { label: 'Zoom in', keys: ['+', 'Shift++', '='], icon: ZoomIn, run: () => camera.zoomBy(1.25) },
  zoomOut: { label: 'Zoom out', keys: ['-'], icon: ZoomOut, run: () => camera.zoomBy(0.8) },
} satisfies Record<string, Command>;

export const isEnabled = (command: Command, situation: Situation): boolean =>
  command.enabled?.(situation) ?? true;
