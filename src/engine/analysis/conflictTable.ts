import type { Meter } from '../meter';
import { forEachCase, KINDS, type Kind, type Relation } from './conflicts';
import type { Grammar } from './grammar';

/** How many cases of one kind there are, in which `first` acts on the matches of `second`. */
export interface ConflictRow {
  readonly first: string;
  readonly second: string;
  readonly kind: Kind;
  readonly count: number;
}

/** A row for each ordered pair of rules and each kind that occurs. */
export function conflictTable(grammar: Grammar, relation: Relation, meter: Meter): ConflictRow[] {
  return grammar.rules.flatMap((first) =>
    grammar.rules.flatMap((second) => {
      const counts = new Map<Kind, number>(Object.values(KINDS[relation]).map((kind) => [kind, 0]));
      forEachCase(relation, first.rule, second.rule, grammar, meter, ({ cause }) => {
        const kind = KINDS[relation][cause];
        counts.set(kind, (counts.get(kind) ?? 0) + 1);
      });
      return [...counts].flatMap(([kind, count]) =>
        count > 0 ? { first: first.name, second: second.name, kind, count } : [],
      );
    }),
  );
}
