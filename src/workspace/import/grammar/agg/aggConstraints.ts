import { bundle } from '@workspace/figure/edgeSorts';
import { quoted } from '@workspace/file/fileFault';
import { anyBut } from '@workspace/typing/typeSets';
import { listed } from '../../../text/words';
import { childrenNamed, type XmlElement } from '../../xml/xml';
import {
  alternativesOf,
  finding,
  not,
  pattern,
  type ForeignPattern,
  type ForeignRule,
} from '../cases/foreignRule';
import type { GrammarCollector, RuleUse } from '../grammarCollector';
import { expectChildren, Inexpressible } from '../inexpressible';
import { isSwitchedOff, nameOf, type AggOptions } from './aggOptions';
import type { AggTypes } from './aggTypes';
import { ExtensionReader, USES_ATTRIBUTES } from './extension';
import { readFormula } from './formula';

/** For each option that orders the rules, the element by which a formula keeps to some of them. */
const SCOPES = { layered: 'layer', priority: 'priority' };

/**
 * Each formula becomes the rules that find where it is broken. An atomic constraint counts only through them. By its
 * options, AGG blocks a step that breaks one, or checks only at the end, or else stops after that step.
 */
export function addConstraints(
  lists: readonly XmlElement[],
  types: AggTypes,
  options: AggOptions,
  collector: GrammarCollector,
): void {
  const { isOn, theory } = options;
  const role: RuleUse['role'] = isOn('consistencyCheckAfterGraphTrafo')
    ? 'test'
    : isOn('consistency')
      ? 'constraint'
      : 'stop';
  const atoms = lists.flatMap((list) => childrenNamed(list, 'graphconstraint_atomic'));
  const formulas = lists.flatMap((list) => childrenNamed(list, 'formula'));
  for (const formula of formulas)
    collector.addRule(`not ${nameOf(formula)}`, { role, isSwitchedOff: isSwitchedOff(formula) }, () => {
      for (const [option, scope] of Object.entries(SCOPES))
        if (isOn(option) && childrenNamed(formula, scope).some(({ attributes }) => attributes.get(scope)))
          throw new Inexpressible(`is a constraint on the rules of some ${scope} only`);
      const reader = new ExtensionReader(types, theory.directed);
      const operands = atoms.map((atom) => ({ holds: () => not(counterexample(atom, reader)) }));
      const broken = not(readFormula(formula.attributes.get('f') ?? '', operands));
      return alternativesOf(broken).map((found) => ({ ...finding(found), names: reader.names }));
    });
  if (formulas.length === 0 && atoms.length > 0)
    collector.warn(
      `no formula uses these atomic constraints, so they were left out: ${listed(atoms.map(nameOf).map(quoted), 8)}.`,
    );
}

/** A premise without any of its conclusions. */
function counterexample(atom: XmlElement, reader: ExtensionReader): ForeignPattern {
  expectChildren(atom, ['premise', 'conclusion']);
  const premise = reader.read(childrenNamed(atom, 'premise').at(0) ?? atom, 0);
  const conclusions = childrenNamed(atom, 'conclusion').map((conclusion) => {
    if (childrenNamed(conclusion, 'attrcondition').length > 0) throw new Inexpressible(USES_ATTRIBUTES);
    expectChildren(conclusion, ['graph', 'morphism']);
    return reader.patternOf(reader.read(conclusion, 0, premise));
  });
  return reader.patternOf(premise, conclusions);
}

/** Where AGG allows no parallel edges it blocks the step, so each type that a rule can double gets two constraints. */
export function forbidParallelEdges(
  rules: readonly ForeignRule[],
  types: AggTypes,
  collector: GrammarCollector,
): void {
  const doubled = rules.flatMap(({ created, merged }) =>
    merged.length > 0 ? types.ofEdges : created.edges.map(({ type }) => type),
  );
  const any = anyBut([]);
  for (const type of new Set(doubled))
    for (const [stem, ends] of Object.entries({ Parallel: [any, any], TwoLoops: [any] })) {
      const { vertices, edges } = bundle({ type, ends }, 2);
      collector.addRule(`${stem} ${type}`, { role: 'constraint' }, () => [
        finding(pattern({ vertices, edges, injective: 'all' })),
      ]);
    }
}
