import {
  elementCount,
  hasEnds,
  positionsOf,
  withMatches,
  type Elements,
  type Figure,
} from '../../figure/figure';
import { freshIdsBesides, type FreshPair, withIds } from '../../figure/ids';
import { withForbidden } from '../../figure/patterns';
import { ruleBetween } from '../../figure/span';
import { FileFault } from '../fileFault';
import { entry } from '../place';
import { edgeIdsBesides, readGraph } from './readFigure';
import { readSpan } from './readSpan';
import type { RuleJson } from '../schema';

export function readRule(json: RuleJson, place: string, directed: boolean): Figure {
  const fresh = edgeIdsBesides(json.input, json.output, ...(json.forbid ?? []));
  const input = readGraph(json.input ?? {}, `${place}, input `, fresh);
  const output = readGraph(json.output ?? {}, `${place}, output `, fresh);
  let rule = json.context
    ? readSpan(input, json.context, output, place, directed)
    : bySharedIds(input, output, place, directed);
  rule = placedByFullerSide(rule, json, input, output);

  json.forbid?.forEach((pattern, index) => {
    const where = `${place}, forbid[${index}]`;
    const added = readGraph(pattern, `${where}, `, fresh, input);
    if (elementCount(added) === 0) {
      throw new FileFault(
        where,
        'this pattern adds nothing to the input, so it would block every match. Add a vertex or an edge to it, or remove it.',
      );
    }
    rule = withForbidden(rule, withFreshIds(added, freshIdsBesides(rule)));
  });
  return withMatches(rule, json.matches);
}

/**
 * A kept vertex has one place in a figure, but may have two in a file. The side with more vertices has made room for
 * them, so its places hold, unless the context gives its own.
 */
function placedByFullerSide(rule: Figure, { context }: RuleJson, input: Figure, output: Figure): Figure {
  const isPlaced = context?.vertices?.some(({ x, y }) => x !== undefined && y !== undefined);
  if (isPlaced || output.vertices.length <= input.vertices.length) return rule;
  const places = positionsOf(output);
  const vertices = rule.vertices.map((vertex) => {
    const at = vertex.fate === 'keep' && !vertex.mergedInto && places.get(vertex.outputName ?? vertex.id);
    return at ? { ...vertex, at } : vertex;
  });
  return { ...rule, vertices };
}

/** Each pattern has ids of its own, but in a figure they share one space. */
function withFreshIds(figure: Figure, fresh: FreshPair): Figure {
  const renaming = (list: keyof Elements) => {
    const ids = new Map(figure[list].map(({ id }) => [id, fresh[list].like(id)]));
    return (id: string) => ids.get(id) ?? id;
  };
  return withIds(figure, renaming('vertices'), renaming('edges'));
}

function bySharedIds(input: Figure, output: Figure, place: string, directed: boolean): Figure {
  const before = new Map(input.edges.map((edge) => [edge.id, edge]));
  output.edges.forEach(({ id, source, target }, index) => {
    const kept = before.get(id);
    if (!kept || hasEnds(kept, source, target, directed)) return;
    throw new FileFault(
      `${place}, output ${entry('edges', index, id)}`,
      'a kept edge must have the same ends as in the input. To replace the edge, give the new one another id.',
    );
  });
  return ruleBetween(input, output);
}
