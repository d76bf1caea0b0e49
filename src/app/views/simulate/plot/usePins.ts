import { useEffect } from 'react';
import type { Workspace } from '../../../../workspace/workspace';
import { useTransient, type Pin } from '../../../state/transient/store';
import { ratesInWords, ratesOf } from './rates';

const setPins = (pins: readonly Pin[]) => useTransient.setState({ pins });

/** Drops the pins unless they were made for the model with this signature. */
export function usePinsOnlyFor(model: string): void {
  useEffect(() => {
    if (useTransient.getState().pinnedModel !== model)
      useTransient.setState({ pinnedModel: model, pins: [] });
  }, [model]);
}

/** Pinned curves, each labelled with the values in which the pins and the sliders differ. */
export function usePins(workspace: Workspace) {
  const pins = useTransient((transient) => transient.pins);
  const parameters = ratesOf(workspace);
  const differs = (name: string) => pins.some((pin) => pin.parameters.get(name) !== parameters.get(name));
  const labelOf = (pin: Pin) => ratesInWords([...pin.parameters].filter(([name]) => differs(name)));
  return {
    pins: pins.map((pin) => ({ ...pin, label: labelOf(pin) || 'these rates' })),
    pin: (until: number, allSeries: Pin['allSeries']) =>
      setPins([...pins, { number: (pins.at(-1)?.number ?? 0) + 1, parameters, until, allSeries }]),
    unpin: (number: number) => setPins(pins.filter((pin) => pin.number !== number)),
  };
}
