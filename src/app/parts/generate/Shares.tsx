import { Plus, X } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { formatCount } from '@engine/limits';
import type { Share } from '@workspace/generate/recipe';
import { Button, IconButton } from '@ui/controls/Button';
import { Muted, Row } from '@ui/layout';
import { Field } from './Field';
import styles from './Generator.module.css';

interface Props {
  readonly shares: readonly Share[];
  readonly counts?: readonly number[];
  readonly typesInUse: readonly string[];
  readonly onChange: (shares: readonly Share[]) => void;
}

const MOST_OFFERED = 8;

/** Enter ends the name of a type, and should not yet add the graph. */
function toAmountOnEnter(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.key !== 'Enter') return;
  event.preventDefault();
  const fields = [...(event.currentTarget.form?.querySelectorAll('input') ?? [])];
  fields.at(fields.indexOf(event.currentTarget) + 1)?.focus();
}

export function Shares({ shares, counts, typesInUse, onChange }: Props) {
  const offered = typesInUse.filter((type) => shares.every((share) => share.type !== type));
  // The first type is everyone's and a further one starts with one vertex, as an epidemic or a rumour does.
  const add = (type: string) =>
    onChange([...shares, { type, amount: shares.some(({ amount }) => amount.trim() === '') ? '1' : '' }]);
  return (
    <fieldset>
      <legend>Vertex types</legend>
      {shares.map((share, index) => (
        <Row key={index}>
          <Field
            aria-label={`Type ${index + 1}`}
            placeholder="no type"
            autoFocus={share.type === ''}
            suggestions={offered}
            value={share.type}
            onKeyDown={toAmountOnEnter}
            onText={(type) => onChange(shares.with(index, { ...share, type }))}
          />
          <Field
            aria-label={`Amount of type ${index + 1}`}
            placeholder="the rest"
            autoFocus={share.type !== ''}
            value={share.amount}
            onText={(amount) => onChange(shares.with(index, { ...share, amount }))}
          />
          <Muted className={styles.count}>
            {counts?.length === shares.length && `= ${formatCount(counts[index])}`}
          </Muted>
          <IconButton
            icon={X}
            label={`Remove type ${index + 1}`}
            onClick={() => onChange(shares.toSpliced(index, 1))}
          />
        </Row>
      ))}
      {shares.length > 0 && <Muted>An amount is a count such as 1, or a share such as 10%.</Muted>}
      <Row className={styles.wrapping}>
        {offered.slice(0, MOST_OFFERED).map((type) => (
          <Button key={type} icon={Plus} aria-label={`Use the type ${type}`} onClick={() => add(type)}>
            {type}
          </Button>
        ))}
        <Button icon={Plus} onClick={() => add('')}>
          New type
        </Button>
      </Row>
    </fieldset>
  );
}
