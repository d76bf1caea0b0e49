import { plainName } from '@workspace/text/names';
import { nameOfFactor, useFactors, type Factor } from '@state/chain';
import { Select } from '@ui/controls/Select';
import { MathName } from '@ui/math/Math';

/** Chooses a rule, the observable of a graph, or a named sum. */
export function FactorSelect({
  label,
  factor,
  onChange,
}: {
  label: string;
  factor: Factor;
  onChange: (factor: Factor) => void;
}) {
  const [all, name] = [useFactors(), nameOfFactor(factor)];
  return (
    <Select
      label={label}
      value={name}
      options={all.map((one) => [
        nameOfFactor(one),
        plainName(nameOfFactor(one)),
        typeof one === 'string' ? 'Named sums' : undefined,
      ])}
      onChange={(value) => onChange(all.find((one) => nameOfFactor(one) === value) ?? factor)}
    >
      <MathName name={name} />
    </Select>
  );
}
