import { renameElement } from '@workspace/edits/figureEdits';
import { renameInViews } from '@workspace/edits/renameInViews';
import { setDraft } from '@workspace/edits/workspaceEdits';
import { isEdge, keyOf, type Element, type Figure, type Vertex } from '@workspace/figure/figure';
import { chosenItem } from '@state/chosen';
import { editWorkspace, useDirected } from '@state/workspace';
import { useMirrored } from '@state/user/settings';
import { ButtonGroup } from '@ui/controls/Button';
import { Muted, Row, Spacer } from '@ui/layout';
import { TextField } from '@ui/controls/TextField';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS, isEnabled, type CommandContext } from '../commands/commands';
import { verbOfPattern } from '../commands/fates';
import styles from '../Edit.module.css';
import { commit, editedFigure, select, useChosenPattern } from '../editing';
import { backToCanvas, fieldId } from '../fields';
import { TypeBar } from '../types/TypeBar';
import { nameInOutput, toggleEdge } from '@workspace/edits/linkEdits';
import { edgePlacesAt } from '@workspace/figure/edgePlaces';
import { withLinked } from '@workspace/figure/sides';
import { edgeText } from '@workspace/text/words';
import { Menu, MenuGroup, MenuToggle } from '@ui/controls/Menu';
import { outputNames } from '@workspace/figure/outputNames';
import { objectName } from '@workspace/text/objectNames';

function rename(element: Element, id: string): void {
  const item = chosenItem('editing');
  if (!item) return;
  const figure = renameElement(editedFigure(), element, id);
  editWorkspace((workspace) => renameInViews(setDraft(workspace, item.key, figure), item.name, element, id));
  select([keyOf({ ...element, id })]);
}

/** All properties of the selection. */
export const Inspector = ({ context, isInLesson }: { context: CommandContext; isInLesson: boolean }) => (
  <div className={styles.properties}>
    <SelectionRow context={context} />
    <TypeBar context={context} isInLesson={isInLesson} />
  </div>
);

function SelectionRow({ context }: { context: CommandContext }) {
  const { figure, selected, isRule } = context;
  const chosen = useChosenPattern(figure);
  const directed = useDirected();
  if (selected.length === 0) {
    return (
      <Row className={styles.inspector}>
        <CommandButton command={COMMANDS.selectAll} context={context} />
        <Muted className={styles.hint} data-talk="hidden">
          Select a vertex or an edge to{' '}
          {isRule
            ? 'set its type, what that becomes, and what the rule does to it'
            : 'name it or set its type'}
          .
        </Muted>
      </Row>
    );
  }

  const [first] = selected;
  return (
    <Row className={styles.inspector} role="group" aria-label="Selection" key={selected.map(keyOf).join()}>
      <b className={styles.subject}>
        {selected.length > 1 ? `${selected.length} selected` : isEdge(first) ? 'Edge' : 'Vertex'}
      </b>
      {isRule && (
        <ButtonGroup label="What the rule does">
          {(['keep', 'delete', 'create', 'forbid'] as const).map((fate) => (
            <CommandButton
              key={fate}
              command={
                fate === 'forbid'
                  ? { ...COMMANDS.forbid, label: verbOfPattern(figure, new Set(selected.map(keyOf)), chosen) }
                  : COMMANDS[fate]
              }
              context={context}
              className={styles[fate]}
              pressed={selected.every((element) => element.fate === fate)}
            />
          ))}
        </ButtonGroup>
      )}
      {selected.length === 1 && (
        <label className={styles.field}>
          Name
          <TextField
            id={fieldId('name')}
            value={first.id}
            onCommit={(id) => rename(first, id)}
            onDone={backToCanvas}
          />
        </label>
      )}
      {selected.length === 1 && !isEdge(first) && <OutputName figure={context.figure} vertex={first} />}
      <Spacer />
      {selected.length === 1 && !isEdge(first) && <KeptEdges figure={context.figure} vertex={first} />}
      {[COMMANDS.clone, COMMANDS.merge, COMMANDS.separate]
        .filter((command) => isEnabled(command, context))
        .map((command) => (
          <CommandButton key={command.label} command={command} context={context} />
        ))}
      {directed && selected.some(isEdge) && (
        <CommandButton command={COMMANDS.reverse} context={context} shows="icon" />
      )}
      <CommandButton command={COMMANDS.remove} context={context} shows="icon" />
      <CommandButton command={COMMANDS.clearSelection} context={context} shows="icon" />
    </Row>
  );
}

/** For one copy of a cloned vertex, the choice of which matched edges it keeps. */
function KeptEdges({ figure, vertex }: { figure: Figure; vertex: Element }) {
  const directed = useDirected();
  const isCloned = withLinked(figure, new Set([keyOf(vertex)]), 'copyOf').size > 1;
  const places = isCloned ? edgePlacesAt(figure, vertex.id, directed) : [];
  if (places.length === 0) return null;
  return (
    <Menu trigger="Edges">
      <MenuGroup label={`Matched edges that ${vertex.id} keeps`}>
        {places.map((place, index) => (
          <MenuToggle
            key={index}
            isOn={place.keepers.size > 0}
            onToggle={() => commit(toggleEdge(figure, place))}
          >
            {edgeText({ ...place.edge, source: place.source, target: place.target }, directed)}{' '}
            <Muted>from {place.edge.id}</Muted>
          </MenuToggle>
        ))}
      </MenuGroup>
    </Menu>
  );
}

/** The field for a vertex that has another name in the output. */
function OutputName({ figure, vertex }: { figure: Figure; vertex: Vertex }) {
  const output = objectName('output', useMirrored());
  const id = vertex.mergedInto ?? vertex.id;
  const name = outputNames(figure).get(id);
  if (name === undefined) return null;
  return (
    <label className={styles.field}>
      In {output}
      <TextField
        aria-label={`Name in ${output}`}
        value={name}
        onCommit={(to) => commit(nameInOutput(editedFigure(), id, to))}
        onDone={backToCanvas}
      />
    </label>
  );
}
