import { figure } from '../../workspace/shorthand';
import { EMPTY_WORKSPACE, type ItemKind, type Workspace } from '../../workspace/workspace';
import type { View } from '../store/view';

export interface Example {
  readonly group: string;
  readonly workspace: Workspace;
  readonly view: View<string>;
}

type Figures = Record<string, string>;

function workspace(title: string, rules: Figures, graphs: Figures, more?: Partial<Workspace>): Workspace {
  const items = (kind: ItemKind, figures: Figures) =>
    Object.entries(figures).map(([name, text]) => ({ kind, name, figure: figure(text) }));
  const all = [...items('rule', rules), ...items('graph', graphs)];
  return { ...EMPTY_WORKSPACE, title, items: all.map((item, key) => ({ ...item, key })), ...more };
}

const PAPER_RULES = {
  e_minus: 'a@0,0 b@1,0 -a>b',
  e_plus: 'a@0,0 b@1,0 +a>b',
  v_minus: '-a@0,0',
  v_plus: '+a@0,0',
};
const FORK = 'c@0.5,0 +u@0,0.9 +v@1,0.9 +c>u +c>v';
const PATH = '1@0,0 2@1,0 3@2,0 1>2 2>3';
const TANGLE = '1@0,0 2@1.4,0 3@2.8,0 4@0.7,1.2 5@2.1,1.2 1>2 1>2 2>2 2>3 3>2 4>1 4>2 4>5 5>3 5>5';

export const FIRST_EXAMPLE: Example = {
  group: 'To begin',
  workspace: workspace('First steps', { ...PAPER_RULES, Fork: FORK }, { Path: PATH, Tangle: TANGLE }),
  view: {
    tab: 'Compose',
    chosen: { second: 'e_minus', first: 'Fork', editing: 'Fork', rule: 'v_minus', graph: 'Tangle' },
    hint: 'Fork and then e₋ amounts to one of these four rules. Click one to see why it is there, or change a rule in Edit.',
  },
};

export const EXAMPLES: readonly Example[] = [
  FIRST_EXAMPLE,
  {
    group: 'To begin',
    workspace: workspace(
      'Loops and parallel edges',
      {
        Cut: '-a@0,0 -a>a',
        Thin: 'a@0,0 b@1,0 a>b -a>b',
        Split: 'a@0,0.8 b@1.2,0.8 +c@0.6,0 -a>b +a>c +c>b',
      },
      { Tangle: TANGLE },
    ),
    view: {
      tab: 'Apply',
      chosen: { second: 'Thin', first: 'Thin' },
      hint: 'Cut deletes a vertex with a loop. Press Play, and watch the edges that the rule never mentions.',
    },
  },
  {
    group: 'To begin',
    workspace: workspace(
      'Types on an undirected graph',
      { Infect: 'a:I@0,0 b:S=I@1,0 a>b', Recover: 'a:I=R@0,0', Isolate: 'a:I@0,0 b:S@1,0 -a>b' },
      { Town: '1:I@0,0.6 2:S@1,0 3:S@1,1.2 4:S@2.2,0 5:S@2.2,1.2 1>2 1>3 2>3 2>4 3>5 4>5' },
      { directed: false },
    ),
    view: {
      tab: 'Apply',
      chosen: { second: 'Infect', first: 'Infect' },
      hint: 'Infect changes a type and keeps the edges. Rewrite the result a few times to spread it.',
    },
  },
  {
    group: 'From the paper',
    workspace: workspace('The four rules of the random graph', PAPER_RULES, { Empty: '', Path: PATH }),
    view: {
      tab: 'Compose',
      chosen: { second: 'v_minus', first: 'e_plus', rule: 'e_plus', graph: 'Path' },
      hint: 'In two of these terms v₋ silently deletes the edge that e₊ has just created. Then try Swap.',
    },
  },
  {
    group: 'From the paper',
    workspace: workspace(
      'Create two vertices, delete one',
      { D: '-a@0,0', XX: '+u@0,0 +v@1,0' },
      { Empty: '' },
    ),
    view: {
      tab: 'Compose',
      chosen: { second: 'D', first: 'XX', rule: 'XX' },
      hint: 'D deletes an old vertex, or either of the two new ones: that is the coefficient 2.',
    },
  },
  {
    group: 'From the paper',
    workspace: workspace('Associativity', { ...PAPER_RULES, Fork: FORK }, { Path: PATH }),
    view: {
      tab: 'Compose',
      chosen: { third: 'v_minus', second: 'e_plus', first: 'Fork' },
      hint: 'The two bracketings take different routes to the same sum. Pick a term, and then a pair of matches.',
    },
  },
  {
    group: 'From the paper',
    workspace: workspace('The derivative of a graph', { D: '-a@0,0', X: '+a@0,0' }, { Path: PATH }),
    view: {
      tab: 'Apply',
      chosen: { second: 'D', first: 'X' },
      hint: 'D deletes each vertex in turn, like a derivative. Choose a ↦ 2 to see both edges go with the middle.',
    },
  },
];
