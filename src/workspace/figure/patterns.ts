import {
  elementsIn,
  elementsOf,
  filterElements,
  joined,
  keyOf,
  mapElements,
  plain,
  withPatternList,
  type Element,
  type ElementKey,
  type Elements,
  type Fate,
  type Figure,
  type Pattern,
} from './figure';

/** The patterns laid over the span, as one graph. It is for pictures and canvases, since it says less than the rule. */
export const overlaid = <Text>(rule: Figure<Text>): Figure<Text> =>
  rule.condition.forbid.length === 0
    ? rule
    : plain({ vertices: elementsIn(rule, 'vertices'), edges: elementsIn(rule, 'edges') });

export const patternOf = ({ condition }: Figure, element: Element): Pattern | undefined =>
  condition.forbid.find((pattern) => elementsOf(plain(pattern)).some((own) => keyOf(own) === keyOf(element)));

export const freshPatternId = ({ condition }: Figure): number => (condition.forbid.at(-1)?.id ?? 0) + 1;

/** The rule with more elements in a pattern, by default a new one. */
export function withForbidden(rule: Figure, added: Elements, id = freshPatternId(rule)): Figure {
  const { vertices, edges } = mapElements(plain(added), (element) => ({
    ...element,
    fate: 'forbid',
    retype: undefined,
    copyOf: undefined,
    mergedInto: undefined,
  }));
  return joined(rule, { vertices: [], edges: [], condition: { forbid: [{ id, vertices, edges }] } });
}

/** The rule of a notation that lists all elements together. Those without the id of a pattern are its span. */
export function sortedIntoPatterns(all: Elements, patternIds: ReadonlyMap<ElementKey, number>): Figure {
  const part = (id?: number) =>
    filterElements(plain(all), (element) => patternIds.get(keyOf(element)) === id);
  return [...new Set(patternIds.values())].reduce((rule, id) => withForbidden(rule, part(id), id), part());
}

/** What a rule does to a new element, and if it forbids it, the id of the pattern. */
export interface Role {
  readonly fate: Fate;
  readonly pattern?: number;
}

export const withAdded = (rule: Figure, added: Elements, { fate, pattern }: Role): Figure =>
  fate === 'forbid'
    ? withForbidden(rule, added, pattern)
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
