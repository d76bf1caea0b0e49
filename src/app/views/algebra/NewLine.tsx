import { CornerDownLeft } from 'lucide-react';
import { addLine } from '@workspace/edits/workspaceEdits';
import { useDraft } from '@state/drafts';
import { editWorkspace } from '@state/workspace';
import { Button, ButtonGroup } from '@ui/controls/Button';
import styles from './Algebra.module.css';
import { LineField, lineField, typeInto } from './field/LineField';

/** Each sign types `before` and `after` round the selection, and leaves the caret between them. */
const PALETTE = [
  { face: '⊙', label: 'Product', title: 'A ⊙ B, or A * B: A after B', before: ' ⊙ ', after: '' },
  { face: '[ , ]', label: 'Commutator', title: '[A, B] is A ⊙ B − B ⊙ A', before: '[', after: ', ]' },
  {
    face: '| ⟩',
    label: 'Ket',
    title: '|G> is the graph G as a state, on which rules act, and |3> is three bare vertices',
    before: '|',
    after: '>',
  },
  {
    face: '⟨|',
    label: 'Bra',
    title: '<| adds up the coefficients of a state, and <G| takes that of the graph G',
    before: '<| ',
    after: '',
  },
  {
    face: 'obs',
    label: 'Observable',
    title: 'obs(G) counts the matches of a graph G, or the admissible matches of a rule',
    before: 'obs(',
    after: ')',
  },
];

/** The empty last line, with the palette that serves whichever line has the focus. */
export function NewLine({ number, visible, onRun }: { number: number; visible: boolean; onRun: () => void }) {
  const [text, setText] = useDraft('line');
  if (!visible) return null;

  const run = () => {
    if (text.trim() === '') return;
    editWorkspace((workspace) => addLine(workspace, text.trim()));
    setText('');
    onRun();
  };
  const insert = (before: string, after: string) => {
    const { activeElement } = document;
    const field = activeElement instanceof HTMLTextAreaElement ? activeElement : lineField(number);
    const selected = field?.value.slice(field.selectionStart, field.selectionEnd) ?? '';
    if (field) typeInto(field, after ? before + selected + after : selected + before, after.length);
  };

  return (
    <div className={styles.newLine}>
      <span className={styles.number}>{number}</span>
      <LineField
        label="Expression"
        number={number}
        text={text}
        placeholder="An expression, or Name = …"
        onChange={setText}
        onEnter={run}
      />
      {/* The field must keep the focus and the caret. */}
      <div className={styles.palette} data-talk="hidden" onMouseDown={(event) => event.preventDefault()}>
        <Button look="primary" icon={CornerDownLeft} disabled={text.trim() === ''} onClick={run}>
          Run
        </Button>
        <ButtonGroup label="Signs">
          {PALETTE.map(({ face, label, title, before, after }) => (
            <Button key={label} aria-label={label} title={title} onClick={() => insert(before, after)}>
              <span className={styles.paletteSign}>{face}</span>
              <span className={styles.paletteName}>{label.toLowerCase()}</span>
            </Button>
          ))}
        </ButtonGroup>
      </div>
    </div>
  );
}
