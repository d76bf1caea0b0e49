import type { Formula, RuleFormula, ScalarFormula, StateFormula } from './formula';
import { ExpressionError, type TextRange } from './syntax';

// Numbers, rules and states: which may be added and multiplied, and what that gives.

export const scalar = (of: ScalarFormula): Formula => ({ kind: 'scalar', of });
export const rules = (of: RuleFormula): Formula => ({ kind: 'rules', of });
export const graphs = (of: StateFormula): Formula => ({ kind: 'graphs', of });

export const NOUNS = { scalar: 'a number', rules: 'a rule', graphs: 'a state' };

export interface Operand {
  readonly formula: Formula;
  readonly range: TextRange;
}

const scalarsIn = (operands: Operand[]) =>
  operands.flatMap(({ formula: f }) => (f.kind === 'scalar' ? [f.of] : []));
const statesIn = (operands: Operand[]) =>
  operands.flatMap(({ formula: f }) => (f.kind === 'graphs' ? [f.of] : []));

/** The operands that are not states; a number stands for that multiple of the unit. */
export function operatorsIn(operands: Operand[]): RuleFormula[] {
  return operands.flatMap(({ formula }): RuleFormula[] => {
    if (formula.kind === 'graphs') return [];
    return [formula.kind === 'rules' ? formula.of : { op: 'unit', factor: formula.of }];
  });
}

function stateless(op: 'sum' | 'product', operands: Operand[]): Formula {
  const numbers = scalarsIn(operands);
  if (numbers.length === operands.length) return scalar({ op, operands: numbers });
  return rules({ op, operands: operatorsIn(operands) });
}

export function sumOf(operands: Operand[]): Formula {
  const first = operands[0].formula;
  const mismatched = operands.find(
    ({ formula }) => (formula.kind === 'graphs') !== (first.kind === 'graphs'),
  );
  if (mismatched) {
    const other = NOUNS[(first.kind === 'graphs' ? mismatched.formula : first).kind];
    throw new ExpressionError(
      `A state and ${other} cannot be added. To let A act on a state, write A |G>.`,
      mismatched.range,
    );
  }
  return first.kind === 'graphs'
    ? graphs({ op: 'sum', operands: statesIn(operands) })
    : stateless('sum', operands);
}

export function productOf(operands: Operand[]): Formula {
  const at = operands.findIndex(({ formula }) => formula.kind === 'graphs');
  if (at < 0) return stateless('product', operands);
  const misplaced = operands.slice(at + 1).find(({ formula }) => formula.kind !== 'scalar');
  if (misplaced)
    throw new ExpressionError(
      'Only a number can follow a state. Rules go before it: A |G>.',
      misplaced.range,
    );
  return graphs({
    op: 'apply',
    operator: { op: 'product', operands: operatorsIn(operands) },
    state: statesIn(operands)[0],
  });
}

export function negationOf(operand: Operand): Operand {
  const { range } = operand;
  return { formula: productOf([{ formula: scalar({ op: 'constant', value: -1n }), range }, operand]), range };
}

export function bracketOf(left: Operand, right: Operand): Formula {
  const state = [left, right].find(({ formula }) => formula.kind === 'graphs');
  if (state) throw new ExpressionError('A commutator takes two rules, but this is a state.', state.range);
  const inOrder = (a: Operand, b: Operand) => ({ formula: productOf([a, b]), range: a.range });
  return sumOf([inOrder(left, right), negationOf(inOrder(right, left))]);
}
