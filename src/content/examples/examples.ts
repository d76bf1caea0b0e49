import { ALGEBRA_EXAMPLES } from './algebra';
import { BEYOND_EXAMPLES } from './beyond';
import { CONDITIONS_EXAMPLE } from './conditions';
import type { Example } from './example';
import { GRAMMAR_EXAMPLES } from './grammars';
import { MODEL_EXAMPLES } from './models';
import { THE_PAPER } from './paper';
import { FIRST_EXAMPLES, PAPER_EXAMPLES } from './rewriting';
import { SEMANTICS_EXAMPLES } from './semantics';
import { TYPES_EXAMPLE } from './types';

export const EXAMPLES: Record<string, readonly Example[]> = {
  'To begin': FIRST_EXAMPLES,
  'From the paper': [THE_PAPER, ...PAPER_EXAMPLES],
  Semantics: SEMANTICS_EXAMPLES,
  Algebra: ALGEBRA_EXAMPLES,
  Grammars: GRAMMAR_EXAMPLES,
  'Stochastic models': MODEL_EXAMPLES,
  'Beyond the paper': [...BEYOND_EXAMPLES, TYPES_EXAMPLE, CONDITIONS_EXAMPLE],
};

/** What each example of the menu is about, by its title and in the order of a course. */
const SUBJECTS = {
  'First steps': 'composing',
  'One deletion, SqPO and DPO': 'semantics',
  'Cloning a vertex with a loop': 'cloning',
  'The 34 simple graphs on five vertices': 'patterns',
  'Dining philosophers': 'grammars',
  'Rooted trees': 'algebra',
  'Birth and death': 'models',
  'The paper': 'page by page',
};

export const MENU_EXAMPLES = Object.entries(SUBJECTS).flatMap(([title, subject]) =>
  Object.values(EXAMPLES)
    .flat()
    .filter(({ workspace }) => workspace.title === title)
    .map((example) => ({ example, subject })),
);
