import { formatCoefficient, parseDecimal, totalOf } from '@engine/algebra/coefficient';
import { bounding, measuring, searching, type TermTest } from '@engine/algebra/expression/termMeasures';
import type { Meter } from '@engine/meter';
import type { TermFilter } from '@workspace/sums/termFilter';
import { listingOf, type Listing, type Measured } from './listing';

/** The terms that a filter leaves out. */
export interface Hidden {
  readonly count: number;
  /** Their coefficients, added up. */
  readonly total: string;
}

function testsOf(filter: TermFilter, { setting, translator }: Measured, meter: Meter): TermTest[] {
  return [
    ...filter.bounds.map(({ measure, least, most }) =>
      bounding(measure, [least, ...(most ? [most] : [])].map(parseDecimal), setting),
    ),
    ...(filter.isConnected ? [bounding('components', [1n, 1n], setting)] : []),
    ...filter.searches.map(({ search, graph: { figure } }) =>
      translator.knows(figure) ? searching(search, translator.sought(figure), setting, meter) : () => false,
    ),
  ];
}

/** Some terms of a sum, in another order. Each keeps its number. */
export function filtered<Row extends object>(
  { sum, rows, indexOf }: Listing<unknown, Row>,
  filter: TermFilter,
  meter: Meter,
): Listing<Hidden, Row> {
  if (!sum || !indexOf) throw new Error('Only a sum can be filtered.');
  const tests = testsOf(filter, sum, meter);
  const isShown = sum.terms.map((term) => tests.every((test) => test(...term)));
  const shown = isShown.flatMap((is, index) => (is ? index : []));
  if (filter.order) {
    const of = measuring(filter.order.measure, sum.setting);
    const amounts = sum.terms.map((term, index) => (isShown[index] ? of(...term) : 0));
    const sign = filter.order.isDescending ? -1 : 1;
    shown.sort((a, b) => sign * (Number(amounts[a] > amounts[b]) - Number(amounts[a] < amounts[b])));
  }
  const others = sum.terms.flatMap(([, coefficient], index) => (isShown[index] ? [] : [coefficient]));
  const hidden = { count: others.length, total: formatCoefficient(totalOf(others)) };
  return {
    ...listingOf(hidden, shown, (index) => ({ ...rows(index, index + 1)[0], number: index + 1 })),
    indexOf: (key) => shown.indexOf(indexOf(key)),
  };
}
