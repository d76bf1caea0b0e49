import { isName } from '@engine/algebra/expression/tokens';
import { bundle, sortKey, sortsIn, type EdgeSort } from '../figure/edgeSorts';
import { elementCount, plain, type Edge, type Elements, type Figure, type Vertex } from '../figure/figure';
import { sideOf } from '../figure/sides';
import { hostsOf, type Item, type Workspace } from '../workspace';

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
  words: type ? `Vertices of type ${type}` : 'Vertices without a type',
  wish: isName(type) ? type : 'V',
  motif: plain({ vertices: [{ id: '1', fate: 'keep', type, at: { x: 0, y: 0 } }], edges: [] }),
});

function edgeKind(sort: EdgeSort, directed: boolean): Kind {
  const { type, ends } = sort;
  const noun = ends.length === 1 ? 'Loop' : 'Edge';
  const name = type || [noun, ends.join('')].filter(Boolean).join('_');
  const endsInWords = ends.map((end) => end || 'no type').join(directed ? ' → ' : ' – ');
  return {
    key: sortKey(sort, directed),
    words: `${noun}s${type && ` of type ${type}`}${ends.some(Boolean) ? ` (${endsInWords})` : ''}`,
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
function keyOf(figure: Figure, directed: boolean): string | undefined {
  if (elementCount(figure) === 1) return vertexKindsIn(figure)[0].key;
  if (figure.edges.length !== 1) return undefined;
  const [{ key, motif }] = edgeKindsIn(figure, directed);
  return elementCount(motif) === elementCount(figure) ? key : undefined;
}

const typesIn = ({ vertices, edges }: Figure) => [
  ...vertices.map(({ type }) => `vertex ${type}`),
  ...edges.map(({ type }) => `edge ${type}`),
];

/** Leaves out each rule that needs a type which neither the start has nor another rule can make. */
export function thatMayFire(rules: readonly Figure[], start: Figure): Figure[] {
  const types = new Set(typesIn(start));
  const mayFire = (rule: Figure) => typesIn(sideOf(rule, 'input')).every((type) => types.has(type));
  for (;;) {
    const [firing, known] = [rules.filter(mayFire), types.size];
    for (const type of firing.flatMap((rule) => typesIn(sideOf(rule, 'output')))) types.add(type);
    if (types.size === known) return firing;
  }
}

/**
 * The kinds of vertex and edge that are there at the start, or that a rule can make. All vertices are suggested.
 * So are edges where the vertices are all alike, and otherwise those which a rule creates, deletes or retypes.
 */
export function countables(workspace: Workspace, start: Figure, allRules: readonly Figure[]): Countable[] {
  const { directed } = workspace;
  const rules = thatMayFire(allRules, start);
  const isChanged = ({ fate, retype }: Vertex | Edge) => fate !== 'keep' || retype !== undefined;
  const changed = (rule: Figure, side: 'input' | 'output', list: keyof Elements): Figure => {
    const ids = new Set(rule[list].filter(isChanged).map(({ id }) => id));
    const graph = sideOf(rule, side);
    return { ...graph, [list]: graph[list].filter(({ id }) => ids.has(id)) };
  };
  const changedEdges = (side: 'input' | 'output') =>
    rules.flatMap((rule) => edgeKindsIn(changed(rule, side, 'edges'), directed));

  const vertices = distinct(
    [start, ...rules.map((rule) => changed(rule, 'output', 'vertices'))].flatMap(vertexKindsIn),
  );
  const made = changedEdges('output');
  const changing = new Set([...made, ...changedEdges('input')].map(({ key }) => key));
  const edges = distinct([...made, ...edgeKindsIn(start, directed)]);
  const graphs = hostsOf(workspace).filter(({ figure }) => figure !== start);
  const offer = (kinds: readonly Kind[], isSuggested: (kind: Kind) => boolean) =>
    kinds.slice(0, MOST_OFFERED).map((kind) => ({
      ...kind,
      item: graphs.find(({ figure }) => keyOf(figure, directed) === kind.key),
      isSuggested: isSuggested(kind),
    }));
  return [
    ...offer(vertices, () => true),
    ...offer(edges, ({ key }) => vertices.length === 1 || changing.has(key)),
  ];
}
