import { Refusal } from '@engine/refusal';
import { definesCloning, SEMANTICS_NAMES, type Approach } from '@engine/theory';
import {
  figureMerges,
  isEdge,
  isLinearFigure,
  mapElements,
  matchesOf,
  patternCount,
  type Fate,
  type Figure,
} from '../figure/figure';
import { filterPatterns } from '../figure/patterns';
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
      'Reversed, its forbidden patterns would speak of the result. They can be moved to the input only in a rule with injective matches that neither clones nor merges.',
    );
  const deleted = new Set(rule.vertices.flatMap(({ id, fate }) => (fate === 'delete' ? id : [])));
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
