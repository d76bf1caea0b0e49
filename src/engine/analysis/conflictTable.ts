import type { Meter } from '../meter';
import { KINDS, type Kind, type Relation } from './cases';
import { forEachCase } from './conflicts';
import type { Grammar } from './grammar';
import { memoised } from '../memo';
import type { SearchLimits } from './commonSuccessor';
import { joinOf } from './confluence';
import { Joiner, type Joinability } from './joining';

const NO_JOINS = { strict: 0n, joinable: 0n, apart: 0n, open: 0n, cutOff: 0n };

interface Tally {
  count: bigint;
  /** How many of them have no example. With any, the count is an upper bound. */
  unconfirmed: bigint;
  /** How many of them can be joined how well, if that was tried. `joinable` are those that are no more than that. */
  readonly joins: Record<Joinability | 'cutOff', bigint>;
}

/** How many cases of one kind there are, in which `first` acts on the matches of `second`. */
export interface ConflictRow extends Readonly<Tally> {
  readonly first: string;
  readonly second: string;
  readonly kind: Kind;
}

/** A row for each ordered pair of rules and each kind that occurs. With `joinWithin`, it tries to join each conflict. */
export function conflictTable(
  grammar: Grammar,
  relation: Relation,
  meter: Meter,
  joinWithin?: SearchLimits,
): ConflictRow[] {
  return grammar.rules.flatMap((first) =>
    grammar.rules.flatMap((second) => {
      const joiner = joinWithin && new Joiner(grammar, joinWithin, meter);
      const rows = new Map<Kind, Tally>();
      forEachCase(relation, first.rule, second.rule, grammar, meter, (found) => {
        const row = memoised(rows, KINDS[relation][found.cause], () => ({
          count: 0n,
          unconfirmed: 0n,
          joins: { ...NO_JOINS },
        }));
        row.count += found.size;
        if (!found.example) row.unconfirmed += found.size;
        const join = joiner && joinOf(found, joiner, grammar);
        if (join) row.joins[join.joinability] += found.size;
        if (join?.isCutOff) row.joins.cutOff += found.size;
      });
      return Object.values(KINDS[relation]).flatMap((kind) => {
        const row = rows.get(kind);
        return row ? { first: first.name, second: second.name, kind, ...row } : [];
      });
    }),
  );
}
