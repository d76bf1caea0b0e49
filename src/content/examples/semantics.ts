import { workspace, type Example } from './example';
import { square } from './square';

export const SEMANTICS_EXAMPLES: readonly Example[] = [
  {
    workspace: workspace(
      'Kept and deleted at once',
      { Absorb: 'a@0,0 -b@1,0 +a>a' },
      { G: '1@0,0 2@1,0 3@2,0 2>3' },
      { matches: 'any' },
    ),
    view: {
      tab: 'Apply',
      compares: true,
      chosen: {},
      hint: 'Choose a match that sends a and b to one vertex. DPO and SqPO refuse it, and in SPO deleting wins.',
    },
  },
  {
    workspace: workspace(
      'A rule with two pushout complements',
      { Clone: 'a@0,0 b~a@0,0.8' },
      { Dot: '1@0,0' },
      {
        squares: [
          square('Complements', {
            find: 'pushoutComplement',
            A: 'a@0,0 b@0,0.7',
            B: 'a@0,0',
            D: '1@0,0',
            AB: 'b>a',
            BD: 'a>1',
          }),
        ],
      },
    ),
    view: {
      tab: 'Edit',
      square: 'Complements',
      chosen: {},
      hint: 'One vertex or two: both give D again, so DPO cannot say what Clone does. Compare in Apply shows what SqPO chooses.',
    },
  },
  {
    workspace: workspace(
      'Access control, with cloning',
      {
        Spawn: 'p:Process@0,0 q~p:Process@0,0.9',
        Copy: 'p:Process@0,0.45 f:File@1.5,0 g~f:File@1.5,0.9 p>f:owns +p>g:owns',
        Share: 'p:Process@0,0 q:Process@0,0.9 f:File@1.5,0.45 p>f:owns +q>f:reads !q>f:reads',
        Exit: '-p:Process@0,0',
      },
      {
        System:
          'ed:Process@0,0 web:Process@0,1.2 log:File@1.8,0 key:File@1.8,1.2 ed>log:owns web>key:owns web>log:reads',
      },
    ),
    view: {
      tab: 'Apply',
      chosen: { rule: 'Spawn', graph: 'System', first: 'Spawn', second: 'Exit' },
      hint: 'A new process inherits all its parent’s rights, and one that exits takes its own along. After Corradini, Heindel, Hermann and König, “Sesqui-Pushout Rewriting” (2006).',
    },
  },
];
