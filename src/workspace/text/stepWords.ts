import type { Figure } from '../figure/figure';
import { mention, opening, sentence, type StepCaption } from './sentence';

/** What SqPO does and DPO does not, in the same words in a derivation and in a composition. */
export function silentDeletion(edges: Figure, directed: boolean, compares?: boolean): StepCaption {
  const fate = edges.edges.length === 1 ? 'has lost an end, and goes' : 'have lost an end, and go';
  return {
    title: 'Silent deletion',
    sentence: sentence`${opening(mention('silent', edges, directed))} ${fate} silently${compares ? ', which DPO does not allow' : ''}.`,
  };
}
