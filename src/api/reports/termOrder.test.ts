import { describe, expect, it } from 'vitest';
import { meter } from '@testing/notation';
import { allRows, productOf } from '@testing/products';
import { readWorkspace } from '@workspace/file/read';
import { Calculator } from '@workspace/notebook/calculator';
import { identityOf } from '@workspace/notebook/identity';
import { itemNamed, theoryOf } from '@workspace/workspace';
import released from './fixtures/term-order.json';
import { asText } from './valueText';

// Release 0.1.0 wrote the fixture. Stored sheets name a term by its position, so this order must last. The second
// workspace of each case has further types, which move terms in `sqpo eval` but not in Compose.

const cases = released.flatMap(({ workspaces, ...rest }) => workspaces.map((one) => ({ ...rest, ...one })));

describe.each(cases)('terms keep their released order: $title (%#)', ({ file, compose, eval: evaluated }) => {
  const { workspace } = readWorkspace(file);
  const identified = ({ coefficient, figure }) => [
    coefficient,
    identityOf('rule', figure, workspace.directed),
  ];
  const read = ({ coefficient, rule }) => {
    const alone = { ...file, graphs: [], constraints: [], rules: [{ name: 'Term', ...rule }] };
    return { coefficient, figure: itemNamed(readWorkspace(alone).workspace, 'Term').figure };
  };

  it('in Compose', () => {
    for (const [product, terms] of Object.entries(compose)) {
      const [second, first] = product.split(' * ').map((name) => itemNamed(workspace, name).figure);
      const rows = allRows(productOf({ ...theoryOf(workspace), second, first }).terms());
      expect(rows.map(identified)).toEqual(terms.map(read).map(identified));
    }
  });

  it('in sqpo eval', () => {
    const calculator = new Calculator(workspace, meter);
    for (const [source, terms] of Object.entries(evaluated)) {
      const [, ...lines] = asText(source, calculator.evaluate(calculator.check(source)), calculator, false);
      expect(lines.map((line) => line.trim())).toEqual(terms);
    }
  });
});
