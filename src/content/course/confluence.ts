import { lessonWorkspace } from './lessonWorkspace';

const EPIDEMIC = ['Infect', 'Vaccinate', 'Recover'];
const PLUMP = ['Back', 'Forth'];
const TABLE = { tab: 'Explore', panel: 'conflicts' } as const;

/** The last pages follow Plump, "Hypergraph Rewriting: Critical Pairs and Undecidability of Confluence", 1993. */
export const CONFLUENCE_LESSON = lessonWorkspace(
  {
    id: 'confluence',
    title: 'Independence and confluence',
    hide: ['semantics'],
    steps: [
      {
        text: 'Two steps are **independent** if neither takes the other’s match away. Then both orders give the same graph: that is the local Church-Rosser theorem.\n\nPress **Pair with another**, and choose the second match of $Infect$. Then choose the rule $Vaccinate$, and try both of its matches. Which one breaks the diamond?',
        show: { tab: 'Apply', rule: 'Infect', graph: 'Village' },
        point: 'Pair with another',
      },
      {
        text: 'Steps in a row can be independent too. Let go of the held match, take both steps of $Infect$, and then one of $Recover$.\n\nPress **Reorder**. An arrow leads from a step to each that depends on it, and other neighbours can be swapped.',
        show: { tab: 'Apply', rule: 'Infect', graph: 'Village' },
      },
      {
        text: 'Two steps that conflict may still be **joined**: further steps bring their results together. Here $Recover$ takes the infected vertex to where $Vaccinate$ has put it.\n\nIf that is so for any two steps from any graph, the rules are **locally confluent**. The cases of the table are few, and stand for all graphs.',
        show: { ...TABLE, start: 'Village', rules: EPIDEMIC, first: 'Infect', second: 'Vaccinate' },
      },
      {
        text: 'But it is not enough that the two sides of a case look alike. $Back$ turns an edge into a loop at its source, and $Forth$ into one at its target. This pair is due to Detlef Plump.\n\nBoth results have one vertex with a loop and one without, so the case is joinable. But the isomorphism exchanges the two tracked vertices. The join is not **strict**.',
        show: { ...TABLE, start: 'Edge', rules: PLUMP, first: 'Back', second: 'Forth' },
      },
      {
        text: 'In a larger graph the two vertices can be told apart. Here one has a loop already, and the two steps end in different graphs, from which no rule leads on.\n\nSo only strict joins prove local confluence. Where no run goes on for ever, all runs then end in one graph.',
        show: { tab: 'Explore', start: 'Looped', rules: PLUMP },
        point: 'Runs',
      },
    ],
    exercises: [
      {
        kind: 'states',
        text: 'In how many different graphs do the runs of $Back$ and $Forth$ from $Path$ end?',
        start: 'Path',
        rules: PLUMP,
        counting: 'dead ends',
        show: { tab: 'Edit', editing: 'Path' },
        hint: 'Each edge leaves a loop at one of its ends. Which of the four results are isomorphic?',
      },
    ],
  },
  {
    Infect: 'a:I@0,0 b:S=I@1.2,0 a>b',
    Vaccinate: 'b:S=R@0,0',
    Recover: 'c:I=R@0,0',
    Back: 'a@0,0 b@1.2,0 -a>b +a>a',
    Forth: 'a@0,0 b@1.2,0 -a>b +b>b',
  },
  {
    Village: '1:I@1,0 2:S@0,0.8 3:S@2,0.8 1>2 1>3',
    Edge: '1@0,0 2@1.2,0 1>2',
    Looped: '1@0,0 2@1.2,0 1>2 2>2',
    Path: '1@0,0 2@1.2,0 3@2.4,0 1>2 2>3',
  },
  { typeOrder: ['S', 'I', 'R'] },
);
