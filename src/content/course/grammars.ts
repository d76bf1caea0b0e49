import type { Show } from '@workspace/lesson';
import { PAPER_RULES, PATH } from '../examples/example';
import { lessonWorkspace } from './lessonWorkspace';

const PIECES: Record<string, string> = { P: 'Peg', H: 'Hole' };

/** Fields from letters, as in "PPH", with an edge from each to the next. */
function board(letters: string, shape: 'row' | 'ring'): string {
  const fields = letters.split('');
  const radius = fields.length / 4.5;
  const vertices = fields.map((letter, n) => {
    const angle = (2 * Math.PI * n) / fields.length;
    const place =
      shape === 'row' ? [1.2 * n, 0] : [radius * (1 + Math.sin(angle)), radius * (1 - Math.cos(angle))];
    return `${n + 1}:${PIECES[letter]}@${place.map((part) => part.toFixed(2)).join()}`;
  });
  const edges = fields.map((_, n) => `${n + 1}>${((n + 1) % fields.length) + 1}`);
  return [...vertices, ...(shape === 'row' ? edges.slice(0, -1) : edges)].join(' ');
}

const MOVES = ['Slide', 'Jump'];
const TABLE: Show = { tab: 'Explore', start: 'Path', rules: ['Cut', 'Unlink', 'Link'] };

export const GRAMMAR_LESSONS = [
  lessonWorkspace(
    {
      id: 'states',
      title: 'Grammars and their states',
      hide: ['semantics', 'conflicts'],
      steps: [
        {
          text: 'A grammar is a start graph and some rules. This one is a game. $Slide$ moves a peg along an edge into a hole. $Jump$ moves it over another peg into a hole, and removes that other peg.\n\nThe list has a step for each admissible match of each rule. Click one to take it, and go on until none is left. **Back** undoes a step.',
          show: { tab: 'Explore', start: 'Row', rules: MOVES },
          hide: ['semantics', 'states', 'conflicts'],
          point: 'Steps',
        },
        {
          text: 'Each graph that can be reached is a **state**, the start included. Here the word means one graph, and not a sum of them. The state space shows them all, with an arrow for each step.\n\nA state in which no rule has an admissible match is a **dead end**. Here there are two, in red.',
          show: { tab: 'Explore', start: 'Row', rules: MOVES },
          hide: ['semantics', 'game', 'conflicts'],
        },
        {
          text: 'Isomorphic graphs are one state. Two pegs can stand on this ring in six ways, but turning the ring changes nothing: they are neighbours, or they are not.\n\nSo $Slide$ alone has two states, and no dead end. An arrow marked ×2 stands for two steps. Click a state to walk there.',
          show: { tab: 'Explore', start: 'Square', rules: ['Slide'] },
        },
        {
          text: 'The space also says what can happen, and how soon. Open **Find**, and ask for a dead end. You get a shortest way to one.\n\nMany grammars have no end of states. Then the count is cut off, and says so.',
          show: { tab: 'Explore', start: 'Row', rules: MOVES },
          point: 'Find',
        },
      ],
      exercises: [
        {
          kind: 'states',
          text: 'How many states can $Slide$ alone reach from $Ring$?',
          start: 'Ring',
          rules: ['Slide'],
          show: { tab: 'Explore', start: 'Ring', rules: ['Slide'] },
          hide: ['semantics', 'states', 'conflicts'],
          hint: 'All that matters is how far apart the two pegs are.',
        },
        {
          kind: 'states',
          text: 'How many dead ends can $Slide$ and $Jump$ reach from $Long$?',
          start: 'Long',
          rules: MOVES,
          counting: 'dead ends',
          show: { tab: 'Explore', start: 'Long', rules: MOVES },
          hide: ['semantics', 'states', 'conflicts'],
          hint: 'Where do the pegs end up, and how many of them can be left?',
        },
        {
          kind: 'reach',
          text: 'Play from $Puzzle$ until one peg is left, as in $Won$. Take at most 4 steps, and then press **Check**.',
          start: 'Puzzle',
          rules: MOVES,
          goal: 'Won',
          within: 4,
          hide: ['semantics', 'states', 'conflicts'],
          hint: 'Three of the steps must be jumps.',
        },
      ],
    },
    {
      Slide: 'a:Peg=Hole@0,0 b:Hole=Peg@1.2,0 a>b',
      Jump: 'a:Peg=Hole@0,0 b:Peg=Hole@1.2,0 c:Hole=Peg@2.4,0 a>b b>c',
    },
    {
      Row: board('PPHH', 'row'),
      Square: board('PPHH', 'ring'),
      Ring: board('PPHHHH', 'ring'),
      Long: board('PPPHH', 'row'),
      Puzzle: board('PPPPHH', 'ring'),
      Won: board('PHHHHH', 'ring'),
    },
    { typeOrder: ['Peg', 'Hole'] },
  ),
  lessonWorkspace(
    {
      id: 'conflicts',
      title: 'Conflicts and dependencies',
      hide: ['semantics', 'game', 'states'],
      steps: [
        {
          text: 'Often two steps can be taken in either order. Sometimes one takes the other’s match away: that is a **conflict**.\n\nTake the step of $Cut$ at a ↦ 1, and see which step of $Unlink$ leaves the list. Go **Back**, and try a ↦ 2.',
          show: { ...TABLE, rules: ['Cut', 'Unlink'] },
          hide: ['semantics', 'states', 'conflicts'],
          point: 'Steps',
        },
        {
          text: 'Conflicts can be found without any graph. Overlap the inputs of the two rules in every way, and keep the overlaps in which the first rule deletes something that the second needs. Each is a **case**, shown in its smallest graph.\n\n$Cut$ may delete either end of the edge that $Unlink$ needs. So the cell in the row of $Cut$ and the column of $Unlink$ says 2. The picture takes both steps, and then looks for a graph in which the two ways meet again.',
          show: { ...TABLE, first: 'Cut', second: 'Unlink' },
        },
        {
          text: 'Sharing what is kept does no harm. Two steps of $Unlink$ may share one vertex or both, and can still be taken in either order.\n\nThey conflict only if their edges are paired too, and so are the same edge. That is one case.',
          show: { ...TABLE, first: 'Unlink', second: 'Unlink' },
        },
        {
          text: 'A rule can also take a match away by creating what the other forbids. $Link$ creates an edge, unless it is there already. So one step of $Link$ blocks another at the same match.',
          show: { ...TABLE, first: 'Link', second: 'Link' },
        },
        {
          text: 'A **dependency** is the reverse: the first rule gives the second a match that it did not have. It creates what the second needs, or deletes what the second forbids.\n\nHere $Link$ creates the edge for $Unlink$. Click the other cells, and the zeros too.',
          show: { ...TABLE, first: 'Link', second: 'Unlink', panel: 'dependencies' },
        },
      ],
      exercises: [
        {
          kind: 'conflicts',
          text: '$Shortcut$ needs a path of two edges, and joins its ends unless they are joined already. In how many cases does $Cut$ take a match from it?',
          first: 'Cut',
          second: 'Shortcut',
          show: { tab: 'Edit', editing: 'Shortcut' },
          hint: 'Which of the vertices that $Shortcut$ needs may $Cut$ delete?',
        },
        {
          kind: 'conflicts',
          text: 'In how many cases does $Link$ take a match from $Shortcut$?',
          first: 'Link',
          second: 'Shortcut',
          show: { tab: 'Edit', editing: 'Shortcut' },
          hint: '$Link$ deletes nothing. Where would its new edge be in the way?',
        },
        {
          kind: 'conflicts',
          text: 'And in how many cases does $Link$ give $Shortcut$ a match?',
          first: 'Link',
          second: 'Shortcut',
          relation: 'dependencies',
          show: { tab: 'Edit', editing: 'Shortcut' },
          hint: 'Which of the edges that $Shortcut$ needs may be the new one?',
        },
      ],
    },
    {
      Cut: PAPER_RULES.v_minus,
      Unlink: 'x@0,0 y@1,0 -x>y',
      Link: 'u@0,0 v@1,0 +u>v !u>v',
      Shortcut: 'p@0,0.8 q@0.6,0 r@1.2,0.8 p>q q>r +p>r !p>r',
    },
    { Path: PATH },
  ),
];
