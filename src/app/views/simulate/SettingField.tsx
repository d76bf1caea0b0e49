import { NumberField } from '@ui/controls/NumberField';
import { setSimulateSettings, useSimulateSettings } from './settings';
import { SIMULATE_RANGES } from '@workspace/view';

export function SettingField({ name, label }: { name: keyof typeof SIMULATE_RANGES; label: string }) {
  return (
    <NumberField
      label={label}
      showsLabel
      isWhole={name !== 'until'}
      value={useSimulateSettings()[name]}
      range={SIMULATE_RANGES[name]}
      onChange={(to) => setSimulateSettings({ [name]: to })}
    />
  );
}
