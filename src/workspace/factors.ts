import { memoised } from '@engine/memo';
import { withMatches, type Figure } from './figure/figure';
import type { Item } from './workspace';

const observables = new WeakMap<Figure, Figure>();

/** An item as a factor of a product. A graph stands for its observable, which matches injectively in any workspace. */
export const asFactor = ({ kind, figure }: Pick<Item, 'kind' | 'figure'>): Figure =>
  kind === 'rule' ? figure : memoised(observables, figure, () => withMatches(figure, 'injective'));
