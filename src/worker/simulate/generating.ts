import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import type { GeneratingDerivation } from '@engine/stochastic/generating/derivation';
import type { Bins } from '@engine/stochastic/states/bins';
import { distributionsOf, type Distributions } from '@workspace/model/distributions';
import { reportGenerating, type GeneratingReport } from '@workspace/model/generatingReport';
import { exponentialText } from '@workspace/model/generatingText';
import { cacheFor, commutatorRow, type Contribution, type ModelQuestion } from './modelling';

/** What one rule adds to the equation. */
export interface RuleRow extends Omit<Contribution, 'closure'> {
  /** The k of [O, R] = k R, and exp(k λ), if there is one. */
  readonly jump?: { readonly size: string; readonly exponential: string };
  readonly isLeftOut: boolean;
  /** Whether it stands for just those matches of its rule that have this jump. */
  readonly isPart: boolean;
}

export interface GeneratingView
  extends GeneratingReport, Pick<GeneratingDerivation, 'stopsAt' | 'usesConstants'> {
  readonly rows: readonly RuleRow[];
  readonly activities: readonly {
    readonly jump: string;
    readonly motifs: Contribution['closure'];
    readonly isPolynomial: boolean;
  }[];
}

export function generatingFunction(
  question: ModelQuestion,
  observable: number,
  meter: Meter,
): GeneratingView {
  const { model, calculator, cache } = cacheFor(question, meter);
  const derivation = cache.generating.derive(model.observables[observable], model);
  const report = reportGenerating(derivation, model);
  return {
    ...report,
    stopsAt: derivation.stopsAt,
    usesConstants: derivation.usesConstants,
    rows: derivation.steps.map(({ transition, commutator, jump, isLeftOut }) => ({
      ...commutatorRow(model.transitions[transition], commutator, calculator),
      jump: jump && { size: jump.toFraction(), exponential: exponentialText(jump, report.letters) },
      isLeftOut,
      isPart: derivation.steps.filter((step) => step.transition === transition).length > 1,
    })),
    activities: derivation.activities.map(({ jump, motifs, isPolynomial }) => ({
      jump: jump.toFraction(),
      motifs: cache.motifTerms(motifs),
      isPolynomial,
    })),
  };
}

export interface DistributionView {
  readonly exact?: { readonly source: Distributions['source']; readonly bins: Bins };
  /** Why there is none. The runs still have theirs, so this is no failure. */
  readonly refusal?: string;
}

/** No bar would show less. */
const LEAST_DRAWN = 1e-9;

export function distribution(
  question: ModelQuestion,
  observable: number,
  { time, maxStates }: { readonly time: number; readonly maxStates: number },
  meter: Meter,
): DistributionView {
  const { model, cache } = cacheFor(question, meter);
  const derivation = cache.generating.derive(model.observables[observable], model);
  const explore = () => cache.explorer.explore(model, maxStates);
  try {
    const { source, over } = distributionsOf({ model, observable, derivation, explore }, meter);
    const [bins] = over({ until: time, points: 2 }, 1);
    return { exact: { source, bins: bins.filter(([, probability]) => probability > LEAST_DRAWN) } };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}
