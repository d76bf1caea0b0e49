import type { Edge, Fate, Vertex } from '@workspace/figure/figure';
import { childrenNamed, type XmlElement } from '../../xml/xml';
import { allOf, not, type ForeignPattern, type ForeignRule } from '../cases/foreignRule';
import { expectChildren, Inexpressible } from '../inexpressible';
import { isSwitchedOff, type AggOptions } from './aggOptions';
import type { AggTypes } from './aggTypes';
import { ExtensionReader, USES_ATTRIBUTES, type Extension } from './extension';
import { readFormula } from './formula';

const OTHER_CONDITIONS = new Map([
  ['attrcondition', USES_ATTRIBUTES],
  ['postapplicationcondition', 'has a condition on its result'],
]);

export function readAggRule(rule: XmlElement, types: AggTypes, options: AggOptions): ForeignRule {
  if (rule.name === 'rulescheme') throw new Inexpressible('is a rule scheme, which quantifies over matches');
  if (childrenNamed(rule, 'parameter').length > 0) throw new Inexpressible(USES_ATTRIBUTES);
  expectChildren(rule, ['graph', 'morphism', 'applcondition', 'taggedvalue']);
  if (childrenNamed(rule, 'graph').length > 2) throw new Inexpressible('has more than two sides');

  const reader = new ExtensionReader(types, options.theory.directed);
  const left = reader.read(rule, 0);
  const right = reader.read(rule, 1, left);
  if (right.retyped.length > 0) throw new Inexpressible('gives a node another type');
  const simple = (kind: string, option: string) =>
    conditionsOf(rule, kind)
      .filter(() => options.isOn(option))
      .map((condition) => {
        expectChildren(condition, ['graph', 'morphism']);
        return reader.patternOf(reader.read(condition, 0, left));
      });
  const forbid = [
    ...simple('nac', 'NACs'),
    ...simple('pac', 'PACs').map(not),
    ...(options.isOn('GACs')
      ? [not(nestedCondition(rule, rule.attributes.get('formula'), left, reader))]
      : []),
  ];

  const kept = new Set([...right.origins.values(), ...right.identified.flat()]);
  const withFate = <T extends Vertex | Edge>(elements: readonly T[], fate: Fate) =>
    elements.map((element) => (kept.has(element.id) ? element : { ...element, fate }));
  const input = reader.patternOf(left, forbid);
  return {
    input: {
      ...input,
      vertices: withFate(input.vertices, 'delete'),
      edges: withFate(input.edges, 'delete'),
      injective: options.theory.matches === 'injective' ? 'all' : undefined,
    },
    created: {
      vertices: withFate(right.added.vertices, 'create'),
      edges: withFate(right.added.edges, 'create'),
    },
    merged: right.identified,
    names: reader.names,
    choices: [],
  };
}

/** Those of one kind that are switched on. */
function conditionsOf(owner: XmlElement, kind: string): XmlElement[] {
  const conditions = childrenNamed(owner, 'applcondition').flatMap((list) => {
    expectChildren(list, ['nac', 'pac', 'nestedac', ...OTHER_CONDITIONS.keys()]);
    return list.children.filter((condition) => !isSwitchedOff(condition));
  });
  for (const { name } of conditions) {
    const reason = OTHER_CONDITIONS.get(name);
    if (reason) throw new Inexpressible(reason);
  }
  return conditions.filter(({ name }) => name === kind);
}

/** Where a formula over an element's nested conditions holds. `true` asks for all of them, and `false` for not all. */
function nestedCondition(
  owner: XmlElement,
  formula: string | undefined,
  base: Extension,
  reader: ExtensionReader,
): ForeignPattern {
  const operands = conditionsOf(owner, 'nestedac').map((condition) => {
    expectChildren(condition, ['graph', 'morphism', 'applcondition']);
    const extension = reader.read(condition, 0, base);
    // AGG writes a nested condition's formula on each of the conditions inside it.
    const inside = childrenNamed(condition, 'applcondition').flatMap((list) =>
      childrenNamed(list, 'nestedac'),
    );
    const inner = nestedCondition(condition, inside.at(-1)?.attributes.get('formula'), extension, reader);
    return {
      holds: () => reader.patternOf(extension, [not(inner)]),
      holdsForAll: () => not(reader.patternOf(extension, [inner])),
    };
  });
  const all = allOf(operands.map(({ holds }) => holds()));
  if (operands.length === 0 || !formula || formula === 'true') return all;
  return formula === 'false' ? not(all) : readFormula(formula, operands);
}
