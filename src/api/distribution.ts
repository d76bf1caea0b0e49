import { formatCount } from '@engine/limits';
import { Refusal } from '@engine/refusal';
import { GeneratingDeriver } from '@engine/stochastic/generating/derivation';
import type { Bins } from '@engine/stochastic/states/bins';
import { StateExplorer } from '@engine/stochastic/states/stateSpace';
import { distributionsOf } from '@workspace/model/distributions';
import { listed } from '@workspace/text/words';
import type { OpenModel } from './model';
import type { Checked, MOMENTS_OPTIONS } from './options';

/** A row ends once less than this is left. */
const LEFT_OVER = 1e-10;
const MOST_PROBABILITIES = 10_000_000;

/** For each time, the probabilities that an observable is 0, 1, 2, and so on. */
export function distributionRows(
  { model, meter, client }: OpenModel,
  name: string,
  options: Checked<typeof MOMENTS_OPTIONS>,
): number[][] {
  const names = model.observables.map((counted) => counted.name);
  const observable = names.indexOf(name);
  if (observable < 0)
    throw new Refusal(`The model does not count ${name}. It counts ${listed(names, Infinity) || 'nothing'}.`);
  const derivation = new GeneratingDeriver(model, meter).derive(model.observables[observable], model);
  const explore = () => new StateExplorer(meter).explore(model, options.maxStates);

  let length = 0;
  return Array.from(
    distributionsOf({ model, observable, derivation, explore }, meter).over(options),
    (all) => {
      const other = all.find(([value]) => value < 0 || !Number.isInteger(value));
      if (other)
        throw new Refusal(
          `${name} takes the value ${other[0]}, and a distribution lists only 0, 1, 2, and so on.`,
        );
      const bins = withoutTail(all);
      const [last] = bins[bins.length - 1];
      if ((length += last + 1) > MOST_PROBABILITIES)
        throw new Refusal(
          `The distribution of ${name} has more than ${formatCount(MOST_PROBABILITIES)} probabilities. Choose an earlier ${client.optionName('until')}, or fewer ${client.optionName('points')}.`,
        );
      const row = Array<number>(last + 1).fill(0);
      for (const [value, probability] of bins) row[value] = probability;
      return row;
    },
  );
}

function withoutTail(bins: Bins): Bins {
  let tail = 0;
  return bins.slice(0, bins.findLastIndex(([, probability]) => (tail += probability) >= LEFT_OVER) + 1);
}
