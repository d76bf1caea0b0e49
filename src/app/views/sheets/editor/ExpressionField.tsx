import { Delete, Grid3x3 } from 'lucide-react';
import { Toolbar } from 'radix-ui';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { definedNames, hamiltonianNames } from '@workspace/notebook/notebook';
import { plainFormula } from '@workspace/text/formula';
import { factorName } from '@workspace/text/names';
import type { Workspace } from '@workspace/workspace';
import { useWorkspace } from '@state/workspace';
import { IconButton } from '@ui/controls/Button';
import { Field } from './fields';
import styles from './fields.module.css';
import { withoutLastPiece, withPiece, type Piece } from './picking';
import { subjectsOf } from './picks';
import { useTyping } from './useTyping';

const SIGNS: readonly (Piece & { face: string; label: string })[] = [
  { face: '⊙', label: 'Times', text: ' * ' },
  { face: '+', label: 'Plus', text: ' + ' },
  { face: '−', label: 'Minus', text: ' - ' },
  { face: '/', label: 'Divided by', text: ' / ' },
  { face: 'xⁿ', label: 'To the power of', text: '^' },
  { face: '(', label: 'Open a bracket', text: '(', isFactor: true },
  { face: ')', label: 'Close the bracket', text: ')' },
  { face: '[', label: 'Open a commutator', text: '[', isFactor: true },
  { face: ',', label: 'Comma', text: ', ' },
  { face: ']', label: 'Close the commutator', text: ']' },
  { face: '⟨|', label: 'Add up the coefficients of', text: '<| ', isFactor: true },
];

const DIGITS = '1234567890'.split('');

const factorsOf = (workspace: Workspace): string[] => [
  ...subjectsOf(workspace, 'rule').map(factorName),
  ...definedNames(workspace).keys(),
  ...hamiltonianNames(workspace),
  ...workspace.parameters.keys(),
  ...subjectsOf(workspace, 'graph').map(({ name }) => `|${name}>`),
  ...subjectsOf(workspace, 'graph').map(factorName),
];

interface Props {
  readonly label: string;
  readonly source: string;
  readonly onChange: (source: string) => void;
}

/** An expression, which is typed or put together from the library's names and the signs. */
export function ExpressionField({ label, source, onChange }: Props) {
  const workspace = useWorkspace();
  const [isPicking, setIsPicking] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const hasCaret = useRef(false);

  const atCaret = (change: (before: string) => string) => {
    const field = hasCaret.current ? input.current : null;
    const [start, end] = [field?.selectionStart ?? source.length, field?.selectionEnd ?? source.length];
    const before = change(source.slice(0, start));
    flushSync(() => onChange(before + source.slice(end)));
    field?.setSelectionRange(before.length, before.length);
  };
  const pick = (piece: Piece) => atCaret((before) => withPiece(before, piece));

  return (
    <>
      <Field label={label}>
        <input
          ref={input}
          className={styles.source}
          aria-label={label}
          value={source}
          spellCheck={false}
          autoComplete="off"
          onFocus={() => (hasCaret.current = true)}
          {...useTyping(onChange)}
        />
        <IconButton
          look="plain"
          icon={Grid3x3}
          label={`${label}: pick names and signs`}
          aria-pressed={isPicking}
          onClick={() => setIsPicking(!isPicking)}
        />
      </Field>
      {isPicking && (
        <Toolbar.Root aria-label={`${label}: names and signs`} className={styles.palette}>
          <div className={styles.names}>
            {factorsOf(workspace).map((text) => (
              <Key key={text} onClick={() => pick({ text, isFactor: true })}>
                {plainFormula(text, () => false)}
              </Key>
            ))}
          </div>
          <div>
            {SIGNS.map((sign) => (
              <Key key={sign.label} label={sign.label} onClick={() => pick(sign)}>
                {sign.face}
              </Key>
            ))}
            <Key label="Take back" onClick={() => atCaret(withoutLastPiece)}>
              <Delete size={15} aria-hidden />
            </Key>
          </div>
          <div>
            {DIGITS.map((text) => (
              <Key key={text} onClick={() => pick({ text, isFactor: true })}>
                {text}
              </Key>
            ))}
            <Key onClick={() => onChange('')}>Clear</Key>
          </div>
        </Toolbar.Root>
      )}
    </>
  );
}

const Key = ({ label, onClick, children }: { label?: string; onClick: () => void; children: ReactNode }) => (
  <Toolbar.Button aria-label={label} title={label} onClick={onClick}>
    {children}
  </Toolbar.Button>
);
