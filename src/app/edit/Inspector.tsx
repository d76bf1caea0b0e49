import { isEdge, keyOf, type Element } from '../../workspace/figure';
import { renameElement, setOutputType, setType } from '../../workspace/figureEdits';
import { useDirected } from '../store/document';
import { ButtonGroup } from '../ui/Button';
import { Muted, Row, Spacer } from '../ui/layout';
import { TextField } from '../ui/TextField';
import { CommandButton } from './CommandButton';
import { COMMANDS, type Situation } from './commands';
import styles from './Edit.module.css';
import { commit, editedFigure, editSelection, select } from './editor';
import { fieldId, focusCanvas } from './fields';

function rename(element: Element, id: string): void {
  commit(renameElement(editedFigure(), element, id));
  select([keyOf({ ...element, id })]);
}

const backToCanvas = (how: 'key' | 'blur') => how === 'key' && focusCanvas();

/** The properties of the selection. */
export function Inspector({ situation }: { situation: Situation }) {
  const { selected, isRule } = situation;
  const directed = useDirected();
  if (selected.length === 0) {
    return (
      <Row className={styles.inspector}>
        <Muted>
          Select a vertex or an edge to name it{isRule ? ',' : ' or'} give it a type
          {isRule && ', or switch it between kept, deleted and created'}.
        </Muted>
      </Row>
    );
  }

  const [first] = selected;
  const canRetype = isRule && selected.every(({ fate }) => fate === 'keep');
  return (
    <Row className={styles.inspector} role="group" aria-label="Selection" key={selected.map(keyOf).join()}>
      <b className={styles.subject}>
        {selected.length > 1 ? `${selected.length} selected` : isEdge(first) ? 'Edge' : 'Vertex'}
      </b>
      {isRule && (
        <ButtonGroup label="What the rule does">
          {(['keep', 'delete', 'create'] as const).map((fate) => (
            <CommandButton
              key={fate}
              command={COMMANDS[fate]}
              situation={situation}
              shows="label and key"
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
      <TypeField id={fieldId('type')} label="Type" types={selected.map(({ type }) => type)} edit={setType} />
      {canRetype && (
        <TypeField
          label="Becomes"
          types={selected.map(({ type, retype }) => retype ?? type)}
          edit={setOutputType}
        />
      )}
      <Spacer />
      {directed && selected.some(isEdge) && (
        <CommandButton command={COMMANDS.reverse} situation={situation} />
      )}
      <CommandButton command={COMMANDS.remove} situation={situation} />
    </Row>
  );
}

function TypeField({
  id,
  label,
  types,
  edit,
}: {
  id?: string;
  label: string;
  types: string[];
  edit: typeof setType;
}) {
  const isMixed = new Set(types).size > 1;
  return (
    <label className={styles.field}>
      {label}
      <TextField
        id={id}
        value={isMixed ? '' : types[0]}
        placeholder={isMixed ? 'mixed' : 'none'}
        onCommit={(type) => editSelection((figure, selection) => edit(figure, selection, type))}
        onDone={backToCanvas}
      />
    </label>
  );
}
