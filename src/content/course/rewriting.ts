import { PAPER_PATTERNS, PATH } from '../examples/example';
import { lessonWorkspace } from './lessonWorkspace';

const TWO_WAY = '1@0,0 2@1.6,0 1>2 2>1';
const STAR = '1@0,0 2@1.2,0.5 3@2.4,0 4@0,1.1 5@2.4,1.1 1>2 2>3 4>2 1>4';

export const REWRITING_LESSONS = [
  lessonWorkspace(
    {
      id: 'matches',
      title: 'Graphs and matches',
      paper: 'section 2, on graphs and their monomorphisms',
      hide: ['semantics', 'player', 'diagram', 'sum'],
      steps: [
        {
          text: 'A graph here is vertices joined by directed edges. Two edges may have the same ends, and an edge may return to where it starts: that is a loop.\n\nDrag a vertex. Where things lie means nothing; only what is joined counts.',
          show: { tab: 'Edit', editing: 'G', rule: 'Arrow' },
          point: 'Graph canvas',
        },
        {
          text: 'Rewriting starts by finding a small graph inside a large one. Each way to do so is a **match**.\n\n$Arrow$ looks for one edge, from $a$ to $b$. Choose each match in the list, and see it light up: a ↦ 1 says that $a$ is found at vertex 1. The two edges from 1 to 2, called e1 and e2, are two matches.',
          show: { tab: 'Apply', rule: 'Arrow', graph: 'G' },
          point: 'Matches',
        },
        {
          text: 'The loop is not in the list. A match is injective, so $a$ and $b$ need two different vertices.\n\nThe large graph may well have more than is looked for: a second edge beside the matched one does no harm.',
          show: { tab: 'Apply', rule: 'Arrow', graph: 'G' },
        },
        {
          text: '$Two$ looks for two vertices, joined or not. It has six matches among three vertices, because a match says which is $a$ and which is $b$. Nothing is ever divided by symmetry.\n\nThe library lists $Arrow$ and $Two$ as rules that find their graph and change nothing. So their pictures there, and in the exercises, show it twice, with ⇐ between.',
          show: { tab: 'Apply', rule: 'Two', graph: 'G' },
          point: 'Matches',
        },
      ],
      exercises: [
        {
          kind: 'count',
          text: 'How many matches has $Arrow$ in $H$?',
          expression: '<| Arrow |H>',
          show: { tab: 'Edit', editing: 'H' },
          hint: 'Go through the edges, and ask of each whether its ends differ.',
        },
        {
          kind: 'count',
          text: 'How many matches has $Two$ in $H$?',
          expression: '<| Two |H>',
          show: { tab: 'Edit', editing: 'H' },
          hint: 'Choose a place for $a$, and then another for $b$.',
        },
      ],
    },
    { Arrow: 'a@0,0 b@1,0 a>b', Two: 'a@0,0 b@1,0' },
    { G: '1@0,0 2@1.4,0 3@2.8,0 1>2 1>2 2>3 3>3', H: '1@0,0 2@1,0 3@2,0 4@3,0 1>2 2>1 2>3 3>4 3>4 4>4' },
  ),
  lessonWorkspace(
    {
      id: 'rules',
      title: 'Rules and pushouts',
      paper: 'section 3, the definition of SqPO rewriting',
      hide: ['semantics', 'diagram', 'sum'],
      steps: [
        {
          text: 'A rule is three graphs. The input [[input]] is what it looks for, and the output [[output]] is what it leaves in that place. The context [[context]] is what the two share.\n\n$Split$ keeps two vertices, deletes the edge between them (red), and creates a detour (green). Here it reads [[direction]]. In the paper the input stands on the right, and in most textbooks on the left.',
          show: { tab: 'Edit', editing: 'Split' },
          point: 'Context canvas',
        },
        {
          text: 'Press **Play** to apply it. First, what is in [[input]] but not in [[context]] goes: the red edge. Then what is in [[output]] but not in [[context]] comes: the green detour. The rest of the graph stays as it is.',
          show: { tab: 'Apply', rule: 'Split', graph: 'Path' },
          point: 'Play',
        },
        {
          text: 'The second half is a pushout: [[output]] is glued to what is left of the graph, along [[context]] and nowhere else. It is the square marked PO. The other square deletes, and has the next lesson to itself.\n\nPoint at a vertex in any of the boxes, and the same vertex lights up in the others.',
          show: { tab: 'Apply', rule: 'Split', graph: 'Path', picture: 'diagram', step: 4 },
          hide: ['semantics', 'sum'],
          point: 'Derivation diagram',
        },
        {
          text: 'To make a rule, draw in [[context]] what it keeps, in [[input]] what it deletes, and in [[output]] what it creates. With **Vertex**, a click adds a vertex. With **Edge**, drag from one vertex to another, or to itself for a loop.\n\nTry it on this empty rule: keep a vertex, and give it a new neighbour.',
          show: { tab: 'Edit', editing: 'Sketch' },
          point: 'Context canvas',
        },
      ],
      exercises: [
        {
          kind: 'result',
          text: 'Change the graph on the canvas into what $Split$ makes of $Pair$ at a ↦ 1, b ↦ 2.\n\nWith **Edge**, drag from a vertex to another or into empty space. The bin or the Delete key removes what is selected.',
          rule: 'Split',
          graph: 'Pair',
          match: { a: '1', b: '2' },
          answer: 'Answer',
          hint: 'Only the matched edge gets a detour.',
        },
        {
          kind: 'rule',
          text: 'Draw a rule that turns $Path$ into $Ring$ in one step.',
          from: 'Path',
          to: 'Ring',
          answer: 'Mine',
          hint: 'Draw two vertices in [[context]], and an edge between them in [[output]].',
        },
      ],
    },
    { Split: 'a@0,0.8 b@1.2,0.8 +c@0.6,0 -a>b +a>c +c>b', Sketch: '', Mine: '' },
    { Path: PATH, Pair: TWO_WAY, Ring: '1@0,0.9 2@0.55,0 3@1.1,0.9 1>2 2>3 3>1', Answer: TWO_WAY },
  ),
  lessonWorkspace(
    {
      id: 'deletion',
      title: 'Deletion in unknown context',
      paper: 'sections 1 and 2, on final pullback complements',
      hide: ['sum'],
      steps: [
        {
          text: '$Cut$ deletes a vertex, and knows nothing of the edges that it may have. But an edge cannot stay without its end.\n\nPress **Play**, and watch the third step.',
          show: { tab: 'Apply', rule: 'Cut', graph: 'G', match: { a: '2' } },
          hide: ['semantics', 'diagram', 'sum'],
          point: 'Play',
        },
        {
          text: 'The edges at vertex 2 went silently. What remains is the final pullback complement, in the square marked FPC: the largest part of the graph that does without the deleted vertex. This is how SqPO deletes.',
          show: { tab: 'Apply', rule: 'Cut', graph: 'G', match: { a: '2' }, picture: 'diagram', step: 3 },
          hide: ['semantics', 'sum'],
          point: 'Derivation diagram',
        },
        {
          text: 'The older DPO asks for a pushout complement instead, so that every step can be undone. If an edge would dangle, that is, lose an end, there is none, and the match is blocked.\n\nOnly vertex 4 has no edge. The other matches are struck out: click each to see why.',
          show: { tab: 'Apply', rule: 'Cut', graph: 'G', match: { a: '2' }, semantics: 'dpo' },
          point: 'Matches',
        },
        {
          text: 'Here they are side by side, with SPO, which a later lesson is about. Where DPO takes a step, SqPO takes the same one. It only has more, and the list marks those.',
          show: { tab: 'Apply', rule: 'Cut', graph: 'G', semantics: 'compare' },
          point: 'Compare',
        },
      ],
      exercises: [
        {
          kind: 'result',
          text: 'On the empty canvas, draw what $Cut$ makes of $Star$ at a ↦ 2, under SqPO. Names and places do not matter.',
          rule: 'Cut',
          graph: 'Star',
          match: { a: '2' },
          answer: 'Result',
          hint: 'Go through the edges, and ask of each whether it still has both ends.',
        },
        {
          kind: 'count',
          text: 'At how many matches may DPO apply $Cut$ to $Star$?',
          expression: '<| Cut |Star>',
          show: { tab: 'Edit', editing: 'Star' },
          semantics: 'dpo',
          hint: 'Which vertices can go without leaving an edge dangling?',
        },
      ],
    },
    { Cut: '-a@0,0' },
    { G: '1@0,0 2@1.2,0 3@2.4,0 4@1.2,1 1>2 2>3 1>1', Star: STAR, Result: '' },
  ),
  lessonWorkspace(
    {
      id: 'cloning',
      title: 'Cloning',
      paper: 'section 1 names it; the rest keeps to linear rules',
      hide: ['semantics', 'sum'],
      steps: [
        {
          text: 'So far [[context]] has been a part of [[input]]. It may also hold several copies of one vertex of [[input]], as here in $Clone$: $b$ is a copy of $a$.\n\nIn a rule of your own, the Clone button under a selected vertex makes such a copy.',
          show: { tab: 'Edit', editing: 'Clone', graph: 'Path' },
          point: 'Context canvas',
        },
        {
          text: 'Deleting left no copy of a vertex, and so none of its edges. Cloning leaves two, and the same final pullback complement gives each of them every edge.\n\nPress **Play**, and watch vertex 2.',
          show: { tab: 'Apply', rule: 'Clone', graph: 'Path', match: { a: '2' } },
          point: 'Play',
        },
        {
          text: 'An edge is copied once for each choice of a copy of its source and a copy of its target. A loop has the cloned vertex at both ends, so it becomes four edges.\n\nPress **Play** to see it from the start.',
          show: { tab: 'Apply', rule: 'Clone', graph: 'Loop', step: 6 },
          point: 'Play',
        },
      ],
      exercises: [
        {
          kind: 'result',
          text: 'Change the graph on the canvas into what $Clone$ makes of $Pair$ at a ↦ 2.',
          rule: 'Clone',
          graph: 'Pair',
          match: { a: '2' },
          answer: 'Answer',
          hint: 'The copy needs every edge of vertex 2, coming and going.',
        },
        {
          kind: 'count',
          text: 'Clone the vertex of $Loop$. How many matches has $Edge$ in the result?',
          expression: '<| obs(Edge) * Clone |Loop>',
          show: { tab: 'Edit', editing: 'Loop' },
          hint: 'Of the four edges, some are loops.',
        },
      ],
    },
    { Clone: 'a@0,0 b~a@0,0.8' },
    { Path: PATH, Loop: '1@0,0 1>1', Pair: TWO_WAY, Edge: PAPER_PATTERNS.Edge, Answer: TWO_WAY },
  ),
];
