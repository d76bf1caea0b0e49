import { compile, type CompiledRule } from '../compile/compile';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { asHost, copyMapping, STOP } from '../graph/matching';
import type { Mapping } from '../graph/morphism';
import { memoised } from '../memo';
import type { Meter } from '../meter';
import { wholeStep } from '../rewriting/derivation';
import { inputOf, outputOf, type Span } from '../rewriting/rule';
import { hasDanglingCondition } from '../theory';
import { commonSuccessor, type Meeting, type SearchLimits } from './commonSuccessor';
import type { WayStep } from './exploration';
import { successorsIn, type Grammar, type Successor, type Successors } from './grammar';
import { descend, track, TrackedKeys, type Tracked } from './tracking';

// Joining the two results of a conflict. That they reach isomorphic graphs says nothing of a larger graph, whose further
// edges end at certain vertices: those have to come together too (Plump, "Hypergraph Rewriting: Critical Pairs and
// Undecidability of Confluence", 1993).

/** `apart`: all that the two results reach has been seen, and they do not meet. `open`: they have not met so far. */
export type Joinability = 'strict' | 'joinable' | 'apart' | 'open';

export interface Join {
  readonly joinability: Joinability;
  /** The search that decides it: for a strict join by tracked keys, and otherwise by plain ones. */
  readonly meeting: Meeting;
  /** Whether a search met a limit before it had taken all the steps allowed, so that the case may be better. */
  readonly isCutOff: boolean;
}

/** Two steps from one graph. */
export type Fork = readonly [Span, Span];

export class Joiner {
  private readonly rules: readonly CompiledRule[];
  private readonly keys = new TrackedKeys();
  private readonly successors: Successors;

  constructor(
    private readonly grammar: Grammar,
    private readonly limits: SearchLimits,
    meter: Meter,
  ) {
    this.rules = grammar.rules.map(({ rule }) => compile(rule, grammar, meter));
    // Symmetric cases have the same results.
    const [known, successors] = [new Map<string, readonly Successor[]>(), successorsIn(grammar, meter)];
    this.successors = (key) => memoised(known, key, () => successors(key));
  }

  join(fork: Fork): Join {
    const { limits } = this;
    const isCutOff = (meeting: Meeting) => !meeting.ways && meeting.steps < limits.maxSteps;
    const plain = commonSuccessor(
      fork.map((step) => canonicalKey(outputOf(step))),
      this.successors,
      limits,
    );
    if (!plain.ways)
      return { joinability: plain.isExhausted ? 'apart' : 'open', meeting: plain, isCutOff: isCutOff(plain) };
    const starts = this.results(fork).map((result) => this.keys.keyOf(result));
    const strict = commonSuccessor(starts, (key) => this.trackedSuccessors(key), limits);
    return strict.ways
      ? { joinability: 'strict', meeting: strict, isCutOff: false }
      : { joinability: 'joinable', meeting: plain, isCutOff: isCutOff(strict) };
  }

  /**
   * The results of the two steps, with the vertices at which a larger graph may have further edges. Under the dangling
   * condition those are only the ones that both steps keep.
   */
  results(fork: Fork): Tracked[] {
    const isKept = (vertex: number) => fork.every(({ toInput }) => toInput.vertices.includes(vertex));
    const start = track(
      inputOf(fork[0]),
      (list, vertex) => list === 'vertices' && (!hasDanglingCondition(this.grammar) || isKept(vertex)),
    );
    return fork.map((step) => descend(start, step));
  }

  /** The match at which a step of a strict join is taken. */
  matchFor(from: Tracked, { rule, key }: WayStep): Mapping {
    let found: Mapping | undefined;
    this.forEachStep(from, rule, (result, match) => {
      if (result !== key) return undefined;
      found = copyMapping(match);
      return STOP;
    });
    if (!found) throw new Error('No step leads to the next state of the join.');
    return found;
  }

  private trackedSuccessors(state: string): Successor[] {
    const from = this.keys.decode(state, this.grammar.directed);
    return this.rules.flatMap((_, rule) => {
      const results = new Set<string>();
      this.forEachStep(from, rule, (key) => void results.add(key));
      return Array.from(results, (key) => ({ rule, key, matches: 1 }));
    });
  }

  /** Tracking breaks symmetries, so it takes every match. A further edge would dangle at a tracked vertex that goes. */
  private forEachStep(
    from: Tracked,
    rule: number,
    visit: (key: string, match: Mapping) => typeof STOP | undefined,
  ): void {
    const compiled = this.rules[rule];
    const survivors = ({ ancestors }: Tracked) => new Set(ancestors.vertices.flat()).size;
    compiled.forEachMatch(asHost(from.graph), (match) => {
      const result = descend(from, wholeStep(compiled.step(from.graph, match)));
      if (hasDanglingCondition(this.grammar) && survivors(result) < survivors(from)) return undefined;
      return visit(this.keys.keyOf(result), match);
    });
  }
}
