import { workspace, type Example } from './example';

export const SHOP_RULES = {
  Ship: 'o:Order=Shipped@0,0 !i:Item@1.3,0 !o>i !?p:Payment@2.6,0 !?p>i',
  Pay: 'x:Item@0,0 +y:Payment@1.3,0 +y>x',
  Add: 'u:Order@0,0 +v:Item@1.3,0 +u>v',
};

/** Order 1 waits for the payment of item 4. */
export const SHOP =
  '1:Order@0,0.5 2:Order@0,2 3:Item@1.4,0 4:Item@1.4,1 5:Item@1.4,2 6:Payment@2.8,0 7:Payment@2.8,2 1>3 1>4 2>5 6>3 7>5';

export const CONDITIONS_EXAMPLE: Example = {
  workspace: workspace('Ship when every item is paid', SHOP_RULES, { Shop: SHOP }),
  view: {
    tab: 'Compose',
    chosen: { editing: 'Ship', first: 'Pay', second: 'Ship', rule: 'Ship', graph: 'Shop' },
    hint: 'Ship needs a payment for every item of its order. After Pay, it is enough that every other item has one. Open the term to see the condition carried back.',
  },
};
