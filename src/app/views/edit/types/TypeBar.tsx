import { Pencil } from 'lucide-react';
import { useMemo, useState } from 'react';
import { setOutputType, setType } from '@workspace/edits/figureEdits';
import { typesInUse, type ElementList } from '@workspace/edits/typeEdits';
import { isEdge, keyOf, type Element, type Figure, type Selection } from '@workspace/figure/figure';
import { withLinked, type Link } from '@workspace/figure/sides';
import { useEditor } from '@state/transient/editor';
import { useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import type { CommandContext } from '../commands/commands';
import { commit, editedFigure } from '../editing';
import { fieldId } from '../fields';
import { RenameTypes } from './RenameTypes';
import { TypePalette } from './TypePalette';
import styles from './Types.module.css';

const LISTS = ['vertices', 'edges'] as const;
const NOUNS = { vertices: 'Vertex', edges: 'Edge' };

/** The types of the selection, or else of what is drawn next. Vertices and edges never share a palette. */
export function TypeBar({
  context: { selected, isRule },
  isInLesson,
}: {
  context: CommandContext;
  isInLesson: boolean;
}) {
  const workspace = useWorkspace();
  const inUse = useMemo(
    () => ({ vertices: typesInUse(workspace, 'vertices'), edges: typesInUse(workspace, 'edges') }),
    [workspace],
  );
  const [isRenaming, setIsRenaming] = useState(false);
  const hasTypes = LISTS.some((list) => inUse[list].length > 0);
  // A lesson without types has more use for the room.
  if (isInLesson && !hasTypes) return null;

  const chosen = { vertices: selected.filter((element) => !isEdge(element)), edges: selected.filter(isEdge) };
  const lists = LISTS.filter((list) => chosen[list].length > 0);
  return (
    <div role="group" aria-label="Types" className={styles.bar} data-talk={hasTypes ? undefined : 'hidden'}>
      {lists.map((list, index) => (
        <SelectedTypes
          key={list}
          list={list}
          inUse={inUse[list]}
          elements={chosen[list]}
          isFirst={index === 0}
          canRetype={isRule && index === 0 && chosen[list].every(({ fate }) => fate === 'keep')}
        />
      ))}
      {lists.length === 0 && LISTS.map((list) => <DrawnType key={list} list={list} inUse={inUse[list]} />)}
      {lists.length === 0 && hasTypes && (
        <Button look="quiet" icon={Pencil} data-talk="hidden" onClick={() => setIsRenaming(true)}>
          Rename types
        </Button>
      )}
      {isRenaming && <RenameTypes inUse={inUse} onClose={() => setIsRenaming(false)} />}
    </div>
  );
}

interface Props {
  readonly list: ElementList;
  readonly inUse: readonly string[];
}

function DrawnType({ list, inUse }: Props) {
  const value = useEditor(({ drawnTypes }) => drawnTypes[list]);
  const choose = (type: string) =>
    useEditor.setState(({ drawnTypes }) => ({ drawnTypes: { ...drawnTypes, [list]: type } }));
  return (
    <TypePalette
      label={`Next ${NOUNS[list].toLowerCase()} type`}
      inUse={inUse}
      value={value}
      fieldId={list === 'vertices' ? fieldId('type') : undefined}
      onChoose={choose}
    />
  );
}

const sharedBy = (types: string[]) => (new Set(types).size === 1 ? types[0] : undefined);

function SelectedTypes({
  list,
  inUse,
  elements,
  isFirst,
  canRetype,
}: Props & { elements: readonly Element[]; isFirst: boolean; canRetype: boolean }) {
  /** Elements that the link ties together share this type. */
  function change<T>(edit: (figure: Figure, selection: Selection, type: T) => Figure, link: Link, type: T) {
    const figure = editedFigure();
    commit(edit(figure, withLinked(figure, new Set(elements.map(keyOf)), link), type));
  }
  const isRetyped = elements.some(({ retype }) => retype !== undefined);
  return (
    <>
      <TypePalette
        label={`${NOUNS[list]} type`}
        inUse={inUse}
        value={sharedBy(elements.map(({ type }) => type))}
        fieldId={isFirst ? fieldId('type') : undefined}
        onChoose={(type) => change(setType, 'copyOf', type)}
      />
      {canRetype && (
        <TypePalette
          label="Becomes"
          inUse={inUse}
          value={isRetyped ? sharedBy(elements.map(({ type, retype }) => retype ?? type)) : undefined}
          onChoose={(type) => change(setOutputType, 'mergedInto', type)}
        >
          <Button
            className={styles.type}
            aria-pressed={!isRetyped}
            onClick={() => change(setOutputType, 'mergedInto', undefined)}
          >
            same
          </Button>
        </TypePalette>
      )}
    </>
  );
}
