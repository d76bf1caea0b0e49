import { formatCount } from '@engine/limits';
import { isEmpty, type Figure } from '../figure/figure';
import { onlyForbids } from '../figure/patterns';
import { sideOf } from '../figure/sides';
import { conditionInWords } from './conditionWords';
import { edgeText, listed, named, sizeInWords } from './words';

const MOST_EDGES_NAMED = 12;

/** A graph in words, for those who cannot see its picture. */
export function describeGraph(graph: Figure, directed: boolean): string {
  if (isEmpty(graph)) return 'the empty graph';
  if (!onlyForbids(graph))
    return `${describeGraph(sideOf(graph, 'input'), directed)}, where ${conditionInWords(graph, directed)}`;
  const patterns = graph.condition.forbid.map((pattern) => named(pattern, directed));
  if (patterns.length > 0)
    return `${describeGraph(sideOf(graph, 'input'), directed)}, forbidding ${listed(patterns)}`;
  const edges = graph.edges.slice(0, MOST_EDGES_NAMED).map((edge) => edgeText(edge, directed));
  const more = graph.edges.length - edges.length;
  return (
    sizeInWords(graph) +
    (edges.length > 0
      ? `: ${listed(more > 0 ? [...edges, `${formatCount(more)} more`] : edges, Infinity)}`
      : '')
  );
}
