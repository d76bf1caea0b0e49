import { anyOf, spelt, typeSetOf } from '../typing/typeSets';
import {
  endIdsOf,
  keyOf,
  mapElements,
  patternCount,
  plain,
  withPatternList,
  type Element,
  type Elements,
  type Figure,
  type Pattern,
} from './figure';
import { raised } from './ids';
import { isRequirement, onlyForbids, pathTo } from './patterns';
import {
  addedBy,
  isAlternative,
  narrowingsOf,
  onlyNarrows,
  quantifierOf,
  type Quantifier,
} from './quantifiers';

/** What a picture says of an element of a pattern. */
export interface Quantified {
  /** A sign or a few words that stand beside an element. */
  readonly tag?: string;
  /** In a pattern that is not forbidden. */
  readonly quantifier?: Exclude<Quantifier, 'no'>;
}

/** A vertex has the tag only if no edge has it for it. */
function tagged({ vertices, edges }: Elements, quantifier: Quantifier, tag: string): Elements<Quantified> {
  const ends = new Set(addedBy({ vertices, edges }).edges.flatMap(endIdsOf));
  const look = quantifier === 'no' ? {} : { quantifier };
  return {
    vertices: vertices.map((vertex) => ({ ...vertex, ...look, ...(!ends.has(vertex.id) && { tag }) })),
    edges: edges.map((edge) => ({ ...edge, ...look, tag })),
  };
}

/** Tags each pattern "no", "every" or "some". Several that are all forbidden have a raised number too. */
export function withQuantifiers(rule: Figure): Figure<Quantified> {
  const isNumbered = patternCount(rule) > 1 && onlyForbids(rule);
  const inside = (owner: Figure, depth: number): Pattern<Quantified>[] =>
    owner.condition.forbid.map((pattern, index) => {
      const quantifier = quantifierOf(pattern, depth);
      const tag = quantifier + (isNumbered ? raised(String(index + 1)) : '');
      return {
        ...pattern,
        ...tagged(pattern, quantifier, tag),
        condition: { forbid: inside(pattern, depth + 1) },
      };
    });
  return withPatternList(rule, inside(rule, 0));
}

/** What the tested elements of a pattern show in place of their own types: "is Cat", "if Cat" or "not Cat". */
function testsOf(pattern: Pattern, quantifier: Quantifier) {
  return narrowingsOf(pattern).map((element, n, all) => {
    const [key, type] = [keyOf(element), element.type || anyOf([''])];
    if (quantifier === 'some') return { key, type, tag: 'is' };
    if (quantifier === 'every' || !onlyNarrows(pattern) || n < all.length - 1)
      return { key, type, tag: 'if' };
    const set = typeSetOf(type);
    return set?.isComplement
      ? { key, type: spelt({ ...set, isComplement: false }), tag: 'is' }
      : { key, type, tag: 'not' };
  });
}

/** One graph of the input and the patterns of a path. The first `enclosing` of them are found already, and look it. */
function laidOver(input: Figure, path: readonly Pattern[], enclosing: number): Figure<Quantified> {
  return path.reduce<Figure>(
    (below, pattern, depth) => {
      const quantifier = quantifierOf(pattern, depth);
      const isFound = depth < enclosing;
      const tests = new Map(testsOf(pattern, quantifier).map(({ key, ...test }) => [key, test]));
      const narrowed = new Map(narrowingsOf(pattern).map((element) => [keyOf(element), element.type]));
      const tested = mapElements(below, <T extends Element>(element: T): T => {
        const key = keyOf(element);
        if (!tests.has(key)) return element;
        return {
          ...element,
          typeFate: undefined,
          ...(isFound ? { type: narrowed.get(key) } : tests.get(key)),
        };
      });
      const added = isFound
        ? mapElements(plain(addedBy(pattern)), (element) => ({
            ...element,
            fate: 'keep',
            tag: undefined,
            quantifier: undefined,
          }))
        : tagged(addedBy(pattern), quantifier, quantifier);
      return plain({
        vertices: [...tested.vertices, ...added.vertices],
        edges: [...tested.edges, ...added.edges],
      });
    },
    plain({ vertices: input.vertices, edges: input.edges }),
  );
}

/** One pattern of an input, over all that encloses it. */
export function patternOver(input: Figure, id: number): Figure<Quantified> {
  const path = pathTo(input, id);
  return laidOver(input, path, path.length - 1);
}

/** A graph in the picture of a condition, which reads from left to right with the words between its plates. */
export interface Plate {
  readonly figure: Figure<Quantified>;
  readonly before?: string;
  readonly after?: string;
}

const READING_ORDER: readonly Quantifier[] = ['every', 'some', 'no'];

/** A path, continued for as long as it does not branch and its tags can be read in their usual order. */
function continued(path: readonly Pattern[], enclosing: number): readonly Pattern[] {
  const inner = path[path.length - 1].condition.forbid;
  if (inner.length !== 1) return path;
  const rank = (pattern: Pattern, depth: number) => READING_ORDER.indexOf(quantifierOf(pattern, depth));
  const [next] = inner;
  const fits = path.every(
    (pattern, depth) =>
      depth < enclosing ||
      isRequirement(pattern) ||
      isRequirement(next) ||
      (rank(pattern, depth) < rank(next, path.length) && narrowingsOf(next).length === 0),
  );
  return fits ? continued([...path, next], enclosing) : path;
}

const led = (words: string, [first, ...rest]: readonly Plate[]): Plate[] => [
  { ...first, before: `${words} ${first.before ?? ''}`.trim() },
  ...rest,
];

const closed = (plates: readonly Plate[]): Plate[] =>
  plates.map((plate, n) => (n === plates.length - 1 ? { ...plate, after: `${plate.after ?? ''})` } : plate));

/** The condition of an input as plates, so that no two patterns lie over one another unless one encloses the other. */
export function platesOf(input: Figure, around: readonly Pattern[] = []): Plate[] {
  const { forbid } = (around.at(-1) ?? input).condition;
  return forbid.flatMap((pattern, index) => {
    const path = continued([...around, pattern], around.length);
    const inner = platesOf(input, path);
    const isBare = inner.length > 0 && path.slice(around.length).every(isRequirement);
    const plates = isBare
      ? inner
      : [{ figure: laidOver(input, path, around.length) }, ...(inner.length > 0 ? led(':', inner) : [])];
    const grouped = forbid.length > 1 && plates.length > 1 ? closed(led('(', plates)) : plates;
    return index === 0 ? grouped : led(isAlternative(around.length) ? 'or' : 'and', grouped);
  });
}
