import { obstructingEdges } from '@engine/category/pushoutComplement';
import { edgeCount } from '@engine/graph/graph';
import { fibres } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import { obstacleIn, type Composition } from '@engine/rewriting/composition';
import { resultOf, type Derivation } from '@engine/rewriting/derivation';
import { inputOf, outputOf } from '@engine/rewriting/rule';
import { breachIn } from '@engine/rewriting/validity';
import { ruleKey } from '@engine/ruleKeys/ruleKey';
import { mergesParallels, type Theory } from '@engine/theory';
import type { Factors } from '@workspace/answers/namedOverlap';
import type { DisplayFigure } from '@workspace/figure/display';
import {
  edgeKey,
  parallelEdges,
  plain,
  vertexKey,
  type Edge,
  type Figure,
  type KeyPairs,
} from '@workspace/figure/figure';
import { idsAlong, type Ids } from '@workspace/figure/translation';
import type { NamedBreach } from '@workspace/text/breachWords';
import { imageIn, nameObstacle, type NamedObstacle } from '../naming/namedObstacle';
import { keysAlong } from '../naming/pairing';
import type { CompositionNamer } from './compositionNamer';

/** The objects of a composition. An element has one id in all of them, and the second rule labels its vertices with its own names. */
export interface CompositionScene {
  /** The forbidden patterns of both include their guards. */
  readonly first: DisplayFigure;
  readonly second: DisplayFigure;
  /** The same without guards, and in the places where they were drawn. */
  readonly asDrawn: Readonly<Record<'first' | 'second', DisplayFigure>>;
  /** M₂₁ */
  readonly overlap: DisplayFigure;
  /** The overlap's pushout: N₂₁ without further copies. */
  readonly glued: DisplayFigure;
  /** Its edges that rule out the pushout complement. */
  readonly offending: Figure;
  /** The rest of the diagram, if that complement exists. */
  readonly completion?: Completion;
  /** What blocks a step all the same: in I₂₁ for the first, and in N₂₁ for the second. */
  readonly obstacle?: NamedObstacle & { readonly step: 'firstStep' | 'secondStep' };
  /** The constraint that rules the match out, and its image in the first graph that holds it. */
  readonly breach?: NamedBreach & { readonly place: Moment };
  /** Where parallel edges merge: those that I₂₁ would need, and no graph has. */
  readonly parallels?: Figure;
  /** The words of the two variants, unless both rules are as they are drawn. */
  readonly variants?: Factors<string>;
  /** The term of an admissible overlap. */
  readonly term?: { readonly key: string; readonly figure: DisplayFigure };
}

/** I₂₁, N₂₁ or O₂₁. */
export type Moment = 'before' | 'between' | 'after';

/** A step as a span of plain graphs. Both lists of pairs start from the context. */
export interface StepScene {
  readonly host: DisplayFigure;
  readonly context: DisplayFigure;
  readonly result: DisplayFigure;
  readonly toHost: KeyPairs;
  readonly toResult: KeyPairs;
}

export interface Completion {
  /** I₂₁ ← K̄₁ → N₂₁ */
  readonly firstStep: StepScene;
  /** N₂₁ ← K̄₂ → O₂₁ */
  readonly secondStep: StepScene;
  /** O₂₁ ← K₂₁ → I₂₁. As one figure, it may have to name an element of I₂₁ or O₂₁ after another that stands for it in K₂₁. */
  readonly composite: DisplayFigure;
  /** From I₂₁ and O₂₁ to the sides of that figure. */
  readonly toComposite: Readonly<Record<'input' | 'output', KeyPairs>>;
  readonly originals: readonly Original[];
}

/** An edge that I₂₁ has beyond I₁, and what the first rule makes of it. */
export interface Original {
  readonly edge: Edge;
  /** The edges of N₂₁ that the second rule matches, each with the ends that it has in K̄₁. */
  readonly traced: readonly { readonly edge: Edge; readonly before: Edge }[];
  /** Its other copies, which N₂₁ has beyond the overlap's pushout. */
  readonly further: readonly Edge[];
}

/** What rules a composition out, if anything. A guard that blocks a step is told as the breach that it prevents. */
export function faultOf(composition: Composition, theory: Theory, meter: Meter) {
  const obstacle = obstacleIn(composition, theory, meter);
  if (obstacle?.kind === 'dangling') return { obstacle };
  const graphs = [
    ['before', inputOf(composition.composite)],
    ['between', resultOf(composition.firstStep)],
    ['after', outputOf(composition.composite)],
  ] as const;
  for (const [place, graph] of graphs) {
    const breach = breachIn(graph, theory.constraints, meter);
    if (breach) return { breach: { ...breach, place } };
  }
  return { obstacle };
}

/** There is no composition where an edge cannot be traced back. */
export function compositionScene(
  namer: CompositionNamer,
  composition: Composition | undefined,
  theory: Theory,
  meter: Meter,
): CompositionScene {
  const { first, second, asDrawn, gluing } = namer;
  const glued = namer.picture(gluing.outputInUnion.to, namer.gluedIds);
  const opening = {
    first: first.figure,
    second: second.figure,
    asDrawn,
    overlap: namer.picture(gluing.overlapInInput.from, idsAlong(gluing.overlapInInput, second.inputIds)),
    glued,
    offending: plain({
      vertices: [],
      edges: obstructingEdges(first.rule.toOutput, gluing.outputInUnion).map((edge) => glued.edges[edge]),
    }),
  };
  if (!composition) return opening;

  const { firstStep, secondStep } = composition;
  const { ids, composite } = namer.name(composition);
  const graphs = {
    before: namer.picture(inputOf(composite.rule), ids.input),
    between: namer.picture(resultOf(firstStep), ids.union),
    after: namer.picture(outputOf(composite.rule), ids.output),
  };
  const stepScene = (step: Derivation, host: Figure, contextIds: Ids, result: Figure): StepScene => {
    const context = namer.picture(step.toHost.from, contextIds);
    const [toHost, toResult] = [
      keysAlong(step.toHost, context, host),
      keysAlong(step.toResult, context, result),
    ];
    return { host, context, result, toHost, toResult };
  };
  const earlier = stepScene(firstStep, graphs.before, ids.firstContext, graphs.between);

  const originals = fibres(firstStep.toHost).edges.map((copies, edge): Original => {
    const made = copies.map((copy) => ({
      index: firstStep.toResult.edges[copy],
      before: earlier.context.edges[copy],
    }));
    const isTraced = ({ index }: { index: number }) => index < glued.edges.length;
    return {
      edge: graphs.before.edges[edge],
      traced: made
        .filter(isTraced)
        .map(({ index, before }) => ({ edge: graphs.between.edges[index], before })),
      further: made.filter((copy) => !isTraced(copy)).map(({ index }) => graphs.between.edges[index]),
    };
  });

  const { obstacle, breach } = faultOf(composition, theory, meter);
  const doubled = mergesParallels(theory) ? [...parallelEdges(graphs.before, theory.directed, true)] : [];
  const parallels = doubled.length > 0 ? plain({ vertices: [], edges: doubled }) : undefined;
  return {
    ...opening,
    completion: {
      firstStep: earlier,
      secondStep: stepScene(secondStep, graphs.between, ids.secondContext, graphs.after),
      composite: composite.figure,
      toComposite: {
        input: keysInOrder(ids.input, composite.inputIds),
        output: keysInOrder(ids.output, composite.outputIds),
      },
      originals: originals.slice(edgeCount(inputOf(first.rule))),
    },
    obstacle: obstacle && {
      step: obstacle.step,
      ...nameObstacle(obstacle.step === 'firstStep' ? graphs.before : graphs.between, obstacle),
    },
    breach: breach && {
      constraint: breach.constraint.name,
      place: breach.place,
      image: imageIn(graphs[breach.place], breach.match),
    },
    parallels,
    term:
      (obstacle ?? breach ?? parallels)
        ? undefined
        : { key: ruleKey(composite.rule), figure: composite.figure },
  };
}

/** For two namings of one graph. */
const keysInOrder = (from: Ids, to: Ids): KeyPairs => [
  ...from.vertices.map((id, n) => [vertexKey(id), vertexKey(to.vertices[n])] as const),
  ...from.edges.map((id, n) => [edgeKey(id), edgeKey(to.edges[n])] as const),
];
