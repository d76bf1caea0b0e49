import { keysOf, type Figure, type Selection } from '../figure/figure';
import { highlighted, type Highlight, type Highlights } from '../figure/highlights';
import { plainName } from './names';
import { objectName, type ObjectRole } from './objectNames';
import { capitalised, named } from './words';

/** Words for some elements, which the picture beside them highlights. */
export interface Mention {
  readonly words: string;
  readonly keys: Selection;
  readonly highlight: Highlight;
}

/** The name of a rule or a constraint, and that of a diagram's object, stand apart so that they can be typeset. */
type Part = string | { readonly name: string } | { readonly object: ObjectRole } | Mention;

export type Sentence = readonly Part[];

/** What a step of an animation says. Its picture takes its highlights from the sentence, so the two cannot disagree. */
export interface StepCaption {
  readonly title: string;
  readonly sentence: Sentence;
}

export const sentence = (literals: TemplateStringsArray, ...values: (Part | Sentence)[]): Sentence =>
  literals.flatMap((literal, index) => [literal, values.at(index) ?? []].flat());

/** "the vertex a and the edge a → b". */
export const mention = (highlight: Highlight, elements: Figure, directed: boolean): Mention => ({
  words: named(elements, directed),
  keys: keysOf(elements),
  highlight,
});

/** For the start of a sentence. */
export const opening = (part: Mention): Mention => ({ ...part, words: capitalised(part.words) });

export const joinedByAnd = (clauses: readonly Sentence[]): Sentence =>
  clauses.flatMap((clause, n) =>
    n === 0 ? clause : [n === clauses.length - 1 ? ', and ' : ', ', ...clause],
  );

export const highlightsOf = (parts: Sentence): Highlights =>
  new Map(
    parts.flatMap((part) =>
      typeof part !== 'string' && 'keys' in part ? [...highlighted(part.highlight, part.keys)] : [],
    ),
  );

export const plainText = (parts: Sentence, mirrored = false): string =>
  parts
    .map((part) => {
      if (typeof part === 'string') return part;
      return 'name' in part
        ? plainName(part.name)
        : 'object' in part
          ? objectName(part.object, mirrored)
          : part.words;
    })
    .join('');
