import type { Figure } from '@workspace/figure/figure';
import { figure } from '@workspace/figure/shorthand';

/** A rule from which a new one can start. It makes sense with directed and with undirected edges. */
export interface CommonRule {
  readonly name: string;
  /** What follows the name in a sentence. */
  readonly object: string;
  readonly figure: Figure;
}

export const COMMON_RULES: readonly CommonRule[] = [
  ['Create', 'a vertex', '+a@0,0'],
  ['Delete', 'a vertex', '-a@0,0'],
  ['Link', 'two vertices', 'a@0,0 b@1,0 +a>b'],
  ['Unlink', 'two vertices', 'a@0,0 b@1,0 -a>b'],
  ['Subdivide', 'an edge', 'a@0,0.7 b@1.2,0.7 +c@0.6,0 -a>b +a>c +c>b'],
  ['Clone', 'a vertex', 'v@0,0 w~v@0,0.8'],
  ['Contract', 'an edge', 'a@0,0 b&a@1,0 -a>b'],
  ['Change', 'a type', 'a:I=R@0,0'],
  ['Spread', 'a type', 'a:I@0,0 b:S=I@1,0 a>b'],
].map(([name, object, text]) => ({ name, object, figure: figure(text) }));
