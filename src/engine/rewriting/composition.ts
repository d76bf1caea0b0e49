import { pullback, type Pullback } from '../category/pullback';
import { pushout } from '../category/pushout';
import { pushoutComplement } from '../category/pushoutComplement';
import { chain, follow, NONE, subgraph, type Morphism } from '../graph/morphism';
import { derive, type Derivation } from './derivation';
import type { Overlap } from './overlaps';
import { inputOf, outputOf, type Rule } from './rule';

// The literal route to a composite (Behr 2019, section 3). It returns every object and morphism.
//
//     O₂ ◀──── K₂ ────▶ I₂ ◀── M₂₁ ──▶ O₁ ◀──── K₁ ────▶ I₁
//     │   PO   │   FPC    ╲    PO     ╱   POC   │   PO   │
//     ▼        ▼           ▼         ▼          ▼        ▼
//     O₂₁ ◀─── K̄₂ ────────────▶ N₂₁ ◀────────── K̄₁ ────▶ I₂₁
//               ▲               PB              ▲
//               └───────────── K₂₁ ─────────────┘

/** The middle square, which every overlap has. */
export interface Gluing {
  /** M₂₁ → I₂ */
  readonly overlapInInput: Morphism;
  /** M₂₁ → O₁ */
  readonly overlapInOutput: Morphism;
  /** I₂ → N₂₁ */
  readonly inputInUnion: Morphism;
  /** O₁ → N₂₁ */
  readonly outputInUnion: Morphism;
}

export interface Composition extends Gluing {
  /** I₂₁ ⇒ N₂₁ by the first rule */
  readonly firstStep: Derivation;
  /** N₂₁ ⇒ O₂₁ by the second rule */
  readonly secondStep: Derivation;
  /** K̄₁ ← K₂₁ → K̄₂ */
  readonly survivors: Pullback;
  readonly composite: Rule;
}

export function glue(second: Rule, overlap: Overlap, first: Rule): Gluing {
  const overlapInInput = subgraph(
    inputOf(second),
    (vertex) => overlap.vertices[vertex] !== NONE,
    (edge) => overlap.edges[edge] !== NONE,
  );
  const overlapInOutput = {
    from: overlapInInput.from,
    to: outputOf(first),
    ...chain(overlapInInput, overlap),
  };
  const { fromLeft: outputInUnion, fromRight: inputInUnion } = pushout(overlapInOutput, overlapInInput);
  return { overlapInInput, overlapInOutput, inputInUnion, outputInUnion };
}

/** `first`, then `second`, along an overlap. Undefined when the overlap is not admissible. */
export function compose(second: Rule, overlap: Overlap, first: Rule): Composition | undefined {
  const gluing = glue(second, overlap, first);
  const undone = pushoutComplement(first.toOutput, gluing.outputInUnion);
  if (!undone) return undefined;

  const before = pushout(undone.into, first.toInput);
  const firstStep: Derivation = {
    rule: first,
    match: before.fromRight,
    contextMatch: undone.into,
    comatch: gluing.outputInUnion,
    toHost: before.fromLeft,
    toResult: undone.onward,
  };
  const secondStep = derive(second, gluing.inputInUnion);
  const survivors = pullback(firstStep.toResult, secondStep.toHost);
  const composite = {
    toInput: follow(survivors.toLeft, firstStep.toHost),
    toOutput: follow(survivors.toRight, secondStep.toResult),
  };
  return { ...gluing, firstStep, secondStep, survivors, composite };
}

/** `compose`, for an overlap that is known to be admissible. */
export function composeAdmissible(second: Rule, overlap: Overlap, first: Rule): Composition {
  const composition = compose(second, overlap, first);
  if (!composition) throw new Error('The overlap is not admissible.');
  return composition;
}
