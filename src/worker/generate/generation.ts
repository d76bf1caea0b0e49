import { EDGE_LENGTH } from '@drawing/geometry';
import { positioned } from '@drawing/layout/layout';
import { MAX_DRAWN_ELEMENTS, type Figure } from '@workspace/figure/figure';
import { countsOf, generate, type Counts } from '@workspace/generate/generate';
import type { Recipe } from '@workspace/generate/recipe';

export { dealtTypes } from '@workspace/generate/generate';

export interface GraphPreview {
  readonly counts: Counts;
  /** Missing if it is too large to draw. */
  readonly figure?: Figure;
}

export const generateGraph = (recipe: Recipe): Figure => positioned(generate(recipe, EDGE_LENGTH));

export function previewGraph(recipe: Recipe): GraphPreview {
  const counts = countsOf(recipe);
  const isDrawn = counts.vertices + counts.edges <= MAX_DRAWN_ELEMENTS;
  return { counts, figure: isDrawn ? generateGraph(recipe) : undefined };
}
