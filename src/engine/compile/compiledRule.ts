import type { GraphBuffer } from '../graph/canonical/graphBuffer';
import type { Graph } from '../graph/graph';
import type { ClassVisitor, Host, Visitor } from '../graph/matching';
import type { Mapping } from '../graph/morphism';
import type { Obstacle } from '../rewriting/admissibility';
import type { Derivation } from '../rewriting/derivation';
import type { Rule } from '../rewriting/rule';
import type { Theory } from '../theory';

export type ResultVisitor = (result: Graph | GraphBuffer, matches?: bigint) => void;

/** A rule's admissible matches in any graph, the obstacles to its other matches, and its steps. */
export interface CompiledRule {
  readonly rule: Rule;
  readonly theory: Theory;
  /** Whether its matches are just the injective ones, none of which is ever blocked. */
  readonly admitsAll: boolean;

  admits(host: Host, match: Mapping): boolean;
  obstacleAt(host: Host, match: Mapping): Obstacle | undefined;
  /** The edges that would dangle, also where something else blocks the match first. */
  danglingAt(host: Host, match: Mapping): Obstacle | undefined;

  /** Visits each match of the input, blocked or not. Returns whether the visitor has stopped the search. */
  forEachCandidate(host: Host, visit: Visitor): boolean;
  /** As `forEachCandidate`, for the admissible matches. */
  forEachMatch(host: Host, visit: Visitor): boolean;
  /** Visits the admissible matches, in classes where that is quicker. A short list comes match by match. */
  forEachClass(host: Host, visit: ClassVisitor): void;
  /** The number of admissible matches. */
  count(host: Graph): bigint;

  /** The step at a match, with all its objects and morphisms. A match that is blocked by an identification has none. */
  step(host: Graph, match: Mapping): Derivation;
  /** The result of that step. It may lie in a buffer that the next call writes over. */
  resultAt(host: Graph, match: Mapping): Graph | GraphBuffer;
  /** Visits the results, each with its number of matches if that is not 1. One result may come several times. */
  forEachResult(host: Host, visit: ResultVisitor): void;
}
