import { entry } from '../place';
import { patternsWithPlaces, type Dialect } from './readCondition';
import { edgeInWords, remadeBy, sortOfEdge, type Remade } from './remade';
import type { RuleJson } from '../schema';

/** Where a rule that has been read may not say what its author means. The warning about what is `remade` comes first. */
export function doubtsAboutRule(
  json: RuleJson,
  place: string,
  dialect: Dialect,
): { warnings: string[]; remade?: Remade } {
  const found = remadeBy(json, dialect.directed);
  const remade = found && { ...found, warning: `${place}: ${found.warning}` };
  return {
    remade,
    warnings: [...(remade ? [remade.warning] : []), ...furtherEdgesIn(json, place, dialect)],
  };
}

/** A warning for each edge of a pattern that seems to list one of the input again, but asks for a further one. */
function furtherEdgesIn(
  { input, ...rule }: RuleJson,
  place: string,
  { directed, isOlder }: Dialect,
): string[] {
  const ids = new Set(input?.edges?.flatMap(({ id }) => id ?? []));
  const sorts = new Set(input?.edges?.map((edge) => sortOfEdge(edge, directed)));
  return patternsWithPlaces(rule).flatMap(([{ vertices = [], edges = [] }, where]) => {
    const listedAgain = new Set(vertices.map(({ id }) => id));
    return edges.flatMap((edge, n) => {
      const repeats =
        edge.id === undefined
          ? listedAgain.has(edge.source) &&
            listedAgain.has(edge.target) &&
            sorts.has(sortOfEdge(edge, directed))
          : isOlder && ids.has(edge.id);
      return repeats
        ? `${place}, ${where}, ${entry('edges', n, edge.id)}: ${edgeInWords(edge, directed)} is read as a further edge, besides the input’s. If you mean the input’s, leave it out of the pattern; if not, give it an id of its own.`
        : [];
    });
  });
}
