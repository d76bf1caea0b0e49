import { NONE, range } from '../arrays';
import { verticesOutside } from '../category/dangling';
import { pushoutIfAny } from '../category/pushout';
import { vertexCount, type Graph } from '../graph/graph';
import { STOP } from '../graph/matching';
import type { Mapping, Morphism } from '../graph/morphism';
import { innerOf, isLeaf, type Pattern } from '../graph/pattern';
import { firstTwins } from '../graph/twins';
import { formatCount, MAX_MOVED_PATTERNS } from '../limits';
import { Meter } from '../meter';
import { Refusal } from '../refusal';
import { wholeStep } from './derivation';
import { hostBefore, originChoices, stepBack } from './edgeOrigins';
import { enumerateOverlaps, spanOf, type OverlapOptions } from './overlaps';
import { inputOf, outputOf, ruleOf, type Span } from './rule';

// The two moves of a condition: over a larger graph, and back through a rule. Each gives
// patterns of which one is found just if the moved one is. The patterns inside it move with it.

/** The pattern with a number for each vertex that it adds, and then for those of its own patterns in turn. */
export function numbered(pattern: Pattern, base: Graph): Pattern {
  let count = 0;
  const number = (one: Pattern, below: Graph): Pattern => ({
    ...one,
    origins: range(vertexCount(one.graph) - vertexCount(below)).map(() => count++),
    forbid: one.forbid?.map((inner) => number(inner, one.graph)),
  });
  return number(pattern, base);
}

/** A way in which a pattern overlaps a graph. */
interface Union {
  /** From the pattern's graph to the union, which lists the other graph first. */
  readonly inUnion: Morphism;
  readonly origins?: readonly number[];
}

function unionsOf(pattern: Pattern, base: Graph, options: OverlapOptions, meter: Meter): Union[] {
  const { graph } = pattern;
  const fixed = options.given?.vertices.length ?? 0;
  const twins = isLeaf(pattern) ? firstTwins(graph, fixed) : undefined;
  const unions: Union[] = [];
  enumerateOverlaps(graph, base, { ...options, twins }, meter, (overlap) => {
    const [inGraph, inBase] = spanOf(graph, overlap, base);
    const union = pushoutIfAny(inBase, inGraph);
    // Only a given element can clash, and then it does in every overlap.
    if (!union) return STOP;
    const origins = pattern.origins?.filter((_, n) => overlap.vertices[fixed + n] === NONE);
    if (unions.push({ inUnion: union.fromRight, origins }) > MAX_MOVED_PATTERNS) throw new Refusal(TOO_MANY);
    return undefined;
  });
  return unions;
}

const TOO_MANY = `A pattern overlaps a rule in more than ${formatCount(MAX_MOVED_PATTERNS)} ways. Take smaller patterns or fewer factors.`;

/** The patterns over `base`, where `given` says which of its elements are those of the pattern's own base. */
export function movedOver<P extends Pattern>(pattern: P, base: Graph, given: Mapping, meter: Meter): P[] {
  return unionsOf(pattern, base, { given }, meter).map(({ inUnion, origins }) => ({
    ...pattern,
    graph: inUnion.to,
    origins,
    forbid: pattern.forbid?.flatMap((inner) => movedOver(inner, inUnion.to, inUnion, meter)),
  }));
}

/** One way for a pattern to overlap a graph, with one way for one of its own patterns, and so on down to the last. */
export interface OverlapCase {
  /** Each of its levels has one pattern at most. */
  readonly moved: Pattern;
  /** From the outermost: the pattern as it was, and where its graph lies in the moved one. */
  readonly levels: readonly { readonly pattern: Pattern; readonly inUnion: Morphism }[];
}

/** What `movedOver` gives, branch by branch. */
export function overlapCases(pattern: Pattern, base: Graph, given: Mapping, meter: Meter): OverlapCase[] {
  return unionsOf(pattern, base, { given }, meter).flatMap(({ inUnion, origins }): OverlapCase[] => {
    const [own, level] = [
      { graph: inUnion.to, origins },
      { pattern, inUnion },
    ];
    const below = innerOf(pattern).flatMap((inner) => overlapCases(inner, inUnion.to, inUnion, meter));
    return below.length === 0
      ? [{ moved: own, levels: [level] }]
      : below.map(({ moved, levels }) => ({
          moved: { ...own, forbid: [moved] },
          levels: [level, ...levels],
        }));
  });
}

/** The patterns over a span's input that give `pattern` in its output, where `given` places the pattern's base. */
export function takenBack<P extends Pattern>(
  pattern: P,
  span: Span,
  given: Mapping | undefined,
  meter: Meter,
): P[] {
  const created = new Set(verticesOutside(span.toOutput));
  const mustGlueAt = outputOf(span).vertexTypes.map((_, vertex) => created.has(vertex));
  return unionsOf(pattern, outputOf(span), { given, mustGlueAt }, meter).flatMap(({ inUnion, origins }) =>
    originChoices(span, inUnion.to, meter).map((edgeOrigins) => {
      if (isLeaf(pattern)) return { ...pattern, graph: hostBefore(span, inUnion.to, edgeOrigins), origins };
      const step = wholeStep(stepBack(ruleOf(span), inUnion.to, edgeOrigins));
      const forbid = innerOf(pattern).flatMap((inner) => takenBack(inner, step, inUnion, meter));
      return { ...pattern, graph: inputOf(step), origins, forbid };
    }),
  );
}
