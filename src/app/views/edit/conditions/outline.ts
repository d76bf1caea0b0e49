import { isGroup } from '@workspace/edits/conditionEdits';
import { inForce } from '@workspace/edits/ruleDraft';
import { patternCount, patternsIn, type Figure, type Pattern } from '@workspace/figure/figure';
import { isAlternative, quantifierOf, type Quantifier } from '@workspace/figure/quantifiers';
import { inputInWords, lineInWords } from '@workspace/text/conditionWords';

export const QUANTIFIER_WORDS: Record<Quantifier, string> = {
  some: 'there is',
  no: 'there is no',
  every: 'for every',
};

/** A line of a condition's outline. */
export interface Line {
  /** Of its pattern, or 0 for the input. */
  readonly id: number;
  /** The word that ties it to the line before it, or to that around it. */
  readonly link?: string;
  readonly words: string;
  /** It only groups other lines, and cannot be drawn in. */
  readonly isGroup?: boolean;
  readonly isInForce: boolean;
  readonly inner: readonly Line[];
}

/** The outline of a draft. A group of one is just that one. */
export function outlineOf(draft: Figure, directed: boolean, isConstraint = false): Line {
  const finished = new Set(patternsIn(inForce(draft)).map(({ id }) => id));
  const linesIn = (owner: Figure, depth: number, first?: string): Line[] =>
    owner.condition.forbid.map((pattern, n) => ({
      ...lineOf(pattern, depth),
      link: n === 0 ? first : isAlternative(depth) ? 'or' : 'and',
    }));
  const lineOf = (pattern: Pattern, depth: number): Line => {
    const { id, isBlank } = pattern;
    const isInForce = finished.has(id);
    if (isGroup(pattern)) {
      const inner = linesIn(pattern, depth + 1);
      const words = isAlternative(depth) ? 'all of these' : 'one of these';
      return patternCount(pattern) === 1 ? inner[0] : { id, words, isGroup: true, isInForce, inner };
    }
    const words = isBlank
      ? `${QUANTIFIER_WORDS[quantifierOf(pattern, depth)]} …`
      : lineInWords(draft, id, directed);
    return {
      id,
      words,
      isInForce,
      inner: linesIn(pattern, depth + 1, isAlternative(depth) ? 'such that' : undefined),
    };
  };
  const words = isConstraint
    ? `never ${inputInWords(draft, directed) || 'a graph'} where`
    : 'the input, where';
  return { id: 0, words, isInForce: true, inner: linesIn(draft, 0) };
}

/** The ids of the lines that can be drawn in, from the top down. */
export const drawableLines = (draft: Figure): number[] => [
  0,
  ...patternsIn(draft).flatMap((pattern) => (isGroup(pattern) ? [] : pattern.id)),
];
