import { paired, pullback } from '../category/pullback';
import { chain, follow, type Morphism } from '../graph/morphism';
import type { SquareMorphisms } from './square';

/** The top of the cube whose sides are pullbacks, over a square that commutes and along a morphism into its D. */
export function pulledBack({ AB, AC, BD, CD }: SquareMorphisms, XD: Morphism): SquareMorphisms {
  const [overA, overB, overC] = [follow(AB, BD), BD, CD].map((toD) => pullback(XD, toD));
  const from = overA.toLeft.from;
  const above = (below: Morphism, over: typeof overB): Morphism => ({
    from,
    to: over.toLeft.from,
    ...paired(over, from, overA.toLeft, chain(overA.toRight, below)),
  });
  return { AB: above(AB, overB), AC: above(AC, overC), BD: overB.toLeft, CD: overC.toLeft };
}
