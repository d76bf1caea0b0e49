import { isName } from '@engine/algebra/expression/tokens';
import { LISTS, type List } from '@engine/lists';
import { bundle, sortKey, sortsIn, type EdgeSort } from '../figure/edgeSorts';
import {
  elementCount,
  mapElements,
  plain,
  type Edge,
  type Elements,
  type Figure,
  type Vertex,
} from '../figure/figure';
import { sideOf } from '../figure/sides';
import { subtypesOf, type TypeGraph } from '../typing/typeGraph';
import { hasType, isTypeSet, ofType, singleTypeOf, typeSetOf, typeText } from '../typing/typeSets';
import { allowedGraphsOf, type Item, type Workspace } from '../workspace';

/** A kind of vertex or edge that a model could count. */
export interface Countable {
  /** The same for motifs that are alike. */
  readonly key: string;
  readonly motif: Figure;
  /** Such as "Vertices of type S". */
  readonly words: string;
  /** A name for the motif, should it join the library. */
  readonly wish: string;
  /** The graph of the library that is this motif, if there is one. */
  readonly item?: Item;
  readonly isSuggested: boolean;
}

type Kind = Pick<Countable, 'key' | 'motif' | 'words' | 'wish'>;

const MOST_OFFERED = 8;

const vertexKind = (type: string): Kind => ({
  key: JSON.stringify([type]),
  words: `Vertices ${ofType(type)}`,
  wish: isName(type) ? type : 'V',
  motif: plain({ vertices: [{ id: '1', fate: 'keep', type, at: { x: 0, y: 0 } }], edges: [] }),
});

function edgeKind(sort: EdgeSort, directed: boolean): Kind {
  const { type, ends } = sort;
  const noun = ends.length === 1 ? 'Loop' : 'Edge';
  const name = type || [noun, ends.join('')].filter(Boolean).join('_');
  const endsInWords = ends.map((end) => typeText(end) || 'no type').join(directed ? ' → ' : ' – ');
  return {
    key: sortKey(sort, directed),
    words: `${noun}s${type && ` ${ofType(type)}`}${ends.some(Boolean) ? ` (${endsInWords})` : ''}`,
    wish: isName(name) ? name : noun,
    motif: bundle(sort, 1),
  };
}

const distinct = (kinds: readonly Kind[]) => [...new Map(kinds.map((kind) => [kind.key, kind])).values()];

const vertexKindsIn = ({ vertices }: Figure) =>
  [...new Set(vertices.map(({ type }) => type))].map(vertexKind);

const edgeKindsIn = (figure: Figure, directed: boolean) =>
  sortsIn(figure, directed).map((sort) => edgeKind(sort, directed));

/** The key of a graph that is just one vertex, or one edge with its ends. */
function kindKeyOf(figure: Figure, directed: boolean): string | undefined {
  if (elementCount(figure) === 1) return vertexKindsIn(figure)[0].key;
  if (figure.edges.length !== 1) return undefined;
  const [{ key, motif }] = edgeKindsIn(figure, directed);
  return elementCount(motif) === elementCount(figure) ? key : undefined;
}

/** A graph whose elements have the one type that they name, where a set names just one. */
const withPlainNames = (graph: Figure): Figure =>
  mapElements(graph, (element) => ({ ...element, type: singleTypeOf(element.type) ?? element.type }));

/** Leaves out each rule that needs a type which neither the start has nor another rule can make. */
export function thatMayFire(rules: readonly Figure[], start: Figure, typeGraph?: TypeGraph): Figure[] {
  const there = { vertices: new Set<string>(), edges: new Set<string>() };
  const add = (graph: Figure) => {
    for (const list of LISTS) for (const { type } of graph[list]) if (!isTypeSet(type)) there[list].add(type);
    return there.vertices.size + there.edges.size;
  };
  const isThere = (list: List, type: string) => {
    const set = typeSetOf(type);
    const subtypes = typeGraph && list === 'vertices' ? subtypesOf(typeGraph, type) : new Set([type]);
    return [...there[list]].some((one) => (set ? hasType(set, one) : subtypes.has(one)));
  };
  const mayFire = (rule: Figure) =>
    LISTS.every((list) => sideOf(rule, 'input')[list].every(({ type }) => isThere(list, type)));
  for (let known = add(start); ;) {
    const firing = rules.filter(mayFire);
    const count = Math.max(known, ...firing.map((rule) => add(withPlainNames(sideOf(rule, 'output')))));
    if (count === known) return firing;
    known = count;
  }
}

/**
 * The kinds of vertex and edge that are there at the start, or that a rule can make. All vertices are suggested.
 * So are edges where the vertices are all alike, and otherwise those which a rule creates, deletes or retypes. The
 * vertices of a set that a rule matches are offered too.
 */
export function countables(workspace: Workspace, start: Figure, allRules: readonly Figure[]): Countable[] {
  const { directed, typeGraph } = workspace;
  const rules = thatMayFire(allRules, start, typeGraph);
  const isChanged = ({ fate, retype }: Vertex | Edge) => fate !== 'keep' || retype !== undefined;
  const changed = (rule: Figure, side: 'input' | 'output', list: keyof Elements): Figure => {
    const ids = new Set(rule[list].filter(isChanged).map(({ id }) => id));
    const graph = withPlainNames(sideOf(rule, side));
    return { ...graph, [list]: graph[list].filter(({ id }) => ids.has(id)) };
  };
  const changedEdges = (side: 'input' | 'output') =>
    rules.flatMap((rule) => edgeKindsIn(changed(rule, side, 'edges'), directed));

  const vertices = distinct(
    [start, ...rules.map((rule) => changed(rule, 'output', 'vertices'))].flatMap(vertexKindsIn),
  );
  const isSeveral = (type: string) =>
    isTypeSet(type) || (typeGraph !== undefined && subtypesOf(typeGraph, type).size > 1);
  const sets = rules
    .flatMap((rule) => vertexKindsIn(withPlainNames(sideOf(rule, 'input'))))
    .filter(({ motif }) => isSeveral(motif.vertices[0].type));
  const made = changedEdges('output');
  const changing = new Set([...made, ...changedEdges('input')].map(({ key }) => key));
  const edges = distinct([...made, ...edgeKindsIn(start, directed)]);
  const graphs = allowedGraphsOf(workspace).filter(({ figure }) => figure !== start);
  const offer = (kinds: readonly Kind[], isSuggested: (kind: Kind) => boolean) =>
    kinds.slice(0, MOST_OFFERED).map((kind) => ({
      ...kind,
      item: graphs.find(({ figure }) => kindKeyOf(figure, directed) === kind.key),
      isSuggested: isSuggested(kind),
    }));
  return [
    ...offer(distinct([...vertices, ...sets]), ({ key }) => vertices.some((kind) => kind.key === key)),
    ...offer(edges, ({ key }) => vertices.length === 1 || changing.has(key)),
  ];
}
