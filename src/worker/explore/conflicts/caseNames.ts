import { FreshIds } from '@workspace/figure/ids';
import type { Aliases } from '../../naming/aliases';

/** What a rule calls the vertices of a case that it knows, by their ids. */
type Names = ReadonlyMap<string, string>;

/**
 * Names for the vertices of a case, from those of both rules. As in Compose, a vertex that both know has the first's, with the
 * second's as an alias. A name that they use for different vertices is told apart as a₁ and a₂, and one on which
 * they agree stays. `added` are the names of the vertices that only the second rule's step makes.
 */
export function caseNames(first: Names, second: Names, added: readonly string[]) {
  const ofFirst = new Set(first.values());
  const elsewhere = [...second].flatMap(([id, name]) => (first.get(id) === name ? [] : name));
  const ambiguous = new Set([...elsewhere, ...added].filter((name) => ofFirst.has(name)));
  const apart = (name: string, mark: string) => (ambiguous.has(name) ? name + mark : name);

  const fresh = new FreshIds([]);
  const nameOf = (id: string) => {
    const own = first.get(id);
    return fresh.like(own === undefined ? apart(second.get(id) ?? id, '₂') : apart(own, '₁'));
  };
  const names = new Map([...new Set([...first.keys(), ...second.keys()])].map((id) => [id, nameOf(id)]));
  const inCase = (id: string) => names.get(id) ?? id;
  const inSecondRule = (name: string) => apart(name, '₂');
  const aliases: Aliases = new Map(
    [...second].flatMap(([id, name]) =>
      first.has(id) && first.get(id) !== name ? [[inCase(id), [inSecondRule(name)]]] : [],
    ),
  );
  return { inCase, inSecondRule, aliases };
}
