import { canonicalKey } from '../graph/canonical/canonicalForm';
import { GraphBuilder } from '../graph/graph';
import { NONE } from '../graph/morphism';
import { LISTS } from '../lists';
import { memoised } from '../memo';
import type { RuleMatch } from '../rewriting/composition';
import { inputOf, type Rule } from '../rewriting/rule';
import { addLayers, LINKS } from './keyGraph';

/** What a node of the key's graph belongs to. */
const [FIRST, SECOND, ORIGINAL] = [0, 1, 2];
const OWNERS = 3;

/**
 * Text that two matches of `second` into `first` share exactly when symmetries of the rules turn one into the other.
 * It is the key of both shapes, with links for what is glued and for how the other edges are traced back.
 * The symmetries of a rule that is `fixed` do not count.
 */
export function symmetryKey(second: Rule, match: RuleMatch, first: Rule, fixed?: 'first' | 'second'): string {
  const graph = new GraphBuilder(inputOf(first).directed);
  const add = (rule: Rule, owner: number, isFixed: boolean) =>
    addLayers(
      {
        directed: graph.directed,
        addVertex: (type) => graph.addVertex((isFixed ? graph.vertexTypes.length : type) * OWNERS + owner),
        addEdge: (source, target, type) => graph.addEdge(source, target, type),
      },
      rule,
    );
  const { context, output } = add(first, FIRST, fixed === 'first');
  const { input } = add(second, SECOND, fixed === 'second');
  for (const list of LISTS) {
    match[list].forEach((image, element) => {
      if (image !== NONE) graph.addEdge(input[list][element], output[list][image], LINKS.belongs);
    });
  }

  const unpaired = input.edges.filter((_, edge) => match.edges[edge] === NONE);
  const originals = new Map<number, number>();
  match.edgeOrigins?.forEach((origin, n) => {
    graph.addEdge(
      unpaired[n],
      memoised(originals, origin.original, () => graph.addVertex(ORIGINAL)),
      LINKS.belongs,
    );
    for (const end of ['source', 'target'] as const) {
      const kept = context.vertices.at(origin[end]);
      if (kept !== undefined) graph.addEdge(unpaired[n], kept, LINKS[graph.directed ? end : 'source']);
    }
  });
  return canonicalKey(graph);
}
