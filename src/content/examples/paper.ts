import type { Page, Show, WrittenLesson } from '@workspace/lesson';
import { START_OF_SHEET } from '@workspace/view';
import {
  FORK,
  PAPER_PATTERNS,
  PAPER_RATES,
  PAPER_RULES,
  PATH,
  TANGLE,
  workspace,
  type Example,
} from './example';

// A companion to Behr (2019), with a lesson for each section and a page for each numbered result that can be shown.

/** The notebook, which holds the lines of all pages in their order. */
const cells: string[] = [];

const page = (result: string, text: string, show: Show, point?: string): Page => ({
  text: `**${result}.** ${text}`,
  show: { semantics: 'sqpo', ...show },
  ...(point && { point }),
});

const inNotebook = (...lines: string[]): Show => ({
  tab: 'Algebra',
  lines: lines.map((line) => cells.push(line)),
});

const UNLINK_AFTER_FORK = { tab: 'Compose', second: 'E_minus', first: 'Fork' } as const;

const BACKGROUND: WrittenLesson = {
  title: 'Section 2: Graphs and complements',
  steps: [
    page(
      'Definitions 1 and 2, Theorem 1',
      'The paper works in any adhesive category whose objects have finitely many parts. We take one such: finite directed graphs, which may have loops and parallel edges.\n\nA monomorphism is then a match that keeps distinct elements apart. A graph has finitely many, so every sum below ends. These are the 8 of a single edge in $Tangle$.',
      { tab: 'Apply', rule: 'E_minus', graph: 'Tangle', step: 1 },
    ),
    page(
      'Definition 3, Assumption 1, Lemma 4',
      'A final pullback complement is the largest part of a graph that is left without what a rule deletes. For graphs there always is one: the edges that lose an end go as well.\n\n$V_minus$ speaks only of a vertex. Here it takes the middle of $Path$, and both edges with it. What is left is [[hostContext]].',
      { tab: 'Apply', rule: 'V_minus', graph: 'Path', match: { a: '2' }, step: 3 },
    ),
  ],
};

const REWRITING: WrittenLesson = {
  title: 'Section 3: Rewriting and composing',
  steps: [
    page(
      'Definition 4: a derivation',
      'A rule has an input [[input]], an output [[output]], and a part [[context]] that both share. Every match of [[input]] will do. One square, the final pullback complement, deletes. The other, a pushout, creates.\n\nPress **Play** to see both built.',
      {
        tab: 'Apply',
        rule: 'Replace',
        graph: 'Path',
        match: { a: '1', b: '2' },
        picture: 'diagram',
        step: 1,
      },
      'Play',
    ),
    page(
      'Definition 5: a composite',
      'An overlap [[overlap]] says what the second rule takes from the first. Gluing along it gives [[between]]. From there the first rule runs backwards to [[before]], and the second forwards to [[after]]. The bottom row is one rule again.\n\nPress **Play** for the paper’s diagram, or **Story** for the same on one canvas.',
      { ...UNLINK_AFTER_FORK, overlap: { vertices: [['b', 'c']] }, picture: 'diagram', step: 1 },
      'Play',
    ),
    page(
      'Definition 5: why one side has a pushout complement',
      'Running the first rule backwards can fail. In each of these overlaps the second rule wants an old edge at a vertex that is new. No graph could have come before, so the overlap is not admissible.',
      { ...UNLINK_AFTER_FORK, panel: 'rejected', picture: 'story' },
      'Rejected overlaps',
    ),
    page(
      'Definition 5: why the other side has none',
      'Running the second rule forwards cannot fail. Here $V_minus$ deletes an end of the edge that $E_plus$ has just made, and the edge goes in silence. So on this side a final pullback complement is enough.',
      {
        tab: 'Compose',
        second: 'V_minus',
        first: 'E_plus',
        overlap: { vertices: [['a', 'a']] },
        picture: 'story',
      },
      'Next step',
    ),
    page(
      'Theorem 2: synthesis',
      'Two steps in a row are one step of just one composite.\n\nPress **Take this step** twice, and then choose **The whole trace** under **Fuse steps**.',
      { tab: 'Apply', rule: 'Fork', graph: 'Edge', step: 1 },
      'Take this step',
    ),
    page(
      'Theorem 2: analysis',
      'Each step of a composite comes apart into just one pair of steps. Here a composite acts on $Path$, and both ways end in the same graph. Try another match, or another term.',
      { ...UNLINK_AFTER_FORK, graph: 'Path', overlap: { vertices: [['b', 'c']] }, panel: 'analysis' },
    ),
    page(
      'Theorem 3: associativity',
      'Three rules can be composed in two bracketings. Their pairs of overlaps correspond one to one, and partners give the same rule.\n\nStep through one such pair: the gluing stays, and only the brackets move.',
      { tab: 'Compose', third: 'V_minus', second: 'E_plus', first: 'Fork' },
      'Next step',
    ),
  ],
};

const ALGEBRA: WrittenLesson = {
  title: 'Section 4: The rule algebra',
  steps: [
    page(
      'Definition 6, Lemma 1, Assumption 2',
      'The empty graph has exactly one match in any graph. So any two rules have the overlap in which nothing is shared, and a rule that needs nothing always applies. Such a rule can make any graph from nothing.',
      inNotebook('<| obs(Empty) |Tangle>', 'V_plus |Empty>', 'Two |Empty>'),
    ),
    page(
      'Definition 7: the product',
      'The product of two rules adds up their composites, one for each admissible overlap. Isomorphic composites make one term. For sums of rules, multiply out.\n\nEach card is a term of $E_minus * Fork$. Click one to see its overlaps.',
      UNLINK_AFTER_FORK,
    ),
    page(
      'Example 1: a coefficient',
      '$Two$ creates two vertices, and $V_minus$ deletes one: an old one, or either of the new. The last two overlaps give the same rule.\n\nPress **Next step** until they lie in one pile of 2.',
      { tab: 'Compose', second: 'V_minus', first: 'Two', panel: 'count' },
      'Next step',
    ),
    page(
      'Example 1: discrete rules',
      'With $r$ vertices created and then $q$ deleted, $k$ of the deleted ones may be new. There are k!\u00a0C(q,\u00a0k)\u00a0C(r,\u00a0k) ways for that, and these are the coefficients.\n\nClick the line of $q$ or $r$, and change its number.',
      inNotebook(
        'D = V_minus',
        'X = V_plus',
        'q = 3',
        'r = 2',
        'D^q * X^r # for q = 3 and r = 2: 1, 6 and 6',
      ),
    ),
    page(
      'Theorem 4: an algebra',
      'The product is associative, and the rule that does nothing is its unit. So each of these differences is 0.',
      inNotebook(
        '(V_minus * E_plus) * Fork - V_minus * (E_plus * Fork)',
        'obs(Empty) * Fork - Fork',
        'Fork * obs(Empty) - Fork',
      ),
    ),
    page(
      'Definition 8: the representation',
      'A rule acts on a graph by all its matches at once, and gives the sum of the results. Without a match it gives 0.\n\nClick a term to see the matches behind it.',
      inNotebook('E_minus |Path>', 'E_plus |Edge>', 'E_minus |2>'),
    ),
    page(
      'Example 2: Heisenberg–Weyl',
      'Take $|3>$, three bare vertices, for x³. Then $X$ multiplies by x and $D$ differentiates, and they fail to commute by just the unit.\n\nBut $D$ acts on any graph. The last line is the derivative of $Path$.',
      inNotebook('X |3>', 'D |3>', 'D |0>', '[D, X]', 'D |Path>'),
    ),
    page(
      'Theorem 5: a homomorphism',
      'Acting with a product is acting with one factor and then the other. The first line composes the rules before it meets the graph, and the second never composes them. This is Theorem 2, summed over all matches.',
      inNotebook('(E_minus * Fork) |Edge>', 'E_minus * (Fork |Edge>)'),
    ),
  ],
};

const STOCHASTICS: WrittenLesson = {
  title: 'Section 5: Stochastic mechanics',
  steps: [
    page(
      'Definition 9: a Markov chain',
      'A state gives each graph a probability, and the master equation moves it on. Here are the first graphs that the model of section 6 reaches, each with its probability.\n\nMove the time slider.',
      { tab: 'Simulate', panel: 'States' },
    ),
    page(
      'Definition 9: its generator',
      'An entry of $H$ is the rate from one graph to another. On the diagonal stands the total rate of leaving, with a minus sign. So a column adds up to 0, and no probability is lost.',
      inNotebook('H |3>', '<2| H |3>', '<3| H |3>', '<| H |3>'),
    ),
    page(
      'Definition 10: observables',
      'An observable multiplies each graph by a number. The sign ⟨| adds up coefficients, and so gives its mean in a state, here an even mix of two graphs. A product of observables gives a correlator.',
      inNotebook(
        'O_V = obs(Vertex)',
        'O_E = obs(Edge)',
        'O_E |Path>',

        '<| O_E * (|Path> + |Edge>) / 2',
        '<| O_V * O_E * (|Path> + |Edge>) / 2',
      ),
    ),
    page(
      'Theorem 6: the Hamiltonian',
      'Any rules with rates make such a chain. $H_hat$ adds up the rules, each times its rate. $H$ takes from that the observable of each rule’s input, at the same rate.',
      { tab: 'Simulate', panel: 'Hamiltonian' },
    ),
    page(
      'Theorem 6: jump closure',
      'Under ⟨| it no longer matters what a rule does, but only how often it matches. So it can give way to the observable of its input. That is why $<| H$ vanishes.',
      inNotebook('<| E_minus', '<| Fork', '<| H_hat', '<| H'),
    ),
  ],
};

const MODEL: WrittenLesson = {
  title: 'Section 6: A random graph',
  steps: [
    page(
      'Example 3: the model',
      'Vertices come and go at the rates $nu_plus$ and $nu_minus$, and edges at $eps_plus$ and $eps_minus$. We write the four rules with capitals, as the paper does for their operators.\n\nPress **Play** to watch one run.',
      { tab: 'Simulate' },
      'Play',
    ),
    page(
      'Vertices: the commutator',
      'The commutator of $O_V$ with a rule is that rule, times the number of vertices that it adds. The rules for edges add none, so only two terms of $H$ are left. Taking it again only changes a sign.',
      inNotebook('[O_V, V_plus]', '[O_V, E_plus]', '[O_V, H]', '[O_V, [O_V, H]]'),
    ),
    page(
      'Vertices: the generating function',
      'Those repeated commutators add up to exponentials, and jump closure turns each rule into a count. What remains is one equation for all moments of the number of vertices.\n\nIn the long run its solution is that of a Poisson distribution. Scroll on for the steps that lead to it.',
      { tab: 'Simulate', panel: 'Equations', generatingFunction: 'Vertex' },
    ),
    page(
      'Vertices: the distribution',
      'The solution holds the whole distribution, at any time. The simulated runs lie over it.\n\nMove the time slider, and see it settle round $nu_plus / nu_minus$.',
      { tab: 'Simulate', panel: 'Equations', distribution: 'Vertex' },
    ),
    page(
      'Edges: the commutator',
      'Deleting a vertex changes the number of edges too. So $[O_E, H]$ has two rules that $H$ has not: an edge goes with its source, or with its target.\n\nJump closure leaves edges and pairs of vertices, and pairs are a polynomial in $O_V$.',
      inNotebook('[O_E, V_minus]', '[O_E, H]', '<| [O_E, H]', 'O_V * (O_V - 1)'),
    ),
    page(
      'Edges: the mean',
      'So edges are made at the rate $eps_plus$ for each pair, and each dies at $eps_minus + 2 nu_minus$. Under the equations stand their solution in time, and the limit that ends the paper.\n\nClick an equation for its derivation.',
      { tab: 'Simulate', panel: 'Equations' },
    ),
    page(
      'Figure 1',
      'The rates of the vertices fix where their number settles, and those of the edges can then put theirs anywhere.\n\nPress **Pin**, and move $eps_plus$: only the curve of the edges moves.',
      { tab: 'Simulate', panel: 'Equations' },
      'Pin',
    ),
  ],
};

const { v_plus: V_plus, v_minus: V_minus, e_plus: E_plus, e_minus: E_minus } = PAPER_RULES;
const { Empty, V: Vertex, Edge } = PAPER_PATTERNS;
const RATES = { V_plus: 'nu_plus', V_minus: 'nu_minus', E_plus: 'eps_plus', E_minus: 'eps_minus' };

export const THE_PAPER: Example = {
  workspace: workspace(
    'The paper',
    {
      ...{ V_plus, V_minus, E_plus, E_minus },
      Fork: FORK,
      Two: '+u@0,0 +v@1,0',
      Replace: 'a@0,0.5 -b@1,0 +c@1,1 -a>b +a>c',
    },
    { Empty, Vertex, Edge, Path: PATH, Tangle: TANGLE },
    {
      parameters: PAPER_RATES,
      model: {
        initial: 'Empty',
        transitions: Object.entries(RATES).map(([rule, rate]) => ({ rule, rate })),
        observables: ['Vertex', 'Edge'],
      },
      cells,
      lessons: [BACKGROUND, REWRITING, ALGEBRA, STOCHASTICS, MODEL],
      sheetId: 'course/the-paper',
      forStudents: true,
    },
  ),
  view: START_OF_SHEET,
  summary: 'A companion to Behr’s paper, in its order: a page for each definition, example and theorem.',
};
