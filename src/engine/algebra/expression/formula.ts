import type { Graph } from '../../graph/graph';
import type { Rule } from '../../rewriting/rule';
import type { Coefficient } from '../coefficient';
import type { Measure, Search } from './functions';

// An expression whose names are resolved and whose parts are known to fit together.
// Each kind of value has its own tree, so evaluation has no case left to refuse.

/** Runs a step that may refuse a value, and locates the refusal in the text. */
export type Locator = <T>(step: () => T) => T;

export interface Exponent {
  readonly value: ScalarFormula;
  readonly locate: Locator;
}

export type ScalarFormula =
  | { readonly op: 'constant'; readonly value: Coefficient }
  | { readonly op: 'sum' | 'product'; readonly operands: readonly ScalarFormula[] }
  | { readonly op: 'reciprocal'; readonly operand: ScalarFormula; readonly locate: Locator }
  | { readonly op: 'power'; readonly base: ScalarFormula; readonly exponent: Exponent }
  | { readonly op: 'bra'; readonly state: StateFormula }
  | { readonly op: 'coefficient'; readonly graph: Graph; readonly state: StateFormula };

/** A named rule, or the observable of a named graph. */
export interface NamedFactor {
  readonly op: 'rule';
  readonly name: string;
  readonly rule: Rule;
  readonly isObservable: boolean;
}

/** Some of the terms of a sum. */
export interface Filtered<Operand> {
  readonly op: 'filter';
  readonly operand: Operand;
  readonly test:
    | { readonly measure: Measure; readonly bounds: readonly ScalarFormula[] }
    | { readonly search: Search; readonly graph: Graph };
  readonly locate: Locator;
}

export type RuleFormula =
  | Filtered<RuleFormula>
  /** The chains of a product in which the last step depends on all the others. Each operand is one step. */
  | { readonly op: 'causal'; readonly operands: readonly RuleFormula[] }
  | NamedFactor
  /** Jump closure: each rule of the operand becomes the observable that counts its admissible matches. */
  | { readonly op: 'closure'; readonly operand: RuleFormula }
  | { readonly op: 'unit'; readonly factor: ScalarFormula }
  | { readonly op: 'sum' | 'product'; readonly operands: readonly RuleFormula[] }
  | { readonly op: 'power'; readonly base: RuleFormula; readonly exponent: Exponent };

/** A product, which may be written as a power. */
export type Factored = Exclude<RuleFormula, { op: 'rule' | 'unit' | 'closure' | 'filter' }>;

export type StateFormula =
  | Filtered<StateFormula>
  /** A graph of bare vertices, as in |3>, has no name. */
  | { readonly op: 'graph'; readonly name?: string; readonly graph: Graph }
  | { readonly op: 'sum'; readonly operands: readonly StateFormula[] }
  | { readonly op: 'apply'; readonly operator: RuleFormula; readonly state: StateFormula };

export type Formula =
  | { readonly kind: 'scalar'; readonly of: ScalarFormula }
  | { readonly kind: 'rules'; readonly of: RuleFormula }
  | { readonly kind: 'graphs'; readonly of: StateFormula };

export type Part = ScalarFormula | RuleFormula | StateFormula;

export function partsOf(part: Part): readonly Part[] {
  switch (part.op) {
    case 'constant':
    case 'rule':
    case 'graph':
      return [];
    case 'sum':
    case 'product':
    case 'causal':
      return part.operands;
    case 'filter':
      return [part.operand, ...('bounds' in part.test ? part.test.bounds : [])];
    case 'reciprocal':
    case 'closure':
      return [part.operand];
    case 'power':
      return [part.base, part.exponent.value];
    case 'bra':
    case 'coefficient':
      return [part.state];
    case 'unit':
      return [part.factor];
    case 'apply':
      return [part.operator, part.state];
  }
}

/** The rules that some operators are made of. Those inside a number, such as ⟨| A |G⟩, do not count. */
export function namedFactorsIn(operators: readonly Part[]): NamedFactor[] {
  const parts = new Set(operators);
  for (const part of parts)
    if (part.op !== 'bra' && part.op !== 'coefficient') for (const inner of partsOf(part)) parts.add(inner);
  return [...parts].filter((part) => part.op === 'rule');
}
