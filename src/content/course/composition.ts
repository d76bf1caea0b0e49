import { FORK, LADDER, PAPER_PATTERNS, PAPER_RULES, PATH } from '../examples/example';
import { lessonWorkspace } from './lessonWorkspace';

const { e_minus: Unlink, e_plus: Link } = PAPER_RULES;
const { D } = LADDER;
const UNLINK_AFTER_FORK = { second: 'Unlink', first: 'Fork' };

export const COMPOSITION_LESSONS = [
  lessonWorkspace(
    {
      id: 'overlaps',
      title: 'Overlaps and admissibility',
      paper: 'section 3, the definition of concurrent composition',
      hide: ['semantics', 'sum', 'rejected'],
      steps: [
        {
          text: '$Fork$ gives a vertex $c$ two new neighbours, and $Unlink$ deletes an edge. Suppose that $Fork$ acts first. What $Unlink$ needs may be something that $Fork$ has just left, or may lie elsewhere. An overlap says which: it glues some of the one onto some of the other.\n\nMake one by hand: drag $a$ onto $c$.',
          show: { tab: 'Compose', ...UNLINK_AFTER_FORK, panel: 'glue' },
        },
        {
          text: 'An overlap makes one rule of the two, their composite. Gluing gives the moment in between the two steps. Run $Fork$ backwards from there, and you have the graph before. Run $Unlink$ forwards, and you have the graph after.\n\nPress **Next step**, or Page Down, and watch each of these happen.',
          show: {
            tab: 'Compose',
            ...UNLINK_AFTER_FORK,
            overlap: { vertices: [['b', 'c']] },
            picture: 'story',
          },
          point: 'Next step',
        },
        {
          text: 'Not every overlap can happen. If $Unlink$ needs an edge at a vertex that $Fork$ has only just created, then $Fork$ must have created that edge too: no edge is older than its ends. Otherwise the overlap is not admissible.\n\nChoose one of these rejected overlaps, and step to the end of its story.',
          show: { tab: 'Compose', ...UNLINK_AFTER_FORK, panel: 'rejected', picture: 'story' },
          hide: ['semantics', 'sum'],
          point: 'Rejected overlaps',
        },
        {
          text: 'Here are all the overlaps. Gluing nothing is one. Gluing just $a$ or just $b$ onto one of three vertices makes 6, and gluing both makes 6 more. Gluing edges is a choice of its own: where $a$ and $b$ lie on the ends of a new edge, the two edges may be glued or stay two. That adds 2, so there are 15.\n\nPress **Next step** to strike out those that cannot happen.',
          show: { tab: 'Compose', ...UNLINK_AFTER_FORK, panel: 'count' },
          hide: ['semantics', 'sum'],
          point: 'Next step',
        },
        {
          text: 'The paper tells the same story as one diagram. The overlap is [[overlap]], and gluing is a pushout, which gives the moment in between, [[between]]. Running $Fork$ backwards needs a pushout complement, which is what a rejected overlap lacks, and leads to [[before]]. Running $Unlink$ forwards leads to [[after]].\n\nPress **Play** to see it built.',
          show: {
            tab: 'Compose',
            ...UNLINK_AFTER_FORK,
            overlap: { vertices: [['b', 'c']] },
            picture: 'diagram',
            step: 1,
          },
          point: 'Play',
        },
      ],
      exercises: [
        {
          kind: 'overlaps',
          text: 'First $Link$, then $Unlink$: how many overlaps are there?',
          second: 'Unlink',
          first: 'Link',
          show: { tab: 'Edit', editing: 'Link' },
          hint: 'Count those that pair no vertex, one, and both. Then ask whether the edges can be paired.',
        },
        {
          kind: 'rejected',
          text: 'With **Glue by hand**, make an overlap of $Unlink$ into $Fork$ that is rejected.',
          second: 'Unlink',
          first: 'Fork',
          show: { panel: 'glue' },
          hint: 'Drag an end of the edge onto a green vertex, but do not glue the edge.',
        },
      ],
    },
    { Fork: FORK, Link, Unlink },
    {},
  ),
  lessonWorkspace(
    {
      id: 'multiplicities',
      title: 'Multiplicities',
      paper: 'section 4, the rule algebra and its first example',
      steps: [
        {
          text: 'The product $D * XX$ is the sum of the composites of all admissible overlaps. Each card is one of its terms. The formula reads from the right, whichever way rules are drawn: first $XX$ creates two vertices, and then $D$ deletes one.',
          show: { tab: 'Compose', second: 'D', first: 'XX' },
          point: 'Terms',
        },
        {
          text: 'Where does the 2 come from? $D$ may delete an old vertex, or $u$, or $v$: three overlaps, and so three composites. Two of them are the same rule but for its names, so they go on one pile. A coefficient is the height of its pile.\n\nStep through the count, and watch the upper composite turn into the one below it.',
          show: { tab: 'Compose', second: 'D', first: 'XX', panel: 'count' },
          point: 'Next step',
        },
        {
          text: 'There a symmetry of $XX$ exchanged the two overlaps. But different overlaps can also happen to give one rule. $Tie$ creates two vertices with an edge from one to the other, so it has no symmetry. Yet whichever end $D$ deletes, one bare vertex is left.\n\nThe words under a pile say which of the two it is. Click a card for its story.',
          show: { tab: 'Compose', second: 'D', first: 'Tie', panel: 'count', step: 5 },
        },
        {
          text: 'In the other order there is only one term, since $XX$ needs nothing and so can overlap nothing. The order matters.',
          show: { tab: 'Compose', second: 'XX', first: 'D' },
          point: 'Swap',
        },
      ],
      exercises: [
        {
          kind: 'coefficient',
          text: 'What is the coefficient of $XX$ in $D * XXX$?',
          expression: 'D * XXX',
          show: { tab: 'Edit', editing: 'XXX' },
          term: 'XX',
          hint: 'Which vertex may $D$ delete, if two new ones are to be all that happens?',
        },
        {
          kind: 'terms',
          text: 'How many terms has $D * Link$?',
          expression: 'D * Link',
          show: { tab: 'Edit', editing: 'Link' },
          hint: 'Deleting an end of the new edge takes the edge along. Does it matter which end?',
        },
      ],
    },
    { D, XX: '+u@0,0 +v@1,0', XXX: '+u@0,0 +v@0.7,0 +w@1.4,0', Tie: '+u@0,0 +v@1,0 +u>v', Link },
    {},
  ),
  lessonWorkspace(
    {
      id: 'concurrency',
      title: 'Concurrency and associativity',
      paper: 'section 3, its two theorems',
      hide: ['sum'],
      steps: [
        {
          text: 'Any two steps in a row are one step of one composite. That is the concurrency theorem.\n\n$Grow$ gives a vertex a new neighbour. Press **Take this step** twice. Then choose **The whole trace** under **Fuse steps**. Click an arrow to watch its step.',
          show: { tab: 'Apply', rule: 'Grow', graph: 'Dot' },
          point: 'Take this step',
        },
        {
          text: 'It holds the other way too: each step of a composite splits into the two steps that it stands for.\n\nHere a composite of $Grow$ with itself acts on $Path$. Choose another match, or another term.',
          show: { tab: 'Compose', second: 'Grow', first: 'Grow', graph: 'Path', panel: 'analysis' },
          hide: [],
        },
        {
          text: 'Three rules can be bracketed in two ways, and the two sums are equal. The reason is that both count the same things: the ways to glue all three rules in a row. One such gluing is shown large. Step through it: the brackets go round two of the rules, and then round the other two, while the gluing stays as it is.\n\nThis associativity is what makes rules an algebra.',
          show: { tab: 'Compose', third: 'D', second: 'Grow', first: 'Grow' },
          point: 'Next step',
        },
      ],
      exercises: [
        {
          kind: 'rule',
          text: 'Two steps of $Grow$ can turn $Dot$ into $Path$. Draw one rule that does it in one step.',
          from: 'Dot',
          to: 'Path',
          answer: 'Mine',
          hint: 'Keep one vertex, and create the rest.',
        },
        {
          kind: 'count',
          text: 'In how many ways can $Grow$ be applied three times in a row, starting from $Dot$?',
          expression: '<| Grow^3 |Dot>',
          show: { tab: 'Edit', editing: 'Grow' },
          hint: 'Each step has one match for each vertex that is there by then.',
        },
      ],
    },
    { Grow: 'a@0,0 +b@1,0 +a>b', D, Mine: '' },
    { Dot: PAPER_PATTERNS.V, Path: PATH },
  ),
];
