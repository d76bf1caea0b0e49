import { identityOf } from '@workspace/notebook/identity';
import type { FigureTheory, Item } from '@workspace/workspace';

/** For the key of each added constraint that the theory has already, up to isomorphism, its name there. */
export function knownConstraints(
  { constraints, directed }: FigureTheory,
  added: readonly Item[],
): Map<number, string> {
  const identity = ({ figure }: Item) => identityOf('graph', figure, directed);
  const names = new Map(constraints.map((item) => [identity(item), item.name]));
  return new Map(
    added.flatMap((item) => {
      const name = names.get(identity(item));
      return name === undefined ? [] : [[item.key, name] as const];
    }),
  );
}
