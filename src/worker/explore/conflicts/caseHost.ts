import { positioned } from '@drawing/layout/layout';
import type { Interaction } from '@engine/analysis/cases';
import { chain, inverse, NONE } from '@engine/graph/morphism';
import {
  filterElements,
  joined,
  keyOf,
  keysOf,
  plain,
  withFate,
  withoutPatterns,
  type Edge,
  type Figure,
} from '@workspace/figure/figure';
import { EDGE_IDS, freshIdsBesides, NUMBERS, type IdStyle } from '@workspace/figure/ids';
import { sideOf } from '@workspace/figure/sides';
import { idsOf, type Ids, type Translator } from '@workspace/figure/translation';
import { placedLike } from '../../naming/attachment';
import type { CellQuestion } from './question';

/** The first rule's input as it is drawn, and the rest of the host where both steps leave room. */
export function caseHost(
  found: Interaction,
  { first, second }: CellQuestion,
  translator: Translator,
): Figure {
  const { match } = found.step;
  const rule = withoutPatterns(first.figure);
  const input = sideOf(rule, 'input');
  const fresh = freshIdsBesides(first.figure);
  const idsIn = (list: keyof Ids, style: IdStyle) =>
    inverse(match)[list].map((own) => (own === NONE ? fresh[list].next(style) : input[list][own].id));
  const host = translator.literalFigure(match.to, {
    vertices: idsIn('vertices', NUMBERS),
    edges: idsIn('edges', EDGE_IDS),
  });
  const matched = keysOf(input);
  const rest = filterElements(host, (element) => !matched.has(keyOf(element)));
  const edges = edgesToCome(found, second.figure, idsOf(host)).map((edge) => ({
    ...edge,
    id: fresh.edges.next(EDGE_IDS),
  }));
  return placedLike(host, positioned(joined(rule, rest, plain({ vertices: [], edges }))));
}

/** The edges that the second rule will create between vertices of the first step's host. */
function edgesToCome({ step, match, end }: Interaction, figure: Figure, hostIds: Ids): Edge[] {
  const inHost = end === 'before' ? match : chain(chain(match, inverse(step.toResult)), step.toHost);
  const ids = new Map(
    sideOf(figure, 'input').vertices.flatMap(({ id }, n) =>
      inHost.vertices[n] === NONE ? [] : [[id, hostIds.vertices[inHost.vertices[n]]]],
    ),
  );
  return withFate(figure, 'create').edges.flatMap((edge) => {
    const [source, target] = [ids.get(edge.source), ids.get(edge.target)];
    return source === undefined || target === undefined ? [] : { ...edge, source, target };
  });
}
