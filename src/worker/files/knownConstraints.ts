import { matchesOf, withMatches } from '@workspace/figure/figure';
import { observableOf } from '@workspace/figure/sides';
import { identityOf } from '@workspace/notebook/identity';
import type { FigureTheory, Item } from '@workspace/workspace';

/** For the key of each added constraint that the theory has already, up to isomorphism, its name there. */
export function knownConstraints(theory: FigureTheory, added: readonly Item[]): Map<number, string> {
  const { constraints, directed, typeGraph } = theory;
  // What a rule does is no part of the constraint, and a graph is always matched injectively.
  const identity = ({ kind, figure }: Item) => {
    const matches = kind === 'graph' ? 'injective' : matchesOf(figure, theory);
    return identityOf('rule', withMatches(observableOf(figure), matches), directed, typeGraph);
  };
  const names = new Map(constraints.map((item) => [identity(item), item.name]));
  return new Map(
    added.flatMap((item) => {
      const name = names.get(identity(item));
      return name === undefined ? [] : [[item.key, name] as const];
    }),
  );
}
