import type { Question, Role } from './options';

// What the preview asks. The likelier answer is taken meanwhile, and a warning says which.

export const FIRST_ROW: Question = {
  text: 'What is the first row?',
  answers: [
    { text: 'A count of vertices and edges', options: { header: true } },
    { text: 'An edge', options: { header: false } },
  ],
};

export const SQUARE: Question = {
  text: 'What is this square of numbers?',
  answers: [
    { text: 'A matrix', options: { layout: 'matrix', columns: undefined } },
    { text: 'A list of edges', options: { layout: 'edges', columns: undefined } },
  ],
};

export const ENTRIES: Question = {
  text: 'Do the entries count edges?',
  answers: [
    { text: 'Yes, parallel edges', options: { counts: true } },
    { text: 'No, they are weights', options: { counts: false } },
  ],
};

export const BOTH_WAYS: Question = {
  text: 'Are two rows with opposite ends one edge?',
  answers: [
    { text: 'Yes, merge them', options: { merge: true } },
    { text: 'No, keep both', options: { merge: false } },
  ],
};

/** `further` are the roles from the fourth column on. */
export const middleColumn = (third: Role, further: readonly Role[]): Question => ({
  text: 'What is the second column?',
  answers: [
    { text: 'The target', options: { columns: ['source', 'target', third, ...further] } },
    { text: 'The type', options: { columns: ['source', 'type', 'target', ...further] } },
  ],
});
