import { memoised } from '@engine/memo';
import { bundle, bySortKey, sortKey, sortsIn, type EdgeSort } from '../figure/edgeSorts';
import { hasEnds, patternCount, withFate, type Figure } from '../figure/figure';
import { sideOf } from '../figure/sides';
import { hasTypeSets, typesOf } from '../figure/types';
import { capitalised } from '../text/words';
import { edgeTypesOf } from '../typing/typeGraph';
import { anyBut } from '../typing/typeSets';
import { constraintsOf, type Item, type Workspace } from '../workspace';

// Types match exactly, so "no loops" takes one constraint for each sort of loop that a workspace can have.

export type UsualConstraint = 'parallel edges' | 'loops';

const UNTYPED: EdgeSort = { type: '', ends: ['', ''] };

const ANY = anyBut([]);

const isLoop = ({ ends }: EdgeSort) => ends.length === 1;
const loopsAtEnds = ({ type, ends }: EdgeSort): EdgeSort[] => ends.map((end) => ({ type, ends: [end] }));

const drawnSorts = new WeakMap<Figure, EdgeSort[]>();

const sortsDrawnIn = ({ kind, figure }: Item) =>
  memoised(drawnSorts, figure, () =>
    (kind === 'graph' ? [figure] : [sideOf(figure, 'input'), sideOf(figure, 'output')]).flatMap((graph) =>
      sortsIn(graph, true),
    ),
  );

/** What a step may make of an edge that its rule does not mention, in one change at one of its ends. */
function changesOf(rules: readonly Figure[]): (sort: EdgeSort) => EdgeSort[] {
  const vertices = rules.flatMap((rule) => withFate(rule, 'keep').vertices);
  const [clones, merges] = (['copyOf', 'mergedInto'] as const).map((link) =>
    vertices.some((vertex) => vertex[link] !== undefined),
  );
  return ({ type, ends }) => {
    const retyped = ends.flatMap((end, n) =>
      vertices.flatMap((vertex) =>
        vertex.type === end && vertex.retype !== undefined ? [ends.with(n, vertex.retype)] : [],
      ),
    );
    const merged = merges && ends[0] === ends.at(1) ? [[ends[0]]] : [];
    // A loop at a cloned vertex also joins the copies.
    const cloned = clones && ends.length === 1 ? [[ends[0], ends[0]]] : [];
    return [...retyped, ...merged, ...cloned].map((changed) => ({ type, ends: changed }));
  };
}

/** The sorts that are drawn, and all that rules can make of them. */
function possibleSorts({ items, directed, typeGraph }: Workspace): EdgeSort[] {
  // Where a type may stand for others, so may the ends of a constraint, and one does for each type of edge.
  if (typeGraph ?? items.some(({ figure }) => hasTypeSets(figure))) {
    const drawn = items.flatMap(({ figure, isConstraint }) =>
      isConstraint ? [] : [...typesOf(figure).edges],
    );
    const types = new Set([...(typeGraph ? edgeTypesOf(typeGraph) : []), ...drawn]);
    return [...types].flatMap((type) => [[ANY, ANY], [ANY]].map((ends) => ({ type, ends })));
  }
  const changes = changesOf(
    items.flatMap(({ kind, figure, isConstraint }) => (kind === 'rule' && !isConstraint ? figure : [])),
  );
  const drawn = items.filter(({ isConstraint }) => !isConstraint).flatMap(sortsDrawnIn);
  const sorts = bySortKey(drawn, directed);
  // The loop also visits the sorts that it adds.
  for (const known of sorts.values())
    for (const [key, sort] of bySortKey(changes(known), directed)) if (!sorts.has(key)) sorts.set(key, sort);
  return [...sorts.values()];
}

/** Whether a graph is a bundle of this sort, with at most so many edges. */
function isBundle(graph: Figure, sort: EdgeSort, most: number, directed: boolean): boolean {
  const { vertices, edges } = graph;
  if (vertices.length !== sort.ends.length || edges.length === 0 || edges.length > most) return false;
  return (
    edges.every((edge) => hasEnds(edge, edges[0].source, edges[0].target, directed)) &&
    sortsIn(graph, directed).every((other) => sortKey(other, directed) === sortKey(sort, directed))
  );
}

/** `Parallel` without types, and `Parallel_SI` from an S to an I. */
function nameFor(stem: string, { type, ends }: EdgeSort): string {
  const types = [ends[0], type, ...ends.slice(1)]
    .filter((one) => one !== ANY)
    .map(capitalised)
    .join('');
  const subscript = types.replace(/[^\p{L}\p{N}]/gu, '');
  return subscript ? `${stem}_${subscript}` : stem;
}

/** The constraints that a workspace still needs in order to have no parallel edges, or no loops. */
export function missingConstraints(
  workspace: Workspace,
  usual: UsualConstraint,
): { name: string; figure: Figure }[] {
  const { directed, loopsAsLabels } = workspace;
  // Nobody means a loop that is drawn as a label.
  const isEdgeOnScreen = (sort: EdgeSort) => !(loopsAsLabels && isLoop(sort) && sort.type !== '');
  const possible = possibleSorts(workspace).filter(isEdgeOnScreen);
  const sorts = possible.length > 0 ? possible : [UNTYPED];
  const [wanted, count] = usual === 'loops' ? [sorts.flatMap(loopsAtEnds), 1] : [sorts, 2];
  // One with a condition forbids its graph only in some places.
  const constraints = constraintsOf(workspace).flatMap(({ figure }) =>
    patternCount(figure) === 0 ? sideOf(figure, 'input') : [],
  );
  return [...bySortKey(wanted, directed).values()]
    .filter(isEdgeOnScreen)
    .filter((sort) => !constraints.some((graph) => isBundle(graph, sort, count, directed)))
    .map((sort) => ({
      name: nameFor(usual === 'loops' ? 'Loop' : isLoop(sort) ? 'TwoLoops' : 'Parallel', sort),
      figure: bundle(sort, count),
    }));
}
