import { formatCoefficient, parseDecimal, totalOf } from '@engine/algebra/coefficient';
import { bounding, measuring, searching, type TermTest } from '@engine/algebra/expression/termMeasures';
import { relabelled, type Graph } from '@engine/graph/graph';
import { difference } from '@engine/graph/labelSets';
import type { Meter } from '@engine/meter';
import { mapElements, type Figure } from '@workspace/figure/figure';
import type { Translator } from '@workspace/figure/translation';
import type { TermFilter } from '@workspace/sums/termFilter';
import { namesInType, spelt, typeSetOf } from '@workspace/typing/typeSets';
import { listingOf, type Listing, type Measured } from './listing';

/** The terms that a filter leaves out. */
export interface Hidden {
  readonly count: number;
  /** Their coefficients, added up. */
  readonly total: string;
}

/** A graph may name types that the sum's labels lack. No term has those, except within an "any but". */
function soughtIn(translator: Translator, figure: Figure): Graph {
  const isKnown = (type: string) => translator.labels.has(type);
  const known = translator.sought(
    mapElements(figure, (element) => {
      if (namesInType(element.type).every(isKnown)) return element;
      const { types, isComplement } = typeSetOf(element.type) ?? { types: [], isComplement: false };
      return { ...element, type: spelt({ types: types.filter(isKnown), isComplement }) };
    }),
  );
  const unknown = translator.labels.types.length;
  return relabelled(known, (label, list, n) =>
    namesInType(figure[list][n].type).every(isKnown) ? label : difference(label, unknown),
  );
}

function testsOf(filter: TermFilter, { setting, translator }: Measured, meter: Meter): TermTest[] {
  return [
    ...filter.bounds.map(({ measure, least, most }) =>
      bounding(measure, [least, ...(most ? [most] : [])].map(parseDecimal), setting),
    ),
    ...(filter.isConnected ? [bounding('components', [1n, 1n], setting)] : []),
    ...filter.searches.map(({ search, graph: { figure } }) =>
      searching(search, soughtIn(translator, figure), setting, meter),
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
