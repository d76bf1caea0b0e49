import { formatCount } from '@engine/limits';
import { memoised } from '@engine/memo';
import type { Figure } from '@workspace/figure/figure';
import { plainName } from '@workspace/text/names';

/** A state of a grammar or of a Markov chain, as its picture needs it. */
export interface DrawnState {
  readonly key: string;
  readonly figure: Figure;
  /** States of one depth stand in one column. */
  readonly depth: number;
  readonly jumps: readonly DrawnJump[];
}

/** The steps of one rule to one state. */
export interface DrawnJump {
  /** It counts the drawn states, and is missing for one that is not drawn. */
  readonly to?: number;
  readonly rule: string;
  readonly matches: number;
}

/** All the steps from one drawn state to another. */
export interface Link {
  readonly from: number;
  readonly to: number;
  /** Such as "Move ×2, Eat". */
  readonly label: string;
  /** Whether it also stands for the steps back, which have the same label. */
  readonly isTwoWay: boolean;
}

export const isDeadEnd = ({ jumps }: DrawnState): boolean => jumps.length === 0;

const nameOf = ({ rule, matches }: DrawnJump) =>
  matches > 1 ? `${plainName(rule)} ×${formatCount(matches)}` : plainName(rule);

export function linksOf(states: readonly DrawnState[]): Link[] {
  const labels = states.map(({ jumps }) => {
    const names = new Map<number, string[]>();
    for (const jump of jumps)
      if (jump.to !== undefined) memoised(names, jump.to, () => []).push(nameOf(jump));
    return new Map(Array.from(names, ([to, rules]) => [to, rules.join(', ')]));
  });
  return labels.flatMap((targets, from) =>
    Array.from(targets).flatMap(([to, label]) => {
      const isTwoWay = to !== from && labels[to].get(from) === label;
      return isTwoWay && to < from ? [] : { from, to, label, isTwoWay };
    }),
  );
}

export const leads = (link: Link, from: number, to: number): boolean =>
  (link.from === from && link.to === to) || (link.isTwoWay && link.from === to && link.to === from);
