import { Pencil } from 'lucide-react';
import { useMemo, useState } from 'react';
import { LISTS, type List } from '@engine/lists';
import { useChosen } from '@state/chosen';
import { typesInUse } from '@workspace/edits/typeEdits';
import { isEdge, keyOf } from '@workspace/figure/figure';
import { useEditor } from '@state/transient/editor';
import { useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { isSought } from '@workspace/sought';
import { concreteTypes, edgeTypesOf, vertexTypesOf } from '@workspace/typing/typeGraph';
import type { CommandContext } from '../commands/commands';
import { selectedIn } from '../editing';
import { fieldId } from '../fields';
import { NOUNS, SelectedTypes } from './SelectedTypes';
import { RenameTypes } from './RenameTypes';
import { TypePalette } from './TypePalette';
import styles from './Types.module.css';

/** With more types, a vertex's palette and that of what it becomes have a line each. */
const MOST_IN_A_LINE = 3;

/** The types of the selection, or else of what is drawn next. Vertices and edges never share a palette. */
export function TypeBar({
  context: { figure, isRule },
  isInLesson,
}: {
  context: CommandContext;
  isInLesson: boolean;
}) {
  const workspace = useWorkspace();
  const selection = useEditor((editor) => editor.selection);
  const inUse = useMemo(
    () => ({ vertices: typesInUse(workspace, 'vertices'), edges: typesInUse(workspace, 'edges') }),
    [workspace],
  );
  const [isRenaming, setIsRenaming] = useState(false);
  const hasTypes = LISTS.some((list) => inUse[list].length > 0);
  // A lesson without types has more use for the room.
  if (isInLesson && !hasTypes) return null;

  const selected = selectedIn(figure, selection);
  const chosen = { vertices: selected.filter((element) => !isEdge(element)), edges: selected.filter(isEdge) };
  const lists = LISTS.filter((list) => chosen[list].length > 0);
  return (
    <div
      role="group"
      aria-label="Types"
      className={styles.bar}
      data-has-two-lines={isRule && inUse.vertices.length > MOST_IN_A_LINE}
      data-talk={hasTypes ? undefined : 'hidden'}
    >
      {lists.map((list, index) => (
        <SelectedTypes
          key={chosen[list].map(keyOf).join()}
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
  readonly list: List;
  readonly inUse: readonly string[];
}

function DrawnType({ list, inUse }: Props) {
  const value = useEditor(({ drawnTypes }) => drawnTypes[list]);
  const [workspace, item] = [useWorkspace(), useChosen('editing')];
  const { typeGraph } = workspace;
  const vertexTypes = item && isSought(item, workspace) ? vertexTypesOf : concreteTypes;
  const declared = typeGraph && (list === 'vertices' ? vertexTypes(typeGraph) : edgeTypesOf(typeGraph));
  const choose = (type: string) =>
    useEditor.setState(({ drawnTypes }) => ({ drawnTypes: { ...drawnTypes, [list]: type } }));
  return (
    <TypePalette
      label={`Next ${NOUNS[list].toLowerCase()} type`}
      offered={['', ...(declared ?? inUse)]}
      chosen={[value]}
      untyped={typeGraph && 'one that fits'}
      fieldId={list === 'vertices' ? fieldId('type') : undefined}
      onChoose={choose}
    />
  );
}
