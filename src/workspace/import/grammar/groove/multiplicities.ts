import { quoted } from '@workspace/file/fileFault';
import { BOUND_KEYS, type EdgeType, type TypeGraph } from '@workspace/typing/typeGraph';
import { checkedBounds, edgeBreaches } from '../bounds';
import type { SourceTheory } from '../cases/sourceTheory';
import type { GrammarCollector } from '../grammarCollector';
import { mayContainItself, type GrooveTypes } from './grooveTypes';

/**
 * The type graph of the workspace. A state that breaks a multiplicity is removed, which bounds do here, or is an
 * error without successors, which takes rules that stop it.
 */
export function withMultiplicities(
  types: GrooveTypes,
  policy: 'error' | 'remove' | 'off',
  { parallelEdges }: SourceTheory,
  collector: GrammarCollector,
): TypeGraph {
  const { typeGraph, bounded } = types;
  if (policy === 'off') return typeGraph;
  if (mayContainItself(types))
    collector.lose(
      'GROOVE checks that the edges of containment, "part:", form no cycle. Here that cannot be expressed.',
    );
  const edges = typeGraph.edges.map((edge, index) =>
    BOUND_KEYS.reduce((soFar: EdgeType, key) => {
      const bounds = bounded[index][key];
      const what = `the multiplicity of ${quoted(edge.type)} from ${edge.source} to ${edge.target}`;
      if (!bounds || !collector.attempt(what, false, () => checkedBounds(bounds))) return soFar;
      if (policy === 'remove') return { ...soFar, [key]: bounds };
      for (const [name, rule] of edgeBreaches(edge, key, bounds, parallelEdges === 'kept'))
        collector.addRule(name, { role: 'stop' }, () => [rule]);
      return soFar;
    }, edge),
  );
  return { ...typeGraph, edges };
}
