import { MAX_CONDITION_DEPTH } from '@engine/limits';
import { Refusal } from '@engine/refusal';
import {
  EMPTY_FIGURE,
  isEdge,
  keyOf,
  patternCount,
  plain,
  withPatternList,
  type Edge,
  type Figure,
  type Pattern,
  type Vertex,
} from '../figure/figure';
import { freshIdsBesides } from '../figure/ids';
import { freshPatternId, isRequirement, pathTo, withForbidden } from '../figure/patterns';
import { isAlternative, type Quantifier } from '../figure/quantifiers';

// Changes to the lines of a condition. Each takes a draft to a draft: see `ruleDraft.ts`.

/** Whether a pattern only groups those inside it, and so has nothing to draw. */
export const isGroup = (pattern: Pattern): boolean => isRequirement(pattern) && !pattern.isBlank;

/** As a file counts it, or more. */
const depthOf = (owner: Figure, level = 0): number =>
  Math.max(
    0,
    ...owner.condition.forbid.map(
      (pattern) => depthOf(pattern, level + 1) + (isGroup(pattern) && !isAlternative(level) ? 0 : 1),
    ),
  );

/** `owner` with other patterns inside the one with this id, or at the top without one. */
function withInside(
  owner: Figure,
  id: number | undefined,
  change: (inner: readonly Pattern[]) => readonly Pattern[],
): Figure {
  if (id === undefined) return withPatternList(owner, change(owner.condition.forbid));
  return withPatternList(
    owner,
    owner.condition.forbid.map((pattern) => ({
      ...pattern,
      ...withInside(pattern, pattern.id === id ? undefined : id, change),
    })),
  );
}

const blank = (id: number, ...inner: Pattern[]): Pattern => ({ ...group(id, ...inner), isBlank: true });
const group = (id: number, ...inner: Pattern[]): Pattern => ({ ...withPatternList(EMPTY_FIGURE, inner), id });

/**
 * Adds a blank line, and gives its id. Inside "there is" it must hold too, inside "for every" it is an alternative, and
 * without a parent it is a further condition.
 */
export function addConditionLine(rule: Figure, quantifier: Quantifier, parent?: number): [Figure, number] {
  const id = freshPatternId(rule) + 1;
  const line = quantifier === 'every' ? blank(id, blank(id + 1)) : blank(id);
  const fits =
    isAlternative(parent === undefined ? 0 : pathTo(rule, parent).length) === (quantifier === 'some');
  const extended = withInside(rule, parent, (inner) => [...inner, fits ? line : group(id - 1, line)]);
  if (depthOf(extended) > Math.max(MAX_CONDITION_DEPTH, depthOf(rule)))
    throw new Refusal(`A condition can be at most ${MAX_CONDITION_DEPTH} patterns deep.`);
  return [extended, id];
}

/** The pattern that would hold an alternative to a line, if it can have one. */
export function choiceAround(rule: Figure, id: number): Pattern | undefined {
  const path = pathTo(rule, id);
  const depth = path.length - 1;
  if (depth < 1) return undefined;
  if (isAlternative(depth)) return path[depth - 1];
  return isGroup(path[depth - 1]) && patternCount(path[depth - 1]) === 1 ? path[depth - 2] : undefined;
}

/** Removes a line with those inside it. "For every" keeps a blank one in place of its last, and goes with that. */
export function removeConditionLine(rule: Figure, id: number): Figure {
  const path = pathTo(rule, id);
  const [parent, line] = [path.at(-2), path[path.length - 1]];
  if (parent && patternCount(parent) === 1) {
    if (isGroup(parent)) return removeConditionLine(rule, parent.id);
    if (isAlternative(path.length - 1))
      return line.isBlank && patternCount(line) === 0
        ? removeConditionLine(rule, parent.id)
        : withInside(rule, parent.id, () => [blank(id)]);
  }
  return withInside(rule, parent?.id, (inner) => inner.filter((other) => other !== line));
}

/** Has a line test an enclosing element for a type, or without one no longer. */
export function setNarrowing(rule: Figure, id: number, element: Vertex | Edge, type?: string): Figure {
  const isOther = (own: Vertex | Edge) =>
    own.narrows === undefined || keyOf({ ...own, id: own.narrows }) !== keyOf(element);
  const cleared = withInside(rule, pathTo(rule, id).at(-2)?.id, (inner) =>
    inner.map((line) =>
      line.id === id
        ? { ...line, vertices: line.vertices.filter(isOther), edges: line.edges.filter(isOther) }
        : line,
    ),
  );
  if (type === undefined) return cleared;
  const fresh = freshIdsBesides(cleared);
  const test = { fate: 'forbid', type, narrows: element.id } as const;
  const added = isEdge(element)
    ? {
        vertices: [],
        edges: [
          { ...test, id: fresh.edges.copyOf(element.id), source: element.source, target: element.target },
        ],
      }
    : { vertices: [{ ...test, id: fresh.vertices.copyOf(element.id) }], edges: [] };
  return withForbidden(cleared, plain(added), id);
}
