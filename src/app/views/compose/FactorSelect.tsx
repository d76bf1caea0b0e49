import { useMemo } from 'react';
import { plainName } from '@workspace/text/names';
import { factorsIn, nameOfFactor, type Factor } from '@state/chain';
import { useWorkspace } from '@state/workspace';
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
  const workspace = useWorkspace();
  const all = useMemo(() => factorsIn(workspace), [workspace]);
  const name = nameOfFactor(factor);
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
