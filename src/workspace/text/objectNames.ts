/** The names of the objects of diagrams, as in Behr 2019. Pictures, captions and lessons all take them from here. */
export const OBJECT_NAMES = {
  // A rule, and its step
  input: 'I',
  context: 'K',
  output: 'O',
  host: 'X',
  hostContext: 'K̄',
  result: 'X′',
  // Two rules, and their composition
  firstInput: 'I₁',
  firstContext: 'K₁',
  firstOutput: 'O₁',
  secondInput: 'I₂',
  secondContext: 'K₂',
  secondOutput: 'O₂',
  overlap: 'M₂₁',
  before: 'I₂₁',
  firstComplement: 'K̄₁',
  between: 'N₂₁',
  secondComplement: 'K̄₂',
  after: 'O₂₁',
  survivors: 'K₂₁',
} as const;

export type ObjectRole = keyof typeof OBJECT_NAMES;

export const isObjectRole = (word: string): word is ObjectRole => Object.hasOwn(OBJECT_NAMES, word);

/** In a lesson's text, [[between]] stands for that object's name, and [[direction]] for the way in which rules read. */
export const OBJECT_IN_TEXT = new RegExp(`\\[\\[(?:${Object.keys(OBJECT_NAMES).join('|')}|direction)\\]\\]`);

/** The name that a piece of text stands for, if it is such a reference. */
export const objectNamedBy = (piece: string): string | undefined =>
  Object.entries(OBJECT_NAMES).find(([role]) => piece === `[[${role}]]`)?.[1];
