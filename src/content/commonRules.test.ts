import { expect, test } from 'vitest';
import { calculator, coefficients } from '@testing/notation';
import { COMMON_RULES } from './commonRules';

const rules = Object.fromEntries(COMMON_RULES.map(({ name, figure }) => [name, figure]));

// The rule, a graph, its one result, and the number of matches with directed and with undirected edges.
test.each([
  ['Create', '1', '1 2', 1, 1],
  ['Delete', '1>2', '1', 2, 2],
  ['Link', '1 2', '1>2', 2, 2],
  ['Unlink', '1>2', '1 2', 1, 2],
  ['Subdivide', '1>2', '1>3 3>2', 1, 2],
  ['Clone', '1:A 1>2', '1:A 1>2 1>3', 1, 1],
  ['Contract', '1>2 2>3', '1>2', 2, 4],
  ['Change', '1:I 2:S', '1:R 2:S', 1, 1],
  ['Spread', '1:I 2:S 1>2', '1:I 2:I 1>2', 1, 1],
])('%s does what its name says', (name, From, To, ...counts) => {
  for (const [index, directed] of [true, false].entries()) {
    const evaluate = calculator({ rules, graphs: { From, To }, directed });
    expect(coefficients(evaluate(`${name} * |From> - ${counts[index]} * |To>`))).toEqual([]);
  }
});
