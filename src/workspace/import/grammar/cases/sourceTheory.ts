import type { Approach } from '@engine/theory';
import { isEdge, type Edge, type Fate, type Vertex } from '@workspace/figure/figure';
import { type TypeGraph } from '@workspace/typing/typeGraph';
import { spelt, type TypeSet } from '@workspace/typing/typeSets';
import { typesMatching } from '../../../typing/fitting';
import { subtypesOf } from '../../../typing/typeGraph';
import { anyOf, asTypeSet, hasType } from '../../../typing/typeSets';

/** The workspace that comes nearest to a grammar's settings, and where the source still differs. */
export interface SourceTheory extends Approach {
  readonly directed: boolean;
  readonly typeGraph?: TypeGraph;
  /** In DPO: there is only the dangling condition, and where a match identifies elements, deleting wins. */
  readonly lacksIdentificationCondition?: boolean;
  /** An edge dangles at a deleted vertex unless the rule has it there, whatever else matches that vertex. */
  readonly checksEachDeletedVertex?: boolean;
}

/** Whether a match here may identify elements with these fates. */
export const identifiesHere = ({ semantics }: SourceTheory, a: Fate, b: Fate): boolean =>
  ({ spo: true, sqpo: a === b, dpo: a === 'keep' && b === 'keep' })[semantics];

export const identifiesThere = (theory: SourceTheory, a: Fate, b: Fate): boolean =>
  theory.lacksIdentificationCondition === true || identifiesHere(theory, a, b);

/** The types that an element of a valid graph may have, if one of this `type` matches it. */
export const matchedTypes = (type: string, typeGraph?: TypeGraph): TypeSet =>
  typeGraph ? { types: typesMatching(typeGraph, 'vertices', type), isComplement: false } : asTypeSet(type);

/** What matches a type of vertices, but none of its subtypes. */
export const exactly = (type: string, typeGraph?: TypeGraph): string =>
  typeGraph && subtypesOf(typeGraph, type).size > 1 ? anyOf([type]) : type;

function intersection(a: TypeSet, b: TypeSet): TypeSet {
  if (a.isComplement && b.isComplement) return { types: [...a.types, ...b.types], isComplement: true };
  const [listed, other] = a.isComplement ? [b, a] : [a, b];
  return { types: listed.types.filter((type) => hasType(other, type)), isComplement: false };
}

/** What both match, if anything, spelt as one of them where that says it. Only vertices have a `typeGraph`. */
export function commonType(a: string, b: string, typeGraph?: TypeGraph): string | undefined {
  if (a === b) return a;
  const common = intersection(matchedTypes(a, typeGraph), matchedTypes(b, typeGraph));
  if (!common.isComplement && common.types.length === 0) return undefined;
  return [a, b].find((type) => spelt(matchedTypes(type, typeGraph)) === spelt(common)) ?? spelt(common);
}

export const typeOfBoth = (a: Vertex | Edge, b: Vertex | Edge, theory: SourceTheory): string | undefined =>
  commonType(a.type, b.type, isEdge(a) ? undefined : theory.typeGraph);
