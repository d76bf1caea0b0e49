import type { TypeGraph } from '@workspace/typing/typeGraph';
import { workspace, type Example } from './example';

/** Each piece of food is eaten by at most one animal. */
export const ANIMALS: TypeGraph = {
  vertices: [
    { type: 'Animal', abstract: true, x: 0, y: 0 },
    { type: 'Cat', extends: ['Animal'], x: -90, y: 100 },
    { type: 'Dog', extends: ['Animal'], x: 0, y: 100 },
    { type: 'Rabbit', extends: ['Animal'], x: 90, y: 100 },
    { type: 'Food', abstract: true, x: 280, y: 0 },
    { type: 'Meat', extends: ['Food'], x: 230, y: 100 },
    { type: 'Carrot', extends: ['Food'], x: 330, y: 100 },
  ],
  edges: [{ type: 'eats', source: 'Animal', target: 'Food', in: [0, 1] }],
};

export const ANIMAL_RULES = {
  Eat: 'a:Animal@0,0 f:Food@1.3,0 +a>f:eats',
  Hunt: 'h:Cat|Dog@0,0 -r:Rabbit@1.3,0',
  Serve: '+m:Meat@0,0',
  Sweep: '-x:^Cat@0,0',
};

export const YARD =
  '1:Cat@0,0 2:Dog@1.4,0 3:Rabbit@2.8,0 4:Meat@0,1.3 5:Carrot@1.4,1.3 6:Carrot@2.8,1.3 3>6:eats';

export const TYPES_EXAMPLE: Example = {
  workspace: workspace('Any animal may eat', ANIMAL_RULES, { Yard: YARD }, { typeGraph: ANIMALS }),
  view: {
    tab: 'Compose',
    chosen: { first: 'Eat', second: 'Hunt', rule: 'Eat', graph: 'Yard' },
    hint: 'One rule serves all animals, and the sum has a term for each overlap, not for each kind of animal. Add a subtype in the type graph: the terms stay three.',
  },
};
