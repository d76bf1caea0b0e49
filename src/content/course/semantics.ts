import { lessonWorkspace } from './lessonWorkspace';

const on = (rule: string, graph: string, match?: Record<string, string>) =>
  ({ tab: 'Apply', semantics: 'compare', rule, graph, match }) as const;

export const SEMANTICS_LESSON = lessonWorkspace(
  {
    id: 'semantics',
    title: 'DPO, SPO and SqPO',
    paper: 'section 1, on the approaches to rewriting',
    hide: ['sum'],
    steps: [
      {
        text: 'So far a match was injective. In this lesson it is any morphism, so $a$ and $b$ may have one image. $Unlink$ then finds the loop too.\n\nThe button that says SqPO holds this choice, for the whole workspace. A rule’s menu in the library has it for that rule alone.',
        show: { tab: 'Apply', rule: 'Unlink', graph: 'G', match: { a: '3', b: '3' } },
        point: 'Semantics',
      },
      {
        text: 'There are three classic answers to the question of what a rule does. On most matches they agree, and they part only where something is deleted or cloned.\n\nThe first difference you know: an edge that would dangle stops DPO, while SPO and SqPO delete it.',
        show: on('Cut', 'G', { a: '2' }),
        point: 'Compare',
      },
      {
        text: '$Absorb$ keeps $a$ and deletes $b$. What if they are the same vertex? DPO and SqPO refuse: no vertex can both stay and go. In SPO deleting wins, and even the loop that the rule creates at $a$ is lost.',
        show: on('Absorb', 'Two', { a: '1', b: '1' }),
      },
      {
        text: '$Both$ deletes two vertices, and here they are one. That is no contradiction, so SqPO sides with SPO. DPO still refuses, since its steps can always be undone, and undoing this one would make two vertices.',
        show: on('Both', 'Two', { a: '1', b: '1' }),
      },
      {
        text: 'Only SqPO clones. DPO has several pushout complements and no reason to prefer one, and SPO’s rules have no way to say “twice”.',
        show: on('Clone', 'G', { a: '1' }),
      },
    ],
    exercises: [
      {
        kind: 'count',
        text: 'How many admissible matches has $Absorb$ in $Three$ under SPO?',
        expression: '<| Absorb |Three>',
        semantics: 'spo',
        show: { tab: 'Edit', editing: 'Absorb', semantics: 'spo' },
        hint: 'SPO refuses no match. Choose a place for $a$, and any place for $b$.',
      },
      {
        kind: 'count',
        text: 'How many admissible matches has $Both$ in $Three$ under DPO?',
        expression: '<| Both |Three>',
        semantics: 'dpo',
        show: { tab: 'Edit', editing: 'Both', semantics: 'dpo' },
        hint: 'Two things that are deleted may not be one.',
      },
    ],
  },
  {
    Unlink: 'a@0,0 b@1,0 -a>b',
    Cut: '-a@0,0',
    Absorb: 'a@0,0 -b@1,0 +a>a',
    Both: '-a@0,0 -b@1,0',
    Clone: 'a@0,0 c~a@0,0.8',
  },
  { G: '1@0,0 2@1,0 3@2,0 1>2 2>3 3>3', Two: '1@0,0 2@1,0', Three: '1@0,0 2@1,0 3@2,0' },
  { matches: 'any' },
);
