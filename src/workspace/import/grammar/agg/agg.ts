import { patternCount, type Element, type Figure } from '@workspace/figure/figure';
import { FileFault, quoted } from '@workspace/file/fileFault';
import { listed } from '@workspace/text/words';
import { EMPTY_WORKSPACE } from '@workspace/workspace';
import { childrenNamed, readXmlTree, type XmlElement } from '../../xml/xml';
import { areParallel, doubledEdges, NO_ATTRIBUTES, NO_ORDER, someMatchedPair } from '../differences';
import {
  GrammarCollector,
  type Difference,
  type ForeignItem,
  type GrammarReading,
} from '../grammarCollector';
import { Inexpressible } from '../inexpressible';
import { readAggGraph } from './aggGraph';
import { isSwitchedOff, readAggRule } from './aggRule';
import { AggTypes } from './aggTypes';

const NOT_INJECTIVE =
  "AGG's matches need not be injective in this grammar. Here two elements never match the same one.";
const NO_PARALLEL_EDGES = 'AGG allows no parallel edges in this grammar. Here a step may create them.';
const NACS_OFF = 'the option NACs is off, so AGG ignores them. Here they hold.';

/** Each option that orders the rules, and the tag by which a rule takes its place. */
const ORDERS = [
  { option: 'layered', tag: 'layer', sentence: `AGG applies the rules layer by layer. ${NO_ORDER}` },
  { option: 'priority', tag: 'priority', sentence: `AGG applies the rules by priority. ${NO_ORDER}` },
];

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
];

const nameOf = ({ attributes }: XmlElement) => attributes.get('name') ?? '';

const tagsOf = (owner: XmlElement) =>
  new Map(
    childrenNamed(owner, 'taggedvalue').map(({ attributes }) => [
      attributes.get('tag'),
      attributes.get('tagvalue') ?? attributes.get('value') ?? '',
    ]),
  );

/** Reads a `.ggx` file. Its first graph is the start graph. */
export function readAgg(text: string, stem: string): GrammarReading {
  const system = systemIn(readXmlTree(text));
  const collector = new GrammarCollector();
  const declarations = childrenNamed(system, 'types').flatMap(({ children }) => children);
  const types = new AggTypes(declarations, collector);
  const options = tagsOf(system);
  const isOn = (option: string) => options.has(option) && options.get(option) !== 'false';
  const directed = system.attributes.get('directed') !== 'false';

  const [start] = childrenNamed(system, 'graph').map((element, place) =>
    collector.add(
      'graph',
      nameOf(element),
      () => {
        const graph = readAggGraph(element, types);
        return { ...graph, differences: graph.hasAttributes ? [[NO_ATTRIBUTES]] : [] };
      },
      () => place > 0,
    ),
  );

  const orders = ORDERS.filter(({ option }) => isOn(option));
  const readRule = (element: XmlElement): ForeignItem => {
    if (element.name === 'rulescheme')
      throw new Inexpressible('is a rule scheme, which quantifies over matches');
    const rule = readAggRule(element, types, directed);
    const differences: Difference[] = [...rule.differences];
    if (!isOn('injective') && mayIdentify(rule.figure, directed, isOn('identification')))
      differences.push([NOT_INJECTIVE]);
    if (!isOn('NACs') && patternCount(rule.figure) > 0) differences.push([NACS_OFF]);
    if (system.attributes.get('parallel') === 'false')
      differences.push(...doubledEdges(rule.figure, directed, NO_PARALLEL_EDGES));
    const ranks = orders.map(({ sentence, tag }): Difference => [sentence, tagsOf(element).get(tag) ?? '0']);
    return { ...rule, differences, ranks };
  };
  for (const element of system.children.filter(({ name }) => name === 'rule' || name === 'rulescheme'))
    collector.add(
      'rule',
      nameOf(element),
      () => readRule(element),
      () => isSwitchedOff(element),
    );

  if (isOn('ruleSequence') && childrenNamed(system, 'rulesequences').length > 0)
    collector.lose(`AGG follows a rule sequence. ${NO_ORDER}`);
  if (options.get('TypeGraphLevel')?.includes('MAX') && declarations.some(hasMultiplicities))
    collector.lose('AGG blocks a step that breaks a multiplicity of the type graph. Here none is checked.');
  const constraints = childrenNamed(system, 'constraints').flatMap(({ children }) =>
    children.flatMap((constraint) => (isSwitchedOff(constraint) ? [] : quoted(nameOf(constraint)))),
  );
  if (constraints.length > 0)
    collector.lose(`AGG's graph constraints are not checked here: ${listed(constraints, Infinity)}.`);
  for (const { name } of system.children)
    if (!KNOWN.includes(name)) collector.warn(`the element ${quoted(name)} was left out.`);

  // AGG calls every grammar GraGra until its author renames it.
  const title = nameOf(system).replace(/^GraGra\d*$/, '') || stem || EMPTY_WORKSPACE.title;
  return collector.assemble({ title, directed, semantics: isOn('dangling') ? 'dpo' : 'sqpo' }, start);
}

function systemIn(root: XmlElement): XmlElement {
  const systems = childrenNamed(root, 'graphtransformationsystem');
  if (systems.length === 1) return systems[0];
  throw new FileFault(
    root.place(),
    `an AGG file holds one <GraphTransformationSystem>, but this holds ${systems.length || 'none'}.`,
  );
}

const hasMultiplicities = (typeGraph: XmlElement) =>
  typeGraph.children.some(({ attributes }) =>
    [...attributes].some(
      ([name, value]) => /^(source|target)(max|min)$/.test(name) && !(name.endsWith('min') && value === '0'),
    ),
  );

/** Under the identification condition, a match never identifies what is deleted with anything else. */
function mayIdentify(rule: Figure, directed: boolean, hasCondition: boolean): boolean {
  const isAllowed = (...pair: Element[]) =>
    !hasCondition || pair.some(({ fate }) => fate === 'forbid') || pair.every(({ fate }) => fate === 'keep');
  return (
    someMatchedPair(
      rule,
      ({ vertices }) => vertices,
      (a, b) => a.type === b.type && isAllowed(a, b),
    ) ||
    someMatchedPair(
      rule,
      ({ edges }) => edges,
      (a, b) => areParallel(a, b, directed) && isAllowed(a, b),
    )
  );
}
