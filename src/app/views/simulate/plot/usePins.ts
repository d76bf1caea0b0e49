import { useMemo } from 'react';
import type { Workspace } from '@workspace/workspace';
import { useDraft } from '@state/drafts';
import { meaningOf, readPins, writePins, type Pin } from './pins';
import { ratesInWords, ratesOf } from './rates';

/**
 * Pinned curves, each labelled with the values in which the pins and the sliders differ. Those of another model are
 * hidden, so that Undo brings them back, until a new pin takes their place.
 */
export function usePins(workspace: Workspace) {
  const [draft, setDraft] = useDraft('pins');
  const model = useMemo(() => meaningOf(workspace), [workspace]);
  const pins = useMemo(() => readPins(draft).filter((pin) => pin.model === model), [draft, model]);
  const setPins = (next: readonly Pin[]) => setDraft(writePins(next));
  const rates = ratesOf(workspace);
  const differs = (name: string) => pins.some((pin) => new Map(pin.parameters).get(name) !== rates.get(name));
  const labelOf = (pin: Pin) => ratesInWords(pin.parameters.filter(([name]) => differs(name)));
  return {
    pins: pins.map((pin) => ({ ...pin, label: labelOf(pin) || 'these rates' })),
    pin: (until: number, allSeries: Pin['allSeries']) =>
      setPins([
        ...pins,
        { number: (pins.at(-1)?.number ?? 0) + 1, model, parameters: [...rates], until, allSeries },
      ]),
    unpin: (number: number) => setPins(pins.filter((pin) => pin.number !== number)),
  };
}
