import { formatCount } from '@engine/limits';
import { Refusal } from '@engine/refusal';
import { isRounded } from '@workspace/text/rounded';
import { TextField } from './TextField';
import styles from './TextField.module.css';

interface Props {
  readonly label: string;
  readonly showsLabel?: boolean;
  readonly value: number;
  readonly isWhole?: boolean;
  readonly range?: readonly [least: number, most: number];
  readonly onChange: (value: number) => void;
}

export function NumberField({ label, showsLabel, value, isWhole, range, onChange }: Props) {
  const commit = (text: string) => {
    const number = text === '' ? NaN : Number(text);
    const fits =
      Number.isFinite(number) &&
      (!isWhole || Number.isInteger(number)) &&
      (!range || (number >= range[0] && number <= range[1]));
    if (fits && isRounded(text))
      throw new Refusal(`This would be rounded to ${number}. Give a number that needs no rounding.`);
    if (fits) return onChange(number);
    throw new Refusal(
      `Give a ${isWhole ? 'whole ' : ''}number${range ? ` from ${range.map(formatCount).join(' to ')}` : ', such as 2 or 0.5'}.`,
    );
  };
  return (
    <label className={styles.number}>
      {showsLabel && label}
      <TextField aria-label={label} inputMode="decimal" value={String(value)} onCommit={commit} />
    </label>
  );
}
