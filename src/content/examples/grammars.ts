import type { Workspace } from '@workspace/workspace';
import { workspace, type Example } from './example';

/** A piece stands on the field to which it points, and follows the arrows between fields. */
const moving = (piece: string, type: string) =>
  `${piece}:${type}@0.5,0 a@0,0.9 b@1,0.9 a>b -${piece}>a +${piece}>b`;

const PAC_MAN = workspace(
  'Pac-Man',
  {
    Move: moving('p', 'Pac'),
    Haunt: moving('g', 'Ghost'),
    Eat: 'p:Pac@0,0 -d:Dot@1,0 a@0.5,0.9 p>a -d>a',
    Catch: 'g:Ghost@0,0 -p:Pac@1,0 a@0.5,0.9 g>a -p>a',
  },
  {
    Board: [
      '1@0,0.9 2@1.1,0.9 3@2.2,0.9 4@0,1.9 5@1.1,1.9 6@2.2,1.9 1>2 2>3 2>5 5>4 4>1 5>6',
      'p:Pac@0.3,0 g:Ghost@1.5,2.8 d:Dot@0.3,2.8 p>1 g>5 d>4',
    ].join(' '),
  },
  { grammar: { start: 'Board' }, typeOrder: ['Ghost', 'Pac', 'Dot'] },
);

/** Five philosophers. The arrows run round the table, from a left fork to its philosopher and on to the right one. */
const TABLE = [
  'A:Thinks@1.7,0 B:Thinks@3.3,1.15 C:Thinks@2.7,3.05 D:Thinks@0.7,3.05 E:Thinks@0.1,1.15',
  '1:Free@0.8,0.45 2:Free@2.6,0.45 3:Free@3.15,2.15 4:Free@1.7,3.2 5:Free@0.25,2.15',
  '1>A A>2 2>B B>3 3>C C>4 4>D D>5 5>E E>1',
].join(' ');

const PHILOSOPHERS = workspace(
  'Dining philosophers',
  {
    TakeLeft: 'f:Free=Held@0,0 p:Thinks=Waits@1,0 f>p',
    TakeRight: 'p:Waits=Eats@0,0 f:Free=Held@1,0 p>f',
    PutDown: 'f:Held=Free@0,0.8 p:Eats=Thinks@0.6,0 g:Held=Free@1.2,0.8 f>p p>g',
  },
  { Table: TABLE, TwoEat: 'p:Eats@0,0 q:Eats@1,0' },
  { grammar: { start: 'Table' }, typeOrder: ['Thinks', 'Waits', 'Free', 'Held', 'Eats'] },
);

const CROSSING = 'a@0,0.5 b@1.8,0.5 f:Man@0.9,0 -f>a +f>b';
const carrying = (load: string, type: string) => `${CROSSING} ${load}:${type}@0.9,1 -${load}>a +${load}>b`;

/** The arrow between the banks tells them apart, so the rules need not. */
const allOn = (bank: string) =>
  [
    'W@0,1.5 E@3,1.5 W>E:river',
    'f:Man@1.5,0 w:Wolf@1.5,0.8 g:Goat@1.5,2.2 c:Cabbage@1.5,3',
    ...['f', 'w', 'g', 'c'].map((traveller) => `${traveller}>${bank}`),
  ].join(' ');

const goatAloneWith = (other: string, type: string) =>
  `g:Goat@0,0 ${other}:${type}@1,0 f:Man@2,0 a@0.5,0.9 b@2,0.9 g>a ${other}>a f>b`;

const FERRYMAN = workspace(
  'Wolf, goat and cabbage',
  {
    Alone: CROSSING,
    WithWolf: carrying('w', 'Wolf'),
    WithGoat: carrying('g', 'Goat'),
    WithCabbage: carrying('c', 'Cabbage'),
  },
  { Start: allOn('W'), Across: allOn('E') },
  {
    constraints: { WolfEats: goatAloneWith('w', 'Wolf'), GoatEats: goatAloneWith('c', 'Cabbage') },
    grammar: { start: 'Start' },
  },
);

const toExplore = (grammar: Workspace, hint: string): Example => ({
  workspace: grammar,
  view: { tab: 'Explore', chosen: {}, hint },
});

export const GRAMMAR_EXAMPLES: readonly Example[] = [
  toExplore(PAC_MAN, 'Click a step to take it. Can Pac eat the dot and get away from the ghost?'),
  toExplore(
    PHILOSOPHERS,
    'Each takes the left fork, then the right one. Find the dead end, in which all five wait.',
  ),
  toExplore(
    FERRYMAN,
    'Two constraints keep the ferryman from leaving the goat with the wolf or the cabbage. Row by hand, or find Across.',
  ),
];
