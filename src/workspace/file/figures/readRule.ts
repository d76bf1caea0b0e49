import { hasEnds, isEdge, listOf, positionsOf, withMatches, type Figure } from '../../figure/figure';
import { ruleBetween } from '../../figure/span';
import { withoutSingleType } from '../../figure/types';
import { FileFault } from '../fileFault';
import { entry } from '../place';
import { allPatternJson, withConditionRead, type Dialect } from './readCondition';
import { edgeIdsBesides, readGraph } from './readFigure';
import { readSpan } from './readSpan';
import type { RuleJson } from '../schema';

export function readRule(json: RuleJson, place: string, dialect: Dialect): Figure {
  const { directed } = dialect;
  const fresh = edgeIdsBesides(json.input, json.output, ...allPatternJson(json));
  const input = readGraph(json.input ?? {}, `${place}, input `, fresh);
  const output = readGraph(json.output ?? {}, `${place}, output `, fresh);
  const span = json.context
    ? readSpan(input, json.context, output, place, directed)
    : bySharedIds(input, output, place, directed);
  const element = withoutSingleType(span).at(0);
  if (element) {
    const name = isEdge(element) ? element.id : (element.outputName ?? element.id);
    throw new FileFault(
      `${place}, output ${entry(listOf(element), 0, name)}`,
      'what a rule creates, merges or retypes gets one type, but this names several. Give it a "type", or keep it and spell its types as the input does.',
    );
  }
  const rule = withConditionRead(
    placedByFullerSide(span, json, input, output),
    input,
    json,
    place,
    fresh,
    dialect,
  );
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
