import type { EdgeOrigins } from '@engine/rewriting/edgeOrigins';
import { withFate, type Figure } from '../figure/figure';

/**
 * A choice of origins as a link holds it. Its ends go by their ids in the first rule, since indices do not outlast writing and
 * reading. An end outside that rule leaves no choice, and is null.
 */
export function originsByIds(edgeOrigins: EdgeOrigins, first: Figure, directed: boolean) {
  const { vertices } = withFate(first, 'keep');
  return edgeOrigins.map(({ source, target, original }) => {
    const ends = [source, target].map((end) => vertices.at(end)?.id ?? null);
    return { ends: directed ? ends : ends.sort(), original };
  });
}
