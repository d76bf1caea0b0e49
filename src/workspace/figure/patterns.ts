import {
  elementsIn,
  elementsOf,
  EMPTY_FIGURE,
  joined,
  keyOf,
  keysOf,
  mapElements,
  patternCount,
  patternsIn,
  plain,
  withPatternList,
  type Element,
  type Elements,
  type Fate,
  type Figure,
  type Pattern,
} from './figure';
import { addedBy } from './quantifiers';

/** The patterns laid over the span, as one graph, without their tests of types. It is for pictures and canvases, since it says less than the rule. */
export const overlaid = <Text>(rule: Figure<Text>): Figure<Text> =>
  rule.condition.forbid.length === 0
    ? rule
    : plain(addedBy({ vertices: elementsIn(rule, 'vertices'), edges: elementsIn(rule, 'edges') }));

/** A pattern's own elements, without those of the patterns inside it. */
export const ownPartOf = <Text>({ vertices, edges }: Elements<Text>): Figure<Text> =>
  plain<Text>({ vertices, edges });

export const patternOf = (rule: Figure, element: Element): Pattern | undefined =>
  patternsIn(rule).find((pattern) => keysOf(ownPartOf(pattern)).has(keyOf(element)));

/** The patterns that lead to one, from the outermost to itself. None if the rule has no such pattern. */
export function pathTo<Text>(rule: Figure<Text>, id: number): Pattern<Text>[] {
  for (const pattern of rule.condition.forbid) {
    const rest = pathTo(pattern, id);
    if (pattern.id === id || rest.length > 0) return [pattern, ...rest];
  }
  return [];
}

/** Whether a pattern adds nothing, and so just requires one of those inside it. */
export const isRequirement = ({ vertices, edges }: Elements): boolean => vertices.length + edges.length === 0;

/** Whether a rule's condition is no more than a list of further elements that must not be there. */
export const onlyForbids = ({ condition }: Figure): boolean =>
  condition.forbid.every(
    (pattern) =>
      patternCount(pattern) === 0 && elementsOf(pattern).every(({ narrows }) => narrows === undefined),
  );

export const freshPatternId = (rule: Figure): number =>
  patternsIn(rule).reduce((last, { id }) => Math.max(last, id), 0) + 1;

/**
 * The rule with more elements in a pattern. If it has none with this id, that is a new one, inside `parent` or else at
 * the top. The patterns of `added` become new ones inside it.
 */
export function withForbidden(
  rule: Figure,
  added: Figure,
  id = freshPatternId(rule),
  parent?: number,
): Figure {
  let lastId = Math.max(id, freshPatternId(rule) - 1);
  const renumbered = ({ vertices, edges, condition }: Figure): Figure => ({
    vertices,
    edges,
    condition: { forbid: condition.forbid.map((inner) => ({ id: ++lastId, ...renumbered(inner) })) },
  });
  const elements = mapElements(added, (element) => ({
    ...element,
    fate: 'forbid',
    retype: undefined,
    copyOf: undefined,
    mergedInto: undefined,
  }));
  const path = pathTo(rule, id);
  const enclosing = path.length > 0 || parent === undefined ? path.slice(0, -1) : pathTo(rule, parent);
  const nested = enclosing.reduceRight<Pattern>(
    (inner, outer) => ({ ...withPatternList(EMPTY_FIGURE, [inner]), id: outer.id }),
    { ...renumbered(elements), id },
  );
  return joined(rule, withPatternList(EMPTY_FIGURE, [nested]));
}

/** What a rule does to a new element, and if it forbids it, the id of the pattern. */
export interface Role {
  readonly fate: Fate;
  readonly pattern?: number;
}

export const withAdded = (rule: Figure, added: Elements, { fate, pattern }: Role): Figure =>
  fate === 'forbid'
    ? withForbidden(rule, ownPartOf(added), pattern)
    : joined(
        rule,
        mapElements(plain(added), (element) => ({ ...element, fate })),
      );

type PatternTest = (pattern: Pattern, index: number) => boolean;

export const filterPatterns = (rule: Figure, test: PatternTest): Figure =>
  withPatternList(rule, rule.condition.forbid.filter(test));

export const withOnly = (rule: Figure, pattern?: Pattern): Figure =>
  filterPatterns(rule, ({ id }) => id === pattern?.id);

export const withGuardsMarked = (rule: Figure, isGuard: PatternTest): Figure =>
  withPatternList(
    rule,
    rule.condition.forbid.map((pattern, index) => ({
      ...pattern,
      isGuard: isGuard(pattern, index) || undefined,
    })),
  );

/** The rule as the screen shows it, where a badge stands for its guards. */
export const withGuardsFolded = (rule: Figure): Figure => filterPatterns(rule, ({ isGuard }) => !isGuard);

export const withGuardsUnfolded = (rule: Figure): Figure => withGuardsMarked(rule, () => false);

/** The ids of the vertices that a pattern and those inside it add, in the order of the engine's `origins`. */
export const addedVertexIds = (pattern: Figure): string[] =>
  elementsIn(pattern, 'vertices').flatMap(({ id, narrows }) => (narrows === undefined ? id : []));
