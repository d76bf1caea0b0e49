import type { DisplayFigure } from '@workspace/figure/display';
import type { Highlights } from '@workspace/figure/highlights';
import { isObjectRole, objectName, type ObjectRole } from '@workspace/text/objectNames';
import type { Corner } from '@workspace/square';

/** A commutative diagram of graphs that is built up in steps. An element has the same id in all its objects. */
export interface DiagramSpec {
  readonly objects: readonly DiagramObject[];
  readonly arrows: readonly DiagramArrow[];
  readonly squares: readonly DiagramSquare[];
  /** Graphs to be compared share one frame, so that an element keeps its place. Their notes stand at their feet. */
  readonly isComparison?: boolean;
  /** The user has placed the vertices of each object by themselves. */
  readonly isDrawnApart?: boolean;
}

/** A graph that has no role goes by a number, which is not shown. */
export type ObjectId = ObjectRole | Corner | `${Corner}′` | `graph ${number}`;

export const symbolOf = (id: ObjectId, mirrored: boolean): string | undefined =>
  isObjectRole(id) ? objectName(id, mirrored) : id.startsWith('graph') ? undefined : id;

export const boxName = (id: ObjectId, mirrored: boolean): string => symbolOf(id, mirrored) ?? id;

export interface DiagramObject {
  readonly name: ObjectId;
  readonly meaning: string;
  /** Stands beside the name. */
  readonly note?: string;
  /** Its place when the diagram reads from right to left. One between two rows has a half. */
  readonly column: number;
  readonly row: number;
  /** The step in which it appears; one that is given from the start has -1. */
  readonly step: number;
  /** Left out where the object does not exist. */
  readonly figure?: DisplayFigure;
  readonly highlights?: Highlights;
  readonly tone?: 'overlap' | 'composite';
}

/** A composite's arrow curves round the objects in its way, an isomorphism is just its sign, and a step has its rule's name. */
export type DiagramArrow = readonly [
  from: ObjectId,
  to: ObjectId,
  step: number,
  look?: 'composite' | 'isomorphism' | { readonly name: string },
];

export interface DiagramSquare {
  /** "PO + copies" is a pushout with further copies of some of its edges. */
  readonly kind: 'PO' | 'PO + copies' | 'POC' | 'FPC' | 'PB';
  /** In order round the square. */
  readonly corners: readonly ObjectId[];
  /** The steps in which it is lit. */
  readonly steps: readonly number[];
  readonly fails?: boolean;
}

export const GIVEN = -1;

export type PartState = 'done' | 'appearing' | 'awaited';

export const stateAt = (appearsIn: number, step: number): PartState =>
  appearsIn < step ? 'done' : appearsIn === step ? 'appearing' : 'awaited';
