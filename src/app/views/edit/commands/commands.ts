import {
  ArrowLeftRight,
  CirclePlus,
  ClipboardPaste,
  Copy,
  GitFork,
  Maximize,
  Merge,
  MousePointer2,
  MoveUpRight,
  Split,
  Trash2,
  WandSparkles,
  X,
  ZoomIn,
  ZoomOut,
  type LucideIcon,
} from 'lucide-react';
import { reverse } from '@workspace/edits/figureEdits';
import { merge, separate } from '@workspace/edits/linkEdits';
import {
  elementsIn,
  isEdge,
  isEmpty,
  keyOf,
  keysOf,
  type Element,
  type Fate,
  type Figure,
} from '@workspace/figure/figure';
import { imagesAlong, withLinked } from '@workspace/figure/sides';
import { useEditor } from '@state/transient/editor';
import { chooseNextLine } from '../conditions/lineActions';
import {
  clearSelection,
  camera,
  editedFigure,
  editSelection,
  select,
  selectedIn,
  setTool,
  shownNow,
} from '../editing';
import { focusField } from '../fields';
import { cloneSelection, removeSelection, tidyUp } from './actions';
import { copySelection, pasteClipboard } from './clipboard';
import { giveFate } from './fates';

/** What a command's availability may depend on. */
export interface CommandContext {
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
  readonly enabled?: (context: CommandContext) => boolean;
  readonly run: () => void;
}

const hasSelection = ({ selected }: CommandContext) => selected.length > 0;

const fateCommand = (fate: Fate, label: string, key: string): Command => ({
  label,
  keys: [key],
  enabled: (context) => context.isRule && hasSelection(context),
  run: () => giveFate(fate),
});

const verticesIn = ({ selected }: CommandContext) => selected.filter((element) => !isEdge(element));

function canMerge(context: CommandContext): boolean {
  const { figure, selected, isRule } = context;
  const vertices = verticesIn(context);
  const imageOf = imagesAlong(figure, 'mergedInto');
  const areParallel =
    new Set(
      selected.filter(isEdge).map(({ source, target }) => JSON.stringify([source, target].map(imageOf))),
    ).size === 1;
  const groups = new Set(
    (vertices.length > 0 ? vertices : selected).map(({ id, mergedInto }) => mergedInto ?? id),
  );
  return isRule && groups.size > 1 && (vertices.length > 0 || areParallel);
}

export const COMMANDS = {
  select: { label: 'Select', keys: ['S'], icon: MousePointer2, run: () => setTool('select') },
  vertex: { label: 'Vertex', keys: ['V'], icon: CirclePlus, run: () => setTool('vertex') },
  edge: { label: 'Edge', keys: ['E'], icon: MoveUpRight, run: () => setTool('edge') },

  keep: fateCommand('keep', 'Keep', '1'),
  delete: fateCommand('delete', 'Delete', '2'),
  create: fateCommand('create', 'Create', '3'),
  forbid: fateCommand('forbid', 'Forbid', '4'),
  nextPattern: {
    label: 'Next line of the condition',
    keys: ['P'],
    enabled: ({ isRule }) => isRule,
    run: chooseNextLine,
  },
  clone: {
    label: 'Clone',
    keys: ['C'],
    icon: GitFork,
    enabled: (context) => context.isRule && verticesIn(context).length > 0,
    run: cloneSelection,
  },
  merge: { label: 'Merge', keys: ['M'], icon: Merge, enabled: canMerge, run: () => editSelection(merge) },
  separate: {
    label: 'Unmerge',
    keys: ['U'],
    icon: Split,
    enabled: ({ figure, selected }) => {
      const keys = withLinked(figure, new Set(selected.map(keyOf)), 'mergedInto');
      return selectedIn(figure, keys).some(({ mergedInto }) => mergedInto !== undefined);
    },
    run: () => editSelection(separate),
  },
  rename: {
    label: 'Name',
    keys: ['F2'],
    enabled: ({ selected }) => selected.length === 1,
    run: () => focusField('name'),
  },
  type: { label: 'Type', keys: ['T'], run: () => focusField('type') },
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

  copy: { label: 'Copy', keys: ['Ctrl+C'], icon: Copy, enabled: hasSelection, run: copySelection },
  cut: {
    label: 'Cut',
    keys: ['Ctrl+X'],
    enabled: hasSelection,
    run: () => {
      copySelection();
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
    enabled: ({ figure }) => !isEmpty(figure),
    run: () => select(keysOf(shownNow())),
  },
  clearSelection: {
    label: 'Select nothing',
    keys: ['Escape'],
    icon: X,
    // Otherwise the key is left to a maximised pane.
    enabled: (context) => hasSelection(context) || useEditor.getState().edgeFrom !== undefined,
    run: clearSelection,
  },

  tidy: {
    label: 'Tidy',
    keys: ['L'],
    icon: WandSparkles,
    enabled: ({ figure }) => elementsIn(figure, 'vertices').length > 1,
    run: () => void tidyUp(),
  },
  fit: { label: 'Fit', keys: ['F'], icon: Maximize, run: () => camera.fit(editedFigure()) },
  zoomIn: { label: 'Zoom in', keys: ['+', 'Shift++', '='], icon: ZoomIn, run: () => camera.zoomBy(1.25) },
  zoomOut: { label: 'Zoom out', keys: ['-'], icon: ZoomOut, run: () => camera.zoomBy(0.8) },
} satisfies Record<string, Command>;

export const isEnabled = (command: Command, context: CommandContext): boolean =>
  command.enabled?.(context) ?? true;
