import { pullback } from '../category/pullback';
import { mediate } from '../category/pushout';
import { chain, follow, inverse, type Mapping, type Morphism } from '../graph/morphism';
import { composeAdmissible, type Composition } from './composition';
import { derive, resultOf, type Derivation } from './derivation';
import type { Overlap } from './overlaps';
import { inputOf, outputOf } from './rule';

// The concurrency theorem (Behr 2019, section 3): two steps X₀ ⇒ X₁ ⇒ X₂ correspond one to one to
// single steps X₀ ⇒ X₂ of composites. Each direction lays the composition diagram into the larger graphs.

export interface Synthesis {
  readonly overlap: Overlap;
  readonly composition: Composition;
  /** X₀ ⇒ X₂ by the composite, between the very graphs that the two steps have. */
  readonly derivation: Derivation;
}

/** The one composite, and its one match, that does the work of two steps in a row. */
export function synthesise(first: Derivation, second: Derivation): Synthesis {
  const shared = pullback(second.match, first.comatch);
  const overlap = chain(inverse(shared.toLeft), shared.toRight);
  const composition = composeAdmissible(second.rule, overlap, first.rule);
  const { firstStep, secondStep, composite } = composition;

  const union = { fromLeft: composition.outputInUnion, fromRight: composition.inputInUnion };
  const unionInMiddle = mediate(union, first.comatch, second.match);
  const match = extendAcross(reversed(firstStep), unionInMiddle, reversed(first));
  const comatch = extendAcross(secondStep, unionInMiddle, second);

  const survivors = pullback(first.toResult, second.toHost);
  const toHost = follow(survivors.toLeft, first.toHost);
  const contextMatch = chain(chain(composite.toInput, match), inverse(toHost));
  const derivation: Derivation = {
    rule: composite,
    match: { from: inputOf(composite), to: toHost.to, ...match },
    contextMatch: { from: composite.toInput.from, to: toHost.from, ...contextMatch },
    comatch: { from: outputOf(composite), to: resultOf(second), ...comatch },
    toHost,
    toResult: follow(survivors.toRight, second.toResult),
  };
  return { overlap, composition, derivation };
}

/** The two steps that a composite stands for at one of its matches. */
export function analyse(
  { firstStep, secondStep }: Composition,
  match: Morphism,
): [first: Derivation, second: Derivation] {
  const first = derive(firstStep.rule, follow(firstStep.match, match));
  const unionInMiddle = extendAcross(firstStep, match, first);
  const secondMatch = {
    from: inputOf(secondStep.rule),
    to: resultOf(first),
    ...chain(secondStep.match, unionInMiddle),
  };
  return [first, derive(secondStep.rule, secondMatch)];
}

type Squares = Pick<Derivation, 'match' | 'comatch' | 'toHost' | 'toResult'>;

/** For two steps of one rule, carries an embedding of the small host in the large one over to their results. */
export function extendAcross(small: Squares, embedding: Mapping, large: Squares): Mapping {
  const survivors = chain(chain(small.toHost, embedding), inverse(large.toHost));
  return mediate(
    { fromLeft: small.toResult, fromRight: small.comatch },
    chain(survivors, large.toResult),
    large.comatch,
  );
}

const reversed = ({ match, comatch, toHost, toResult }: Squares): Squares => ({
  match: comatch,
  comatch: match,
  toHost: toResult,
  toResult: toHost,
});
