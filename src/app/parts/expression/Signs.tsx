import { Button, ButtonGroup } from '@ui/controls/Button';
import { typeInto } from './ExpressionInput';
import styles from './ExpressionInput.module.css';

/** Each sign types `before` and `after` round the selection, and leaves the caret between them. */
const SIGNS = [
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

/** Buttons that type into the field which `fieldOf` gives. They leave it the focus and the caret. */
export function Signs({ fieldOf }: { fieldOf: () => Element | null }) {
  const insert = (before: string, after: string) => {
    const field = fieldOf();
    if (!(field instanceof HTMLTextAreaElement)) return;
    const selected = field.value.slice(field.selectionStart, field.selectionEnd);
    typeInto(field, after ? before + selected + after : selected + before, after.length);
  };
  return (
    <ButtonGroup label="Signs">
      {SIGNS.map(({ face, label, title, before, after }) => (
        <Button
          key={label}
          aria-label={label}
          title={title}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => insert(before, after)}
        >
          <span className={styles.sign}>{face}</span>
          <span className={styles.signName}>{label.toLowerCase()}</span>
        </Button>
      ))}
    </ButtonGroup>
  );
}
