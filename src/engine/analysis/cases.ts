import type { Graph } from '../graph/graph';
import { chain, identity, type Mapping, type Morphism } from '../graph/morphism';
import type { Pattern } from '../graph/pattern';
import { extendAcross } from '../rewriting/concurrency';
import { derive, resultOf, type Derivation } from '../rewriting/derivation';
import type { Rule } from '../rewriting/rule';
import { OTHER_END, type End } from './carrying';

export const KINDS = {
  conflicts: {
    missing: 'delete-use',
    cloned: 'clone-use',
    merged: 'merge-use',
    retyped: 'change-use',
    dangling: 'produce-dangling',
    forbidden: 'produce-forbid',
    required: 'delete-require',
  },
  dependencies: {
    missing: 'produce-use',
    cloned: 'clone-need',
    merged: 'merge-need',
    retyped: 'change-need',
    dangling: 'remove-dangling',
    forbidden: 'delete-forbid',
    required: 'produce-require',
  },
} as const;

export type Relation = keyof typeof KINDS;
export type Cause = keyof (typeof KINDS)[Relation];
export type Kind = (typeof KINDS)[Relation][Cause];

/** The end of the first rule's step at which the second rule's match is admissible. */
export const MATCH_END = { conflicts: 'before', dependencies: 'after' } as const;

/** One of the second rule's patterns, at any depth, that is found at just one end of the step. */
export interface PatternAtStake {
  /** From one of the rule's own patterns or guards, down to it. */
  readonly path: readonly Pattern[];
  /** The place of the first of these in the rule's condition as it was given. */
  readonly index: number;
  readonly match: Mapping;
}

/** The first rule takes a match from the second, or gives it one. */
export interface Interaction {
  readonly cause: Cause;
  /** The first rule's step. */
  readonly step: Derivation;
  /** The variant of the second rule that has the match. */
  readonly affected: Rule;
  /** The second rule's admissible match, and the end of the step at which it lies. */
  readonly match: Morphism;
  readonly end: End;
  /** The same match at the other end, if it is there but blocked. */
  readonly blocked?: Morphism;
  /** What is at stake: dangling edges, what a pattern adds or tests, or else the elements of the match that the step changes. */
  readonly elements: Mapping;
  /** The end at which those lie, and the pattern. */
  readonly stakeEnd: End;
  readonly pattern?: PatternAtStake;
}

/** One way in which that may happen, in its least graph. That may have sets, and lack what the rules require. */
export interface Case extends Interaction {
  /** The same in a valid graph where it does happen. Without one it is open whether there is any, and counting the case gives an upper bound. */
  readonly example?: Interaction;
  /** How many cases it stands for. Where they are many, those that a symmetry of the rules exchanges come as one. */
  readonly size: bigint;
}

/** The same, derived forwards in a graph that lists the step's host first. That may be the host itself. */
export function takenIn(host: Graph, found: Interaction): Interaction {
  const { cause, affected, end, stakeEnd, match, blocked, elements, pattern } = found;
  const step = derive(found.step.rule, { ...found.step.match, to: host });
  const before = identity(found.step.match.to);
  const embeddings = {
    before: { to: host, mapping: before },
    after: { to: resultOf(step), mapping: extendAcross(found.step, before, step) },
  };
  const moved = (mapping: Mapping, at: End) => chain(mapping, embeddings[at].mapping);
  const movedMatch = (one: Morphism, at: End) => ({
    from: one.from,
    to: embeddings[at].to,
    ...moved(one, at),
  });
  return {
    ...{ cause, affected, end, stakeEnd, step },
    match: movedMatch(match, end),
    blocked: blocked && movedMatch(blocked, OTHER_END[end]),
    elements: moved(elements, stakeEnd),
    pattern: pattern && { ...pattern, match: moved(pattern.match, stakeEnd) },
  };
}
