import {
  LADDER,
  PAPER_JUMPS,
  PAPER_MODEL,
  PAPER_PATTERNS,
  PAPER_RATES,
  PAPER_RULES,
  PATH,
  table,
} from '../examples/example';
import { lessonWorkspace } from './lessonWorkspace';

const { Empty, V, Edge } = PAPER_PATTERNS;

export const ALGEBRA_LESSONS = [
  lessonWorkspace(
    {
      id: 'representation',
      title: 'Heisenberg–Weyl and the representation',
      paper: 'section 4, the canonical representation',
      steps: [
        {
          text: '$X$ creates a vertex and $D$ deletes one. Compare lines 1 and 2: only if $D$ comes second can it delete what $X$ has created. That leaves the rule that does nothing, which is the 1 of this algebra.\n\nSo $D * X - X * D$ is 1, just as for the derivative and multiplication by $x$. This is the Heisenberg–Weyl relation.',
          show: { tab: 'Algebra' },
          point: 'Line 3',
        },
        {
          text: 'A rule also acts on a graph: $D |Three>$ is the sum of the results of all its matches. Such a sum of graphs is called a state.\n\nEach of the 3 matches leaves the graph with two vertices, just as the derivative of $x^3$ is $3 x^2$.',
          show: { tab: 'Algebra' },
          point: 'Line 4',
        },
        {
          text: 'Acting with a product is acting with one rule and then the other. That is what makes this action a representation, and it is the concurrency theorem in numbers. A power repeats a rule: $D^2$ is $D * D$.\n\nType `D * X |Three>` and press Enter.',
          show: { tab: 'Algebra' },
          point: 'Expression',
        },
      ],
      exercises: [
        {
          kind: 'coefficient',
          text: '$D^2 |Three>$ is a multiple of $|One>$. Which?',
          expression: 'D^2 |Three>',
          term: '|One>',
          hint: 'Think of the second derivative of $x^3$.',
        },
        {
          kind: 'coefficient',
          text: 'What is the coefficient of $X * D$ in $D^2 * X^2$?',
          expression: 'D^2 * X^2',
          term: 'X * D',
          hint: 'Just one of the two deletions meets just one of the two new vertices.',
        },
      ],
    },
    LADDER,
    { One: V, Three: '1@0,0 2@1,0 3@2,0' },
    { cells: ['D * X', 'X * D', 'D * X - X * D', 'D |Three>'] },
  ),
  lessonWorkspace(
    {
      id: 'observables',
      title: 'Observables and commutators',
      paper: 'section 5, observables and jump closure',
      steps: [
        {
          text: 'A rule that keeps its whole input changes nothing, but it does so once for each match. So it counts. $obs(Edge)$ is such an observable: it multiplies a graph by its number of edges, loops aside. $obs(V)$ does so with the vertices.',
          show: { tab: 'Algebra' },
          point: 'Line 1',
        },
        {
          text: 'The sign ⟨| adds up the coefficients of a state, and so leaves just the number. Under it, any rule merely counts the matches of its input: $e_minus$ deletes an edge, so lines 2 and 3 agree. This is jump closure.',
          show: { tab: 'Algebra' },
          point: 'Line 3',
        },
        {
          text: 'Count after a step, count before it, and subtract: the commutator $[A, B]$, which is $A * B - B * A$, says how a rule changes a count. $e_plus$ creates an edge, and so adds one. $v_minus$ deletes a vertex, and takes one away for each edge that leaves or enters it.',
          show: { tab: 'Algebra' },
          point: 'Line 5',
        },
      ],
      exercises: [
        {
          kind: 'count',
          text: 'What is $<| obs(V)^2 |Path>$?',
          expression: '<| obs(V)^2 |Path>',
          hint: 'The second count does not care which vertex the first has found.',
        },
        {
          kind: 'coefficient',
          text: '$[obs(V), v_minus]$ is a multiple of $v_minus$. Which?',
          expression: '[obs(V), v_minus]',
          term: 'v_minus',
          hint: 'By how much does the rule change the number of vertices?',
        },
      ],
    },
    PAPER_RULES,
    { V, Edge, Path: PATH },
    {
      cells: [
        'obs(Edge) |Path>',
        '<| obs(Edge) |Path>',
        '<| e_minus |Path>',
        '[obs(Edge), e_plus]',
        '[obs(Edge), v_minus]',
      ],
    },
  ),
  lessonWorkspace(
    {
      id: 'model',
      title: 'The random graph model',
      paper: 'section 6',
      steps: [
        {
          text: 'Give each rule a rate, and let each of its matches fire at random at that rate. Here the rule $v_plus$ creates a vertex at the rate $nu_plus$ (the Greek nu), and $v_minus$ deletes one at $nu_minus$. $e_plus$ creates an edge at $eps_plus$, and $e_minus$ deletes one at $eps_minus$. The rates have Greek letters, and are typed as `nu_plus` or `eps_minus`. A rule with an empty input has one match. Its **propensity** is its rate times its matches.\n\nPress **Play** to watch one run. Its thin line wanders about the mean of all runs.',
          show: { tab: 'Simulate' },
          point: 'Play',
        },
        {
          text: 'The solid curves need no simulation. ⟨V⟩ is the mean number of vertices. Each match moves such a mean by its rate times the change that it makes. That is the commutator with the sum of the rules, Ĥ, and jump closure turns it into other counts.\n\nHere three counts need only each other: vertices, edges and pairs of vertices. The equations **close**.\n\nClick an equation for its derivation.',
          show: { tab: 'Simulate', panel: 'Equations' },
          point: 'Equations',
        },
        {
          text: 'The edges die at the rate $eps_minus + 2 nu_minus$, and not just $eps_minus$: each also goes silently with either end. This is where SqPO shows.\n\nPress **Pin**, and then raise $nu_minus$.',
          show: { tab: 'Simulate', panel: 'Equations' },
          point: 'Pin',
        },
      ],
      exercises: [
        {
          kind: 'count',
          text: 'Suppose that a run has reached the graph $Edge$. What is the total rate of all that can happen next? Give a number, or a sum such as `nu_plus + 3 eps_minus`.',
          expression: '<| Jumps |Edge>',
          hint: 'Multiply each of the four rates by the number of matches of its rule.',
        },
        {
          kind: 'count',
          text: 'And at what rate does the mean number of edges change at that moment?',
          expression: '<| [obs(Edge), Jumps] |Edge>',
          hint: 'Two matches add an edge, and three take one away. Use the rates as they are set now, or give a formula.',
        },
      ],
    },
    PAPER_RULES,
    { Empty, V, Edge },
    {
      parameters: PAPER_RATES,
      definitions: table({ Jumps: PAPER_JUMPS }),
      model: PAPER_MODEL,
    },
  ),
];
