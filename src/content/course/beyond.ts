import { PAPER_PATTERNS, PATH } from '../examples/example';
import { lessonWorkspace } from './lessonWorkspace';

const { V } = PAPER_PATTERNS;

export const BEYOND_LESSONS = [
  lessonWorkspace(
    {
      id: 'patterns',
      title: 'Forbidden patterns and constraints',
      hide: ['semantics', 'diagram', 'sum'],
      steps: [
        {
          text: 'A rule may also say what must **not** be there. $Link$ creates an edge from $a$ to $b$, unless there is one already. That is a forbidden pattern, and it is violet.\n\nTo draw one in a rule of your own, press **Add a condition** and choose **There is no**. What you then draw on the input is forbidden.',
          show: { tab: 'Edit', editing: 'Link' },
          point: 'Input canvas',
        },
        {
          text: 'A match is blocked if the whole pattern can be found at it. The other matches are admissible.\n\nHere the edge from 1 to 2 blocks a ↦ 1, b ↦ 2. It does not block a ↦ 2, b ↦ 1, which asks about the other direction.',
          show: { tab: 'Apply', rule: 'Link', graph: 'Path', match: { a: '1', b: '2' } },
          point: 'Matches',
        },
        {
          text: 'A pattern may have vertices of its own. $Prune$ deletes a vertex, unless an edge leads from it to some other vertex $x$.\n\nSo only the end of the path can go. Click the other matches, and the violet vertex shows where $x$ is found.',
          show: { tab: 'Apply', rule: 'Prune', graph: 'Path' },
          point: 'Matches',
        },
        {
          text: 'A pattern belongs to one rule. A **constraint** holds for all of them: it is a graph that must never occur.\n\n$Rivals$ is one. Its vertices have the type King, and a vertex matches only one of the same type. So it says that no edge may join two kings.',
          show: { tab: 'Edit', editing: 'Rivals' },
          point: 'Graph canvas',
        },
        {
          text: 'A step is blocked if its result would hold a constraint. $Crown$ changes a type: it makes a Pawn a King. It says nothing of neighbours, and yet it may not crown vertex 2.\n\nIt is as if each rule had gained the forbidden patterns that keep it from making $Rivals$. They are called its guards.',
          show: { tab: 'Apply', rule: 'Crown', graph: 'Court', match: { a: '2' } },
          point: 'Matches',
        },
      ],
      exercises: [
        {
          kind: 'count',
          text: 'How many admissible matches has $Link$ in $H$?',
          expression: '<| Link |H>',
          show: { tab: 'Edit', editing: 'H' },
          hint: 'Count all the matches, and take away the blocked ones. Two parallel edges block the same match.',
        },
        {
          kind: 'count',
          text: 'How many admissible matches has $Crown$ in $Realm$? The constraint $Rivals$ still holds.',
          expression: '<| Crown |Realm>',
          show: { tab: 'Edit', editing: 'Realm' },
          hint: 'An edge to a king is as bad as an edge from one.',
        },
        {
          kind: 'rule',
          text: 'Draw a rule that turns $Dot$ into $Loop$, but has no admissible match in $Loop$.',
          from: 'Dot',
          to: 'Loop',
          notIn: 'Loop',
          answer: 'Mine',
          hint: 'Keep a vertex and create a loop. Then forbid what you create.',
        },
      ],
    },
    { Link: 'a@0,0 b@1,0 +a>b !a>b', Prune: '-a@0,0 !x@1,0 !a>x', Crown: 'a:Pawn=King@0,0', Mine: '' },
    {
      Path: PATH,
      Court: '1:King@0,0 2:Pawn@1.2,0 3:Pawn@2.4,0 1>2 2>3',
      H: '1@0,0 2@1,0 3@2,0 4@3,0 1>2 2>1 3>4 3>4',
      Realm:
        '1:Pawn@0,0 2:King@1.2,0 3:Pawn@2.4,0 4:Pawn@0,1 5:Pawn@1.2,1 6:Pawn@2.4,1 1>2 2>3 1>4 5>4 5>6 6>3',
      Dot: V,
      Loop: '1@0,0 1>1',
    },
    { constraints: { Rivals: '1:King@0,0 2:King@1.2,0 1>2' } },
  ),
  lessonWorkspace(
    {
      id: 'cloning-products',
      title: 'Composing with cloning',
      hide: ['semantics'],
      steps: [
        {
          text: 'Rules that clone compose too. First $Clone$ makes two copies of a vertex, which an orange band joins. Then $Delete$ deletes a vertex.\n\nIt may delete either copy, and the other still has every edge. Both overlaps give the rule that only keeps a vertex, so that term has the coefficient 2.',
          show: { tab: 'Compose', second: 'Delete', first: 'Clone' },
          point: 'Terms',
        },
        {
          text: '$Unlink$ needs an edge. If that edge is at a copy, then it is itself a copy of an edge that was there before. So the composite needs the original, and leaves it to the other copy alone.\n\nAn edge between the two copies was a loop. Click each term to see what it needs.',
          show: { tab: 'Compose', second: 'Unlink', first: 'Clone' },
          point: 'Terms',
        },
        {
          text: '$Meet$ needs two edges, from $x$ and from $y$ to $z$. Let $x$ and $y$ be the two copies. Before the cloning, both edges had the same source and the same target. They may have been one edge, or two parallel ones.\n\nSo this one overlap gives two matches, and there are more matches than overlaps. Pair $x$ with $a$ and $y$ with $b$, and choose between the two.',
          show: { tab: 'Compose', second: 'Meet', first: 'Clone', panel: 'glue' },
          hide: ['semantics', 'sum'],
        },
      ],
      exercises: [
        {
          kind: 'coefficient',
          text: '$Triple$ turns a vertex into three. What is the coefficient of $Clone$ in $Delete * Triple$?',
          expression: 'Delete * Triple',
          term: 'Clone',
          show: { tab: 'Edit', editing: 'Triple' },
          hint: 'Which vertex may $Delete$ take, if two copies are to be left?',
        },
        {
          kind: 'count',
          text: 'In how many ways can $Clone$ and then $Unlink$ be applied to $Path$?',
          expression: '<| Unlink * Clone |Path>',
          show: { tab: 'Edit', editing: 'Path' },
          hint: 'Clone each of the three vertices in turn, and count the edges of the result.',
        },
        {
          kind: 'overlaps',
          text: 'First $Clone$, then $Mutual$: there are 7 overlaps, and none is rejected. How many matches do they give?',
          second: 'Mutual',
          first: 'Clone',
          which: 'admissible',
          show: { tab: 'Edit', editing: 'Mutual' },
          hint: 'In which overlaps had the two edges the same source and the same target before the cloning?',
        },
      ],
    },
    {
      Clone: 'a@0,0 b~a@0,0.8',
      Triple: 'a@0,0 b~a@0,0.7 c~a@0,1.4',
      Delete: '-x@0,0',
      Unlink: 'x@0,0 y@1,0 -x>y',
      Meet: 'x@0,0 y@0,0.8 z@1,0.4 -x>z -y>z',
      Mutual: 'x@0,0 y@1,0 -x>y -y>x',
    },
    { Path: PATH },
  ),
];
