import type { DisplayElement } from '@workspace/figure/display';
import type { Point } from '@workspace/figure/figure';
import type { Highlight } from '@workspace/figure/highlights';
import { plus } from '../geometry';
import { polyline, type Colour, type Look, type Meaning, type Paint } from './picture';

// The measures that the page's pictures and the exported ones share.

export const SMALLEST_LABELLED = 6.5;

export const strokeWidth = (radius: number): number => 0.8 + radius / 13;

export const lookOf = ({ fate, quantifier }: DisplayElement): Look => quantifier ?? fate;

/** Weights and dashes are in widths of a plain stroke. */
export const OUTLINES: Record<Look, { colour: Colour; weight: number; dash?: number[] }> = {
  keep: { colour: 'ink', weight: 1 },
  delete: { colour: 'delete', weight: 1, dash: [2.4, 1.5] },
  create: { colour: 'create', weight: 1.6 },
  forbid: { colour: 'forbid', weight: 1, dash: [1, 1] },
  every: { colour: 'forbid', weight: 1, dash: [3.4, 1, 0.8, 1] },
  some: { colour: 'forbid', weight: 1.35 },
  silent: { colour: 'delete', weight: 1.4, dash: [0.1, 2.4] },
};

export const SIGN: Paint & Meaning = { role: 'sign', stroke: 'muted', width: 1.1, isRound: true };

/** The sign ∅: a circle, and path data for its slash. */
export function emptySign(centre: Point, vertexRadius: number): { radius: number; slash: string } {
  const radius = 1.5 + vertexRadius * 0.55;
  return {
    radius,
    slash: polyline([-1, 1].map((way) => plus(centre, { x: way * radius, y: -way * radius * 1.25 }))),
  };
}

/** The colour of a highlight's halo, and how strong that is. Amber is pale, and needs more. */
export const HALOS: Record<Highlight, { readonly colour: Colour; readonly opacity: number }> = {
  match: { colour: 'halo', opacity: 0.27 },
  delete: { colour: 'delete', opacity: 0.2 },
  silent: { colour: 'delete', opacity: 0.2 },
  create: { colour: 'create', opacity: 0.22 },
  change: { colour: 'lit-line', opacity: 0.5 },
  forbid: { colour: 'forbid', opacity: 0.22 },
  tracked: { colour: 'series-4', opacity: 0.28 },
};
