import { edgeCount, vertexCount, type Graph } from '@engine/graph/graph';
import { asHost, Matcher } from '@engine/graph/matching';
import { chain, identity, type Mapping, type Morphism } from '@engine/graph/morphism';
import { memoised } from '@engine/memo';
import type { Meter } from '@engine/meter';
import { verticesCheckedForDangling } from '@engine/rewriting/admissibility';
import { PatternSearch } from '@engine/rewriting/patternSearch';
import { forbiddenBy, type PlainlyMatchedRule } from '@engine/rewriting/plainRule';
import { inputOf } from '@engine/rewriting/rule';
import type { Theory } from '@engine/theory';
import type { LiveGraph } from '../liveGraph';
import { canBlock, blockedTest, type Blockers, type MatchTest } from './blockers';
import { exceptionsTo, piecesOf, type Piece } from './pieces';

/** One or more components of a rule's input, with conditions on them alone. */
export interface Part extends Blockers {
  readonly inclusion: Morphism;
  readonly isBlocked: MatchTest;
}

/** Each further case may need lists of its own. */
const MOST_CASES = 16;

/**
 * A rule's input in parts that can be matched one by one. A pattern that joins no two parts has a piece at one or more
 * of them, and does not block if any piece is missing. A *case* says for each such pattern which piece that is.
 *
 * An admissible match usually falls under some case. Its parts then only have to keep apart, and to meet none of the
 * `shared` patterns. Otherwise it lies in one of the `exceptions`.
 */
export class DividedInput {
  readonly input: Graph;
  /** Each lists all the parts. Where two cases ask the same of a part, they hold the same object. */
  readonly cases: readonly (readonly Part[])[];
  /** Whether any part has conditions of its own. */
  readonly hasConditions: boolean;
  /** The patterns that can block a match whose parts are not blocked. */
  readonly shared: readonly Graph[];
  readonly exceptions: readonly Graph[];
  /** For a match whose parts are not blocked. */
  readonly isBlockedAsWhole: MatchTest;
  private readonly isBlocked: MatchTest;
  private readonly exceptionSearches: readonly PatternSearch[];

  constructor(rule: PlainlyMatchedRule, inclusions: readonly Morphism[], theory: Theory, meter: Meter) {
    const forbidden = forbiddenBy(rule);
    const input = (this.input = inputOf(rule));
    const deleted = verticesCheckedForDangling(rule, theory);
    const inPieces = withinMostCases(forbidden.map((pattern) => piecesOf(pattern, inclusions)));
    this.cases = casesOf(inPieces, inclusions, deleted, meter);
    this.hasConditions = this.cases.flat().some(canBlock);

    const occursIn = (pattern: Graph, { pattern: piece, inclusion }: Piece) =>
      new Matcher(piece, meter, identity(inclusion.from)).extend(asHost(pattern), inclusion);
    this.shared = forbidden.filter(
      (pattern) => !inPieces.some((pieces) => pieces.every((piece) => occursIn(pattern, piece))),
    );
    this.exceptions = exceptionsTo(inPieces, rule, theory.constraints, meter);

    this.isBlockedAsWhole = blockedTest(input, { forbidden: this.shared, deleted: [] }, meter);
    this.isBlocked = blockedTest(input, { forbidden, deleted }, meter);
    this.exceptionSearches = this.exceptions.map((graph) => new PatternSearch({ graph }, input, meter));
  }

  /** The first case that a match falls under, or −1. */
  caseOf(graph: LiveGraph, match: Mapping): number {
    return this.cases.findIndex(
      (parts) => !parts.some(({ inclusion, isBlocked }) => isBlocked(graph, chain(inclusion, match))),
    );
  }

  /**
   * The admissible match of the input within a match of an exception. Many of the latter may hold the same one, so
   * only the first that a search finds will give it.
   */
  matchWithin(graph: LiveGraph, exception: number, { vertices, edges }: Mapping): Mapping | undefined {
    const match = {
      vertices: vertices.slice(0, vertexCount(this.input)),
      edges: edges.slice(0, edgeCount(this.input)),
    };
    if (this.exceptionSearches.findIndex((search) => search.isFoundAt(graph, match)) !== exception)
      return undefined;
    const first = this.exceptionSearches[exception].matchAt(graph, match);
    const isFirst = first && isSameList(first.vertices, vertices) && isSameList(first.edges, edges);
    return isFirst && !this.isBlocked(graph, match) ? match : undefined;
  }
}

const isSameList = (a: readonly number[], b: readonly number[]) => a.every((item, n) => item === b[n]);

function withinMostCases(patterns: readonly (Piece[] | undefined)[]): Piece[][] {
  const chosen: Piece[][] = [];
  let count = 1;
  for (const pieces of patterns) {
    if (!pieces || count * pieces.length > MOST_CASES) continue;
    count *= pieces.length;
    chosen.push(pieces);
  }
  return chosen;
}

function casesOf(
  patterns: readonly Piece[][],
  inclusions: readonly Morphism[],
  deleted: readonly number[],
  meter: Meter,
): Part[][] {
  const all = patterns.flat();
  const parts = new Map<string, Part>();
  const partWithout = (missing: readonly Piece[], inclusion: Morphism, index: number) => {
    const own = missing.filter((piece) => piece.inclusion === inclusion);
    return memoised(parts, `${index}: ${own.map((piece) => all.indexOf(piece)).join()}`, () => {
      const conditions = {
        forbidden: own.map(({ pattern }) => pattern),
        deleted: inclusion.vertices.flatMap((image, vertex) => (deleted.includes(image) ? vertex : [])),
      };
      return { ...conditions, inclusion, isBlocked: blockedTest(inclusion.from, conditions, meter) };
    });
  };
  return patterns
    .reduce<Piece[][]>(
      (choices, pieces) => choices.flatMap((missing) => pieces.map((piece) => [...missing, piece])),
      [[]],
    )
    .map((missing) => inclusions.map((inclusion, index) => partWithout(missing, inclusion, index)));
}
