import { Pencil } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { factorName, plainName } from '@workspace/text/names';
import { findItem, type ItemKind } from '@workspace/workspace';
import { ExpressionInput } from '@parts/expression/ExpressionInput';
import { Signs } from '@parts/expression/Signs';
import { editItem, newItem } from '@state/library';
import { chosenItem } from '@state/chosen';
import { useWorkspace } from '@state/workspace';
import { newSquare } from '@state/squares';
import { useView } from '@state/view';
import { IconButton } from '@ui/controls/Button';
import { Muted } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { Select } from '@ui/controls/Select';
import styles from './fields.module.css';
import { subjectsOf } from './picks';
import { useTyping } from './useTyping';

/** A row of a form. Its controls name themselves. */
export const Field = ({ label, children }: { label: string; children: ReactNode }) => (
  <div className={styles.field}>
    <span aria-hidden>{label}</span>
    <div>{children}</div>
  </div>
);

interface ChoiceProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly options: Readonly<Record<Value, string>>;
  readonly onChange: (value: Value) => void;
}

export function ChoiceField<Value extends string>({ label, value, options, onChange }: ChoiceProps<Value>) {
  return (
    <Field label={label}>
      <Select
        isPlain
        label={label}
        value={value}
        options={Object.entries<string>(options)}
        onChange={(next) => onChange(next as Value)}
      >
        {options[value]}
      </Select>
    </Field>
  );
}

export function SquareField({ name, onChange }: Pick<ItemProps, 'name' | 'onChange'>) {
  const names = new Set([name, ...(useWorkspace().squares ?? []).map((square) => square.name)]);
  const options = Object.fromEntries([
    ...[...names].map((one) => [one, plainName(one) || 'Choose…'] as const),
    [NEW, 'Draw a new square…'],
  ]);
  const pick = (value: string) => {
    if (value === NEW) newSquare();
    onChange(value === NEW ? (useView.getState().square ?? name) : value);
  };
  return <ChoiceField label="Square" value={name} options={options} onChange={pick} />;
}

/** No item can have this name. */
const NEW = '+';

interface ItemProps {
  readonly label: string;
  /** Without one it is a factor of a product, for which a graph may stand. */
  readonly kind?: ItemKind;
  readonly name: string;
  /** The words for the empty name, if that may be chosen. */
  readonly none?: string;
  readonly onChange: (name: string) => void;
}

export function ItemField({ label, kind, name, none, onChange }: ItemProps) {
  const workspace = useWorkspace();
  const subjects = subjectsOf(workspace, kind);
  const item = findItem(workspace, name);
  const isOffered = name === '' ? none !== undefined : subjects.some((subject) => subject === item);
  const pick = (value: string) => {
    if (value !== NEW) return onChange(value);
    newItem(kind ?? 'rule');
    onChange(chosenItem('editing')?.name ?? name);
  };
  return (
    <Field label={label}>
      <Select
        isPlain
        label={label}
        value={name}
        options={[
          ...(none === undefined ? [] : [['', none] as const]),
          ...(isOffered ? [] : [[name, plainName(name) || 'Choose…'] as const]),
          ...subjects.map(
            (subject) => [subject.name, plainName(kind ? subject.name : factorName(subject))] as const,
          ),
          [NEW, `Draw a new ${kind ?? 'rule'}…`],
        ]}
        onChange={pick}
      >
        {name ? (
          <MathName name={item && !kind ? factorName(item) : name} />
        ) : (
          (none ?? <Muted>Choose…</Muted>)
        )}
      </Select>
      {item && (
        <IconButton icon={Pencil} label={`Open ${plainName(name)} in Edit`} onClick={() => editItem(item)} />
      )}
    </Field>
  );
}

interface ExpressionProps {
  readonly label: string;
  readonly source: string;
  readonly onChange: (source: string) => void;
}

export function ExpressionField({ label, source, onChange }: ExpressionProps) {
  const id = useId();
  return (
    <Field label={label}>
      <div className={styles.expression}>
        <ExpressionInput id={id} label={label} text={source} {...useTyping(onChange)} />
      </div>
      <Signs fieldOf={() => document.getElementById(id)} />
    </Field>
  );
}
