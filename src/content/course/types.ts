import { ANIMAL_RULES, ANIMALS, YARD } from '../examples/types';
import { lessonWorkspace } from './lessonWorkspace';

export const TYPES_LESSON = lessonWorkspace(
  {
    id: 'types',
    title: 'Subtypes and type graphs',
    steps: [
      {
        text: 'A **type graph** says which types there are, and which edges may join them. A hollow arrowhead leads from a subtype to the type that it extends: a cat is an animal. *Animal* is in italics because it is abstract: no vertex is just an animal.',
        show: { tab: 'Edit', typeGraph: true },
      },
      {
        text: 'In a rule, a type stands for all its subtypes. So “any animal may eat” is the one rule $Eat$, and not six. What it keeps also keeps its type: the cat is still a cat afterwards.',
        show: { tab: 'Apply', rule: 'Eat', graph: 'Yard', match: { a: '1', f: '4' } },
      },
      {
        text: 'The 0..1 at the tail of *eats* is a bound: each piece of food has at most one eater. A type graph acts as constraints do, so the dog cannot have the rabbit’s carrot.',
        show: { tab: 'Apply', rule: 'Eat', graph: 'Yard', match: { a: '2', f: '6' } },
      },
      {
        text: 'An element can also take several types, all but some, or any, with or without a type graph. The hunter in $Hunt$ is a cat or a dog, and $Sweep$ deletes anything but a cat. Select $h$ to see where that is chosen.\n\nWhat a rule creates always has one type.',
        show: { tab: 'Edit', editing: 'Hunt' },
      },
      {
        text: 'Where two vertices are glued, only the types that both take are left. If none is left, there is no such overlap. The meat of $Serve$ can be the food of $Eat$, but never its animal. So the sum has two terms, however many kinds of animal there are.',
        show: { tab: 'Compose', first: 'Serve', second: 'Eat' },
      },
    ],
    exercises: [
      {
        kind: 'count',
        text: 'How many admissible matches has $Eat$ in $Farm$?',
        expression: '<| Eat |Farm>',
        show: { tab: 'Edit', editing: 'Farm' },
        hint: 'Any animal will do, and any food that nobody eats yet.',
      },
      {
        kind: 'terms',
        text: 'How many terms has $Hunt * Eat$, in which $Eat$ acts first?',
        expression: 'Hunt * Eat',
        show: { tab: 'Edit', typeGraph: true },
        hint: 'Which vertices of Hunt can the animal be, and which the food? A term is not split by subtype.',
      },
    ],
  },
  ANIMAL_RULES,
  {
    Yard: YARD,
    Farm: '1:Cat@0,0 2:Cat@1.2,0 3:Dog@2.4,0 4:Rabbit@3.6,0 5:Meat@0.6,1.3 6:Meat@1.8,1.3 7:Carrot@3,1.3 3>6:eats',
  },
  { typeGraph: ANIMALS },
);
