import { memoised } from '@engine/memo';
import { isSameData } from '../sameData';
import type { Item } from '../workspace';
import {
  joined,
  mapParts,
  patternCount,
  patternsIn,
  withPatternList,
  type Figure,
  type Pattern,
} from '../figure/figure';
import { isRequirement } from '../figure/patterns';
import { isAlternative } from '../figure/quantifiers';

// A draft is a rule as the editor shows it, where a line of the condition may still be blank. Such a line says nothing
// yet. Were it just left out, "for every X, there is …" would be left as "there is no X".

export const hasBlanks = (draft: Figure): boolean => patternsIn(draft).some(({ isBlank }) => isBlank);

/** The rule that a draft stands for: without its blank lines, and without those that depend on one. */
export function inForce(draft: Figure): Figure {
  const finished = (owner: Figure, depth: number): Pattern[] =>
    owner.condition.forbid.flatMap((pattern) => {
      const forbid = finished(pattern, depth + 1);
      const needsInner = isRequirement(pattern) || (!isAlternative(depth) && patternCount(pattern) > 0);
      return pattern.isBlank || (needsInner && forbid.length === 0)
        ? []
        : { ...pattern, condition: { forbid } };
    });
  return hasBlanks(draft) ? withPatternList(draft, finished(draft, 0)) : draft;
}

/** An edited rule with all the lines that it had before. One that has lost its elements is blank. */
export function withLinesOf(before: Figure, edited: Figure): Figure {
  if (patternCount(before) === 0) return edited;
  const drawnIn = new Set(
    patternsIn(before).flatMap((pattern) => (pattern.isBlank || !isRequirement(pattern) ? pattern.id : [])),
  );
  const marked = (owner: Figure): Pattern[] =>
    owner.condition.forbid.map((pattern) => ({
      ...pattern,
      isBlank: (isRequirement(pattern) && drawnIn.has(pattern.id)) || undefined,
      condition: { forbid: marked(pattern) },
    }));
  const lines = mapParts(before, () => ({ vertices: [], edges: [] }));
  return withPatternList(edited, marked(joined(edited, lines)));
}

const drafts = new WeakMap<Item, Figure>();

/** What the editor shows of an item. A draft lapses if the rule is changed elsewhere. */
export const draftOf = (item: Item): Figure =>
  memoised(drafts, item, () =>
    item.draft && isSameData(inForce(item.draft), item.figure) ? item.draft : item.figure,
  );
