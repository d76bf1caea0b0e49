import { toNumber } from '../../algebra/rounding';
import type { Meter } from '../../meter';
import type { BirthDeath } from './birthDeath';
import { binomial, mixture, negativeBinomial, poisson, shifted, sumOfDraws, type Spread } from './spread';

/** The coefficients of the solved generating function at one time. They are sums of positive terms only. */
export function distributionAt(processes: readonly BirthDeath[], time: number, meter: Meter): Spread {
  const parts = processes.flatMap((process) =>
    process.starts.map(({ count, probability }) => {
      const spread = fromCount(process, toNumber(count.sub(process.floor)), time, meter);
      return [toNumber(probability), shifted(spread, toNumber(process.floor))] as const;
    }),
  );
  return mixture(parts, meter);
}

function fromCount(process: BirthDeath, count: number, time: number, meter: Meter): Spread {
  const [immigration, birth, death] = [process.immigration, process.birth, process.death].map(({ value }) =>
    toNumber(value),
  );
  const growth = toNumber(process.birth.value.sub(process.death.value));
  /** The integral of exp(rate × s), from 0 to the time. */
  const integral = (rate: number) => (rate === 0 ? time : Math.expm1(rate * time) / rate);
  const span = integral(growth);
  const size = birth === 0 ? 0 : toNumber(process.immigration.value.div(process.birth.value));

  if (birth < 0) {
    // Each place fills and empties by itself, whether it starts full or empty.
    const [unchanged, filling, emptying] = [Math.exp(growth * time), -birth * span, death * span];
    const ofEmpty = binomial(-size - count, filling / (unchanged + emptying));
    return sumOfDraws(binomial(count, (unchanged + filling) / emptying), () => ofEmpty, meter);
  }
  // So many of the first still have a living descendant. Each of those has a geometric number of further ones.
  const families = binomial(count, 1 / (death * integral(-growth)));
  if (birth > 0) return sumOfDraws(families, (alive) => negativeBinomial(alive + size, birth * span), meter);
  const immigrants = poisson(immigration * span);
  return sumOfDraws(families, () => immigrants, meter);
}
