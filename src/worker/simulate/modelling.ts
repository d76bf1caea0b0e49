import { positioned } from '@drawing/layout/layout';
import { formatCoefficient } from '@engine/algebra/coefficient';
import { toNumber } from '@engine/algebra/rounding';
import type { Sum } from '@engine/algebra/sum';
import { inDisplayOrder } from '@engine/algebra/termOrder';
import { MAX_PATTERNS } from '@engine/limits';
import { memoised } from '@engine/memo';
import type { Meter } from '@engine/meter';
import { GeneratingDeriver } from '@engine/stochastic/generating/derivation';
import type { Model, TimeGrid, Transition } from '@engine/stochastic/model';
import { Moments } from '@engine/stochastic/moments/moments';
import { StateExplorer } from '@engine/stochastic/states/stateSpace';
import type { Figure } from '@workspace/figure/figure';
import { checkModel, compileModel, type ModelFault } from '@workspace/model/compileModel';
import { reportMoments, type MomentReport } from '@workspace/model/momentReport';
import { motifNamer } from '@workspace/model/motifs';
import type { Calculator } from '@workspace/notebook/calculator';
import type { Workspace } from '@workspace/workspace';
import type { Term } from '../listings/tally';
import { withGuardsFound } from '../constraints/guards';
import { shownMotif, type ShownMotif } from './shownMotif';
import { StateFigures } from './stateFigures';
import { viewStates, type StatesView } from './statesView';
import { transitionFigure } from './transitionFigure';

export interface ModelQuestion {
  readonly workspace: Workspace;
  /** The same for as long as only rates and parameters change. */
  readonly structure: string;
}

/** Each rule that fires, with its rate as a number and as a polynomial, unless the model has faults. */
export interface ModelCheck {
  readonly faults: readonly ModelFault[];
  readonly rates: readonly {
    readonly name: string;
    readonly figure: Figure;
    readonly value: number;
    readonly text: string;
  }[];
}

export interface Motif extends ShownMotif {
  /** An expression, such as V*(V - 1). */
  readonly name?: string;
}

export interface MotifTerm {
  readonly coefficient: string;
  readonly motif: Motif;
}

export interface MomentsView extends MomentReport {
  readonly motifs: ReadonlyMap<string, Motif>;
}

/** What one rule adds to the equation of a motif. */
export interface Contribution {
  readonly rule: string;
  readonly rate: string;
  readonly commutator: readonly Term[];
  readonly closure: readonly MotifTerm[];
  /** What conserved counts make of the closure, if they change it. */
  readonly reduced?: readonly MotifTerm[];
}

export function check(workspace: Workspace, meter: Meter): ModelCheck {
  const compilation = checkModel(workspace, meter);
  if (compilation.faults) return { faults: compilation.faults, rates: [] };
  const { transitions } = compilation.model;
  return {
    faults: [],
    rates: transitions.map((transition) => ({
      name: transition.name,
      figure: transitionFigure(transition, compilation.calculator),
      value: toNumber(transition.rate),
      text: formatCoefficient(transition.symbolicRate),
    })),
  };
}

/** What holds for one structure at any rates. A worker keeps the last, so that curves can follow a slider. */
class ModelCache {
  readonly moments: Moments;
  readonly generating: GeneratingDeriver;
  readonly explorer: StateExplorer;
  readonly stateFigures: StateFigures;
  private readonly motifs = new Map<string, Motif>();
  private readonly nameOf: (key: string) => string | undefined;

  constructor(
    readonly structure: string,
    model: Model,
    private readonly calculator: Calculator,
    meter: Meter,
  ) {
    this.moments = new Moments(model, MAX_PATTERNS, meter);
    this.generating = new GeneratingDeriver(model, meter);
    this.explorer = new StateExplorer(meter, true);
    this.stateFigures = new StateFigures(model, calculator, meter);
    this.nameOf = motifNamer(calculator);
  }

  motif(key: string): Motif {
    return memoised(this.motifs, key, () => ({
      ...shownMotif(key, this.calculator.translator),
      name: this.nameOf(key),
    }));
  }

  motifTerms(sum: Sum): MotifTerm[] {
    return termsOf(sum).map(({ key, coefficient }) => ({ coefficient, motif: this.motif(key) }));
  }
}

const termsOf = (sum: Sum) =>
  inDisplayOrder(sum).map(([key, coefficient]) => ({ key, coefficient: formatCoefficient(coefficient) }));

/** How a rule's row begins in a derivation. */
export const commutatorRow = (
  { name, symbolicRate }: Transition,
  commutator: Sum,
  calculator: Calculator,
) => ({
  rule: name,
  rate: formatCoefficient(symbolicRate),
  commutator: termsOf(commutator).map((term) => ({
    ...term,
    figure: withGuardsFound(positioned(calculator.figure('rules', term.key)), calculator.translator),
  })),
});

let lastCache: ModelCache | undefined;

/** A parameter in a named sum may change what is counted, and which rules fire. */
const namedTermsOf = ({ transitions, observables }: Model) => [
  transitions.map(({ rule }) => rule),
  observables.map(({ terms }) => terms.map(({ rule, coefficient }) => [rule, coefficient.toFraction()])),
];

export function cacheFor(question: ModelQuestion, meter: Meter) {
  const { model, calculator } = compileModel(question.workspace, meter);
  const structure = JSON.stringify([question.structure, namedTermsOf(model)]);
  if (lastCache?.structure !== structure) lastCache = new ModelCache(structure, model, calculator, meter);
  return { model, calculator, cache: lastCache };
}

export function moments(
  question: ModelQuestion,
  grid: TimeGrid,
  furtherOrders: number,
  meter: Meter,
): MomentsView {
  const { model, cache } = cacheFor(question, meter);
  const report = reportMoments(cache.moments, model, grid, furtherOrders);
  const keys = [
    ...report.equations,
    ...report.equations.flatMap(({ terms }) => terms),
    ...report.conserved.flatMap(({ terms }) => terms),
  ].map(({ motif }) => motif);
  return { ...report, motifs: new Map(keys.map((key) => [key, cache.motif(key)])) };
}

export function contributions(question: ModelQuestion, motif: string, meter: Meter): Contribution[] {
  const { model, calculator, cache } = cacheFor(question, meter);
  // They decide whether conserved counts are used, and this worker may not be the one that derived them.
  cache.moments.equations(model);
  const { deriver } = cache.moments;
  return deriver.commutators(motif).map((commutator, index) => {
    const closure = deriver.jumpClosure(commutator);
    const reduced = deriver.reduced(closure);
    return {
      ...commutatorRow(model.transitions[index], commutator, calculator),
      closure: cache.motifTerms(closure),
      reduced: reduced.by.size > 0 ? cache.motifTerms(reduced.sum) : undefined,
    };
  });
}

export function states(question: ModelQuestion, grid: TimeGrid, maxStates: number, meter: Meter): StatesView {
  const { model, cache } = cacheFor(question, meter);
  const space = cache.explorer.explore(model, maxStates);
  return viewStates(space, model, grid, cache.stateFigures.in(space), meter);
}
