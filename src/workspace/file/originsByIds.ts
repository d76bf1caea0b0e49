import type { EdgeOrigins } from '@engine/rewriting/edgeOrigins';
import { withFate, type Figure } from '../figure/figure';
import { isSameData } from '../sameData';

const inOrder = (ends: (string | null)[], directed: boolean) => (directed ? ends : ends.toSorted());

/**
 * A choice of origins as a link holds it. Its ends go by their ids in the first rule, since indices do not outlast writing and
 * reading. An end outside that rule leaves no choice, and is null.
 */
export function originsByIds(edgeOrigins: EdgeOrigins, first: Figure, directed: boolean) {
  const { vertices } = withFate(first, 'keep');
  return edgeOrigins.map(({ source, target, original }) => {
    const ends = [source, target].map((end) => vertices.at(end)?.id ?? null);
    return { ends: inOrder(ends, directed), original };
  });
}

/** Tells whether a match has the origins that `originsByIds` gave. Without those, any will do. */
export const tracedAs =
  (tracing: ReturnType<typeof originsByIds> | undefined, first: Figure, directed: boolean) =>
  ({ edgeOrigins = [] }: { readonly edgeOrigins?: EdgeOrigins }): boolean =>
    !tracing ||
    isSameData(
      originsByIds(edgeOrigins, first, directed),
      tracing.map(({ ends, original }) => ({ ends: inOrder(ends, directed), original })),
    );
