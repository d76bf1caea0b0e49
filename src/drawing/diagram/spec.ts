import type { DisplayFigure } from '../../workspace/figure/display';
import type { Highlights } from '../../workspace/figure/highlights';
import type { ObjectRole } from '../../workspace/text/objectNames';

/** A commutative diagram of graphs that is built up in steps. An element has the same id in all its objects. */
export interface DiagramSpec {
  readonly objects: readonly DiagramObject[];
  readonly arrows: readonly DiagramArrow[];
  readonly squares: readonly DiagramSquare[];
}

export interface DiagramObject {
  readonly name: ObjectRole;
  readonly meaning: string;
  /** Stands beside the name. */
  readonly note?: string;
  /** Its place when the diagram reads from right to left. */
  readonly column: number;
  readonly row: number;
  /** The step in which it appears; one that is given from the start has -1. */
  readonly step: number;
  /** Left out where the object does not exist. */
  readonly figure?: DisplayFigure;
  readonly highlights?: Highlights;
  readonly tone?: 'overlap' | 'composite';
}

/** A composite's arrow curves round the objects in its way. */
export type DiagramArrow = readonly [from: ObjectRole, to: ObjectRole, step: number, look?: 'composite'];

export interface DiagramSquare {
  /** "PO + copies" is a pushout with further copies of some of its edges. */
  readonly kind: 'PO' | 'PO + copies' | 'POC' | 'FPC' | 'PB';
  /** In order round the square. */
  readonly corners: readonly ObjectRole[];
  /** The steps in which it is lit. */
  readonly steps: readonly number[];
  readonly fails?: boolean;
}

export const GIVEN = -1;
