import { FileFault, quoted } from '@workspace/file/fileFault';
import { listed } from '@workspace/text/words';
import { EMPTY_WORKSPACE } from '@workspace/workspace';
import { childrenNamed, readXmlTree, type XmlElement } from '../../xml/xml';
import type { ForeignRule } from '../cases/foreignRule';
import { GrammarCollector, NO_ORDER, type GrammarReading } from '../grammarCollector';
import { addConstraints, forbidParallelEdges } from './aggConstraints';
import { readAggGraph } from './aggGraph';
import { isSwitchedOff, nameOf, readAggOptions, tagOf, type AggOptions } from './aggOptions';
import { readAggRule } from './aggRule';
import { readAggTypeGraph } from './aggTypeGraph';
import { AggTypes } from './aggTypes';

/** A stored match only records what was last selected. */
const KNOWN = [
  'taggedvalue',
  'types',
  'graph',
  'rule',
  'rulescheme',
  'constraints',
  'rulesequences',
  'matchof',
  'matches',
];

/** Verigraph keeps the parts of rules that rewrite rules among the ordinary ones. */
const isSecondOrder = (rule: XmlElement) => nameOf(rule).startsWith('2rule_');

/** Reads a `.ggx` file. Its first graph is the start graph. */
export function readAgg(text: string, stem: string): GrammarReading {
  const system = systemIn(readXmlTree(text));
  const collector = new GrammarCollector();
  const options = readAggOptions(system);
  const declarations = childrenNamed(system, 'types').flatMap(({ children }) => children);
  const checked = declarations.find(({ name }) => name === 'graph' && options.typeChecks !== 'none');
  const types = new AggTypes(declarations, collector, checked !== undefined);

  const [start] = childrenNamed(system, 'graph').map((element, place) =>
    collector.addGraph(nameOf(element), place === 0, () => readAggGraph(element, types)),
  );
  const rules = addRules(system, types, options, collector);
  const typeGraph = checked && readAggTypeGraph(checked, types, options, collector);
  addConstraints(childrenNamed(system, 'constraints'), types, options, collector);
  if (system.attributes.get('parallel') === 'false') forbidParallelEdges(rules, types, collector);

  if (options.isOn('ruleSequence') && childrenNamed(system, 'rulesequences').length > 0)
    collector.lose(`AGG follows a rule sequence. ${NO_ORDER}`);
  for (const { name } of system.children)
    if (!KNOWN.includes(name)) collector.warn(`the element ${quoted(name)} was left out.`);

  // AGG calls every grammar GraGra until its author renames it.
  const title = nameOf(system).replace(/^GraGra\d*$/, '') || stem || EMPTY_WORKSPACE.title;
  return collector.assemble({ ...options.theory, typeGraph }, { title }, start);
}

function systemIn(root: XmlElement): XmlElement {
  const systems = childrenNamed(root, 'graphtransformationsystem');
  if (systems.length === 1) return systems[0];
  throw new FileFault(
    root.place(),
    `an AGG file holds one <GraphTransformationSystem>, but this holds ${systems.length || 'none'}.`,
  );
}

/** Gives those that could be read. */
function addRules(
  system: XmlElement,
  types: AggTypes,
  options: AggOptions,
  collector: GrammarCollector,
): ForeignRule[] {
  const all = system.children.filter(({ name }) => name === 'rule' || name === 'rulescheme');
  const elements = all.filter((rule) => !isSecondOrder(rule));
  if (elements.length < all.length) {
    const names = all.filter(isSecondOrder).map(nameOf).map(quoted);
    collector.warn(
      `Verigraph's second-order rules rewrite rules, so they were left out: ${listed(names, 8)}.`,
    );
  }
  if (options.isOn('layered'))
    accountForLayers(
      elements.filter((rule) => !isSwitchedOff(rule)),
      collector,
    );

  // In AGG, 1 goes first and 0 last.
  const ranks = elements.map((rule) => (options.isOn('priority') ? rankIn(rule, 'priority') : 0));
  const beyond = ranks.reduce((most, rank) => Math.max(most, rank), 0) + 1;
  const rules: ForeignRule[] = [];
  for (const [index, element] of elements.entries()) {
    const priority = ranks[index] && beyond - ranks[index];
    collector.addRule(
      nameOf(element),
      { role: 'step', priority, isSwitchedOff: isSwitchedOff(element) },
      () => {
        rules.push(readAggRule(element, types, options));
        return rules.slice(-1);
      },
    );
  }
  return rules;
}

function rankIn(rule: XmlElement, tag: 'layer' | 'priority'): number {
  const text = tagOf(rule, tag)?.trim() ?? '';
  if (/^(-?\d{1,10})?$/.test(text)) return Math.max(0, Number(text));
  throw new FileFault(
    rule.place(),
    `the ${tag} of this rule must be a whole number, but is ${quoted(text)}.`,
  );
}

/** One layer is no order, unless a rule is its trigger. */
function accountForLayers(rules: readonly XmlElement[], collector: GrammarCollector): void {
  const places = rules.map(
    (rule) => `${rankIn(rule, 'layer')}${rule.attributes.get('trigger') === 'true' ? ', its trigger' : ''}`,
  );
  if (new Set(places).size < 2 && !places.some((place) => place.endsWith('trigger'))) return;
  const ranked = rules.map((rule, index) => `${nameOf(rule)} (${places[index]})`);
  collector.lose(
    `AGG applies the rules layer by layer. ${NO_ORDER} This concerns ${listed(ranked, Infinity)}.`,
  );
}
