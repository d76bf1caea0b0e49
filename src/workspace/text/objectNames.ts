/** The names of the objects of diagrams, as in Behr 2019 and as in most textbooks. Pictures, captions and lessons all take them from here. */
const OBJECT_NAMES = {
  // A rule, and its step
  input: ['I', 'L'],
  context: ['K', 'K'],
  output: ['O', 'R'],
  host: ['X', 'G'],
  hostContext: ['K̄', 'D'],
  result: ['X′', 'H'],
  // Two rules, and their composition
  firstInput: ['I₁', 'L₁'],
  firstContext: ['K₁', 'K₁'],
  firstOutput: ['O₁', 'R₁'],
  secondInput: ['I₂', 'L₂'],
  secondContext: ['K₂', 'K₂'],
  secondOutput: ['O₂', 'R₂'],
  overlap: ['M₂₁', 'M₂₁'],
  before: ['I₂₁', 'L₂₁'],
  firstComplement: ['K̄₁', 'D₁'],
  between: ['N₂₁', 'E'],
  secondComplement: ['K̄₂', 'D₂'],
  after: ['O₂₁', 'R₂₁'],
  survivors: ['K₂₁', 'K₂₁'],
} as const;

export type ObjectRole = keyof typeof OBJECT_NAMES;

/** The same for arrows. In a composition only those have one that the text speaks of. */
const ARROW_NAMES: Partial<Record<string, readonly string[]>> = {
  'context input': ['i', 'l'],
  'context output': ['o', 'r'],
  'input host': ['m', 'm'],
  'context hostContext': ['k', 'k'],
  'output result': ['m*', 'n'],
  'hostContext host': ['i′', 'f'],
  'hostContext result': ['o′', 'g'],
  'firstContext firstInput': ['i₁', 'l₁'],
  'firstContext firstOutput': ['o₁', 'r₁'],
  'secondContext secondInput': ['i₂', 'l₂'],
  'secondContext secondOutput': ['o₂', 'r₂'],
  'overlap firstOutput': ['m₁', 'm₁'],
  'overlap secondInput': ['m₂', 'm₂'],
} satisfies Partial<Record<`${ObjectRole} ${ObjectRole}`, unknown>>;

/** Rules that are `mirrored` read from left to right, and have the textbooks' names. */
export const objectName = (role: ObjectRole, mirrored: boolean): string =>
  OBJECT_NAMES[role][Number(mirrored)];

export const arrowName = (from: string, to: string, mirrored: boolean): string | undefined =>
  ARROW_NAMES[`${from} ${to}`]?.[Number(mirrored)];

export const isObjectRole = (word: string): word is ObjectRole => Object.hasOwn(OBJECT_NAMES, word);

/** In a lesson's text, [[between]] stands for that object's name, and [[direction]] for the way in which rules read. */
export const OBJECT_IN_TEXT = new RegExp(`\\[\\[(?:${Object.keys(OBJECT_NAMES).join('|')}|direction)\\]\\]`);

/** What such a reference stands for, given the word between its brackets. */
export function objectInWords(word: string, mirrored: boolean): string {
  if (isObjectRole(word)) return objectName(word, mirrored);
  return mirrored ? 'from left to right' : 'from right to left';
}
