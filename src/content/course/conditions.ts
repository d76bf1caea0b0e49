import { SHOP, SHOP_RULES } from '../examples/conditions';
import { lessonWorkspace } from './lessonWorkspace';

export const CONDITIONS_LESSON = lessonWorkspace(
  {
    id: 'conditions',
    title: 'Nested conditions',
    hide: ['semantics', 'diagram'],
    steps: [
      {
        text: 'A condition can say more than “there is no”. $Ship$ sends an order off if, **for every** item of it, **there is** a payment.\n\nThe outline has a line for each pattern. Choose one, and the input shows it over the faded graph that is found already.',
        show: { tab: 'Edit', editing: 'Ship' },
        point: 'Conditions',
      },
      {
        text: 'One counterexample is enough to block a match. Item 3 of order 1 is paid, but item 4 is not.\n\nOrder 2 can be shipped. So could an order without any item, since it has no counterexample.',
        show: { tab: 'Apply', rule: 'Ship', graph: 'Shop', match: { o: '1' } },
        point: 'Matches',
      },
      {
        text: 'First $Pay$, then $Ship$. The condition speaks of the graph between the two steps, but the composite must ask it of the graph before them. So it is **carried back** through $Pay$.\n\nThe item $x$ is about to be paid, so only every *other* item needs a payment already. That is the weakest precondition. Click the term to see it made.',
        show: { tab: 'Compose', first: 'Pay', second: 'Ship' },
        point: 'Terms',
      },
      {
        text: 'A rule with a condition can be a constraint too. $Stray$ finds a payment that is for no item, and must never occur. So every payment is for an item.',
        show: { tab: 'Edit', editing: 'Stray' },
        point: 'Conditions',
      },
      {
        text: '$Drop$ deletes an item, and says nothing of payments. Yet it may not delete item 3, since payment 6 would be left for nothing. A constraint that demands something can be broken by deleting.',
        show: { tab: 'Apply', rule: 'Drop', graph: 'Shop', match: { w: '3' } },
        point: 'Matches',
      },
    ],
    exercises: [
      {
        kind: 'count',
        text: 'How many admissible matches has $Ship$ in $Market$?',
        expression: '<| Ship |Market>',
        show: { tab: 'Edit', editing: 'Market' },
        hint: 'Look for a counterexample at each order. Two payments for one item do not help another.',
      },
      {
        kind: 'count',
        text: 'In how many ways can $Pay$ and then $Ship$ be applied to $Shop$?',
        expression: '<| Ship * Pay |Shop>',
        show: { tab: 'Edit', editing: 'Shop' },
        hint: 'An item can be paid twice. For each of the three, count the orders that can then be shipped.',
      },
      {
        kind: 'terms',
        text: '$Add$ gives an order a new item. How many terms has $Ship * Add$, in which $Add$ acts first?',
        expression: 'Ship * Add',
        show: { tab: 'Edit', editing: 'Add' },
        hint: 'There are two overlaps. Can an order be shipped just after it has got a new item?',
      },
    ],
  },
  { ...SHOP_RULES, Drop: '-w:Item@0,0' },
  {
    Shop: SHOP,
    Market:
      '1:Order@0,0.5 2:Order@0,2 3:Order@0,3 10:Order@1.4,3 4:Item@1.4,0 5:Item@1.4,1 6:Item@1.4,2 7:Payment@2.8,0 8:Payment@2.8,1 9:Payment@2.8,2 1>4 1>5 2>6 3>6 7>4 8>4 9>6',
  },
  { constraints: { Stray: 'p:Payment@1.3,0 !i:Item@0,0 !p>i' } },
);
