import { Refusal } from '@engine/refusal';
import { definesCloning, SEMANTICS_NAMES, type Approach } from '@engine/theory';
import {
  figureMerges,
  filterElements,
  isEdge,
  isLinearFigure,
  keyOf,
  keysOf,
  mapElements,
  matchesOf,
  patternCount,
  patternsIn,
  type Fate,
  type Figure,
  type Pattern,
} from '../figure/figure';
import { filterPatterns, onlyForbids, withOnly } from '../figure/patterns';
import { narrowingsOf } from '../figure/quantifiers';
import { withoutSingleType } from '../figure/types';
import { ofType } from '../typing/typeSets';

const OPPOSITE: Record<Fate, Fate> = { keep: 'keep', delete: 'create', create: 'delete', forbid: 'forbid' };

/**
 * The rule with its input and output exchanged. A pattern lies outside the match, so it holds on both sides alike. One that
 * ends at a deleted vertex is left out: the reverse creates that vertex, with no further edge.
 */
export function reversed(rule: Figure, approach: Approach): Figure {
  if (figureMerges(rule) && !definesCloning(approach))
    throw new Refusal(
      `This rule merges, so its reverse would clone, which ${SEMANTICS_NAMES[approach.semantics]} does not define.`,
    );
  if (patternCount(rule) > 0 && (!isLinearFigure(rule) || matchesOf(rule, approach) === 'any'))
    throw new Refusal(
      'Reversed, its patterns would speak of the result. They can be moved to the input only in a rule with injective matches that neither clones nor merges.',
    );
  const deleted = new Set(rule.vertices.flatMap(({ id, fate }) => (fate === 'delete' ? id : [])));
  const changed = keysOf(
    filterElements(rule, ({ fate, retype }) => fate === 'delete' || retype !== undefined),
  );
  const speaksOfChanged = (pattern: Pattern) =>
    [pattern, ...patternsIn(pattern)].some(
      (part) =>
        narrowingsOf(part).some((element) => changed.has(keyOf(element))) ||
        part.edges.some(({ source, target }) => deleted.has(source) || deleted.has(target)),
    );
  if (
    rule.condition.forbid.some((pattern) => !onlyForbids(withOnly(rule, pattern)) && speaksOfChanged(pattern))
  )
    throw new Refusal(
      'Its condition speaks of an element that it deletes or retypes, and so cannot be said of the result.',
    );
  const lasting = filterPatterns(rule, ({ edges }) =>
    edges.every(({ source, target }) => !deleted.has(source) && !deleted.has(target)),
  );
  const reverse = mapElements(lasting, (element) => ({
    ...element,
    fate: OPPOSITE[element.fate],
    type: element.retype ?? element.type,
    retype: element.retype === undefined ? undefined : element.type,
    copyOf: element.mergedInto,
    mergedInto: element.copyOf,
    outputName: undefined,
  }));
  const vague = withoutSingleType(reverse).at(0);
  if (vague)
    throw new Refusal(
      `The rule matches ${isEdge(vague) ? 'an edge' : 'a vertex'} ${ofType(vague.retype ?? vague.type)}, so its reverse would not know which type to give it.`,
    );
  return reverse;
}
