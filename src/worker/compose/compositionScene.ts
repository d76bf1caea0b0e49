import { obstructingEdges } from '@engine/category/pushoutComplement';
import { edgeCount } from '@engine/graph/graph';
import { fibres } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import { type Contradiction } from '@engine/rewriting/contradiction';
import { type Composition } from '@engine/rewriting/composition';
import { resultOf, type Derivation } from '@engine/rewriting/derivation';
import { inputOf, outputOf } from '@engine/rewriting/rule';
import { keyGraphOf } from '@engine/ruleKeys/keyGraph';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { firstParallels } from '@engine/graph/quotients';
import { faultOf, type Moment } from './compositionFault';
import { clashingCopiesIn, narrowingsIn, type Narrowing } from './glueTypes';
import { mergesParallels, type Theory } from '@engine/theory';
import type { Factors } from '@workspace/answers/namedOverlap';
import type { DisplayFigure } from '@workspace/figure/display';
import {
  edgeKey,
  isEmpty,
  plain,
  vertexKey,
  type Edge,
  type Figure,
  type KeyPairs,
} from '@workspace/figure/figure';
import { idsAlong, type Ids } from '@workspace/figure/translation';
import { nameConstraint, type NamedBreach, type NamedConstraint } from '@workspace/text/breachWords';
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
  readonly narrowings: readonly Narrowing[];
  /** Its copies of one element whose sets do not meet. They rule out the pushout complement too. */
  readonly clashing?: Figure;
  /** Its edges that rule out the pushout complement. */
  readonly offending: Figure;
  /** The rest of the diagram, if that complement exists. */
  readonly completion?: Completion;
  /** What blocks a step all the same: in I₂₁ for the first, and in N₂₁ for the second. */
  readonly obstacle?: NamedObstacle & { readonly step: 'firstStep' | 'secondStep' };
  /** The constraint that rules the match out, and its image in the first graph that holds it. */
  readonly breach?: NamedBreach & { readonly place: Moment };
  /** What cannot hold together, where nothing above is at fault. */
  readonly contradiction?: readonly Demand[];
  /** Where parallel edges merge: those that I₂₁ would need, and no graph has. */
  readonly parallels?: Figure;
  /** The words of the two variants, unless both rules are as they are drawn. */
  readonly variants?: Factors<string>;
  /** The term of an admissible overlap. */
  readonly term?: { readonly key: string; readonly figure: DisplayFigure };
}

/** What a composite must satisfy: a pattern at the top of a rule's condition, by its index, or a constraint. */
export type Demand = { readonly rule: 'first' | 'second'; readonly pattern: number } | NamedConstraint;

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
  /** The same without its condition, which may narrow its sets. */
  readonly span: DisplayFigure;
  /** From I₂₁ and O₂₁ to the sides of that figure. */
  readonly toComposite: Readonly<Record<'input' | 'output', KeyPairs>>;
  readonly originals: readonly Original[];
}

/** An edge that I₂₁ has beyond I₁, and what the first rule makes of it. */
interface Original {
  readonly edge: Edge;
  /** The edges of N₂₁ that the second rule matches, each with the ends that it has in K̄₁. */
  readonly traced: readonly { readonly edge: Edge; readonly before: Edge }[];
  /** Its other copies, which N₂₁ has beyond the overlap's pushout. */
  readonly further: readonly Edge[];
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
    narrowings: narrowingsIn(namer, glued),
    offending: plain({
      vertices: [],
      edges: obstructingEdges(first.rule.toOutput, gluing.outputInUnion).map((edge) => glued.edges[edge]),
    }),
  };
  if (!composition)
    return isEmpty(opening.offending) ? { ...opening, clashing: clashingCopiesIn(namer, glued) } : opening;

  const { firstStep, secondStep } = composition;
  const { ids, composite, span } = namer.name(composition);
  const graphs = {
    before: namer.picture(inputOf(composition.span), ids.input),
    between: namer.picture(resultOf(firstStep), ids.union),
    after: namer.picture(outputOf(composition.span), ids.output),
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

  const fault = faultOf(composition, theory, meter);
  const { obstacle, breach, contradiction } = fault ?? {};
  const firsts = mergesParallels(theory) ? firstParallels(inputOf(composition.span)) : [];
  const doubled = graphs.before.edges.filter(
    (_, n) => firsts.indexOf(firsts[n]) !== firsts.lastIndexOf(firsts[n]),
  );
  const parallels = doubled.length > 0 ? plain({ vertices: [], edges: doubled }) : undefined;
  return {
    ...opening,
    completion: {
      firstStep: earlier,
      secondStep: stepScene(secondStep, graphs.between, ids.secondContext, graphs.after),
      composite: composite.figure,
      span,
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
      ...nameConstraint(breach.constraint),
      place: breach.place,
      image: imageIn(graphs[breach.place], breach.match),
    },
    parallels,
    contradiction: contradiction && demandsIn(contradiction, composition),
    term: fault ? undefined : { key: canonicalKey(keyGraphOf(composite.rule)), figure: composite.figure },
  };
}

/** A guard is told as its constraint. */
function demandsIn({ parts, constraints }: Contradiction, composition: Composition): Demand[] {
  const guardOf = ({ step, source }: Contradiction['parts'][number]) =>
    composition[step].rule.condition.forbid[source].guard;
  const named = new Map(
    [...parts.flatMap((part) => guardOf(part) ?? []), ...constraints].map((one) => [one.name, one]),
  );
  return [
    ...parts
      .filter((part) => !guardOf(part))
      .map(({ step, source }): Demand => ({
        rule: step === 'firstStep' ? 'first' : 'second',
        pattern: source,
      })),
    ...Array.from(named.values(), nameConstraint),
  ];
}

/** For two namings of one graph. */
const keysInOrder = (from: Ids, to: Ids): KeyPairs => [
  ...from.vertices.map((id, n) => [vertexKey(id), vertexKey(to.vertices[n])] as const),
  ...from.edges.map((id, n) => [edgeKey(id), edgeKey(to.edges[n])] as const),
];
