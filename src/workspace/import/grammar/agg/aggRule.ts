import {
  elementCount,
  elementsOf,
  filterElements,
  isEdge,
  mapElements,
  positionsOf,
  type Edge,
  type Figure,
  type Point,
  type Vertex,
} from '@workspace/figure/figure';
import { withAdded, type Role } from '@workspace/figure/patterns';
import { FileFault, quoted } from '@workspace/file/fileFault';
import { childrenNamed, required, type XmlElement } from '../../xml/xml';
import type { Difference, ForeignItem } from '../grammarCollector';
import { expectChildren, Inexpressible } from '../inexpressible';
import { readAggGraph } from './aggGraph';
import type { AggTypes } from './aggTypes';

/** For each element of the input that has one, the id of its image. AGG's ids are unique in the file. */
type Mapping = ReadonlyMap<string, string>;

const USES_ATTRIBUTES = 'uses attributes';

const OTHER_CONDITIONS = new Map([
  ['pac', 'has a positive application condition'],
  ['nestedac', 'has a nested application condition'],
  ['attrcondition', USES_ATTRIBUTES],
  ['postapplicationcondition', 'has a condition on its result'],
]);

const PARTIAL_NAC =
  'a NAC that omits part of the left side may overlap that part in AGG. Here it asks for further elements.';

export const isSwitchedOff = ({ attributes }: XmlElement): boolean => attributes.get('enabled') === 'false';

export function readAggRule(rule: XmlElement, types: AggTypes, directed: boolean): ForeignItem {
  const nacs = activeNacs(rule);
  const names = new Map<string, string>();
  const graphIn = (owner: XmlElement, index: number, isMatched: boolean): Figure => {
    const element = childrenNamed(owner, 'graph').at(index);
    if (!element) throw new FileFault(owner.place(), `this <${owner.name}> lacks a <Graph>.`);
    const graph = readAggGraph(element, types);
    if (graph.hasAttributes) throw new Inexpressible(USES_ATTRIBUTES);
    const general = isMatched && element.children.find((child) => types.hasSubtypes(child));
    if (general) throw new Inexpressible(`matches the type ${quoted(types.of(general))}, which has subtypes`);
    for (const [id, name] of graph.names) names.set(id, name);
    return graph.figure;
  };

  const [input, output] = [graphIn(rule, 0, true), graphIn(rule, 1, false)];
  const mapping = readMapping(rule, input, output, directed);
  let figure = extended(withFates(input, mapping), output, mapping, { fate: 'create' });
  const differences: Difference[] = [];
  for (const nac of nacs) {
    const graph = graphIn(nac, 0, true);
    const into = readMapping(nac, input, graph, directed);
    // It forbids a match to identify two elements, which an injective one never does.
    if (new Set(into.values()).size < into.size) continue;
    if (into.size === elementCount(graph))
      throw new Inexpressible('has a NAC that adds nothing to its left side, so it never applies');
    figure = extended(figure, graph, into, { fate: 'forbid' });
    if (mayOverlapOmitted(input, graph, into)) differences[0] = [PARTIAL_NAC];
  }
  if (new Set(elementsOf(figure).map(({ id }) => id)).size < elementCount(figure))
    throw new FileFault(rule.place(), 'two elements of this rule have the same ID. Give each its own.');
  return { figure, names, differences, isSwitchedOff: isSwitchedOff(rule) };
}

function activeNacs(rule: XmlElement): XmlElement[] {
  if (childrenNamed(rule, 'parameter').length > 0) throw new Inexpressible(USES_ATTRIBUTES);
  expectChildren(rule, ['graph', 'morphism', 'applcondition', 'taggedvalue']);
  if (childrenNamed(rule, 'graph').length > 2) throw new Inexpressible('has more than two sides');
  const conditions = childrenNamed(rule, 'applcondition').flatMap((list) => {
    expectChildren(list, ['nac', ...OTHER_CONDITIONS.keys()]);
    return list.children.filter((condition) => !isSwitchedOff(condition));
  });
  for (const condition of conditions) {
    const reason = OTHER_CONDITIONS.get(condition.name);
    if (reason) throw new Inexpressible(reason);
    expectChildren(condition, ['graph', 'morphism']);
  }
  const formula = rule.attributes.get('formula') || 'true';
  if (formula !== 'true')
    throw new Inexpressible(`has the formula ${quoted(formula)} over nested conditions`);
  return conditions;
}

function readMapping(owner: XmlElement, from: Figure, to: Figure, directed: boolean): Mapping {
  const [origins, images] = [from, to].map((graph) => new Map(elementsOf(graph).map((one) => [one.id, one])));
  const pairs = childrenNamed(owner, 'morphism').flatMap((morphism) => {
    expectChildren(morphism, ['mapping']);
    return morphism.children;
  });
  const mapping = new Map(pairs.map((pair) => [required(pair, 'orig'), required(pair, 'image')]));
  const keepsEnds = ({ source, target }: Edge, image: Edge) =>
    (mapping.get(source) === image.source && mapping.get(target) === image.target) ||
    (!directed && mapping.get(source) === image.target && mapping.get(target) === image.source);
  for (const pair of pairs) {
    const [origin, image] = [origins.get(required(pair, 'orig')), images.get(required(pair, 'image'))];
    const fault = (problem: string) => new FileFault(pair.place(), `this mapping ${problem}.`);
    if (!origin || !image) throw fault('names an element that is not in its graph');
    if (mapping.get(origin.id) !== image.id) throw fault('is one of two for the same element');
    if (isEdge(origin) !== isEdge(image) || origin.type !== image.type) throw fault('does not keep the type');
    if (isEdge(origin) && isEdge(image) && !keepsEnds(origin, image))
      throw fault("does not keep the edge's ends");
  }
  return mapping;
}

/** The first element that maps to each image. */
const originsIn = (mapping: Mapping): Mapping =>
  new Map([...mapping].reverse().map(([origin, image]) => [image, origin]));

/** What has no image is deleted, and elements with one image are merged. */
function withFates(input: Figure, mapping: Mapping): Figure {
  const origins = originsIn(mapping);
  return mapElements(input, (element) => {
    const image = mapping.get(element.id);
    if (image === undefined) return { ...element, fate: 'delete' };
    return origins.get(image) === element.id ? element : { ...element, mergedInto: origins.get(image) };
  });
}

const LEAST_DISTANCE = 45;

/**
 * The rule with what `graph` adds to its input. AGG lays out each graph on its own, so the added vertices move
 * as the shared ones do on average. One that then covers another is left for the layout to place.
 */
function extended(rule: Figure, graph: Figure, mapping: Mapping, role: Role): Figure {
  const origins = originsIn(mapping);
  const [placed, drawn] = [positionsOf(rule), positionsOf(graph)];
  const shared = [...mapping].flatMap(([origin, image]) => {
    const [here, there] = [placed.get(origin), drawn.get(image)];
    return here && there ? { here, there } : [];
  });
  const shift = (axis: keyof Point) =>
    Math.round(shared.reduce((sum, { here, there }) => sum + (here[axis] - there[axis]) / shared.length, 0));
  const moved = ({ at, ...vertex }: Vertex): Vertex => {
    if (!at) return vertex;
    const [x, y] = [at.x + shift('x'), at.y + shift('y')];
    const covers = [...placed.values()].some(
      (other) => Math.hypot(other.x - x, other.y - y) < LEAST_DISTANCE,
    );
    return covers ? vertex : { ...vertex, at: { x, y } };
  };
  const end = (id: string) => origins.get(id) ?? id;
  const added = filterElements(graph, ({ id }) => !origins.has(id));
  const edges = added.edges.map((edge) => ({ ...edge, source: end(edge.source), target: end(edge.target) }));
  return withAdded(rule, { vertices: added.vertices.map(moved), edges }, role);
}

function mayOverlapOmitted(input: Figure, nac: Figure, mapping: Mapping): boolean {
  const origins = originsIn(mapping);
  return (['vertices', 'edges'] as const).some((list) => {
    const omitted = new Set(input[list].flatMap(({ id, type }) => (mapping.has(id) ? [] : type)));
    return nac[list].some(({ id, type }) => !origins.has(id) && omitted.has(type));
  });
}
