import { distance } from '@drawing/geometry';
import type { Meter } from '@engine/meter';
import { ruleIsomorphism } from '@engine/ruleKeys/ruleIsomorphism';
import { positionOf, type Figure, type KeyPairs, type Side, type Vertex } from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import type { Translator } from '@workspace/figure/translation';
import { keysAlong } from './pairing';

/** From one drawing of a rule to another. */
export interface Isomorphism {
  /** On each side, each element with its partner. */
  readonly pairs: Readonly<Record<Side, KeyPairs>>;
  /** The vertices of the second drawing that had another name or place, each with the name that it had. */
  readonly changed: readonly (Vertex & { readonly was: string })[];
}

const sidesOf = (rule: Figure) => ({
  input: sideOf(rule, 'input'),
  context: sideOf(rule, 'context'),
  output: sideOf(rule, 'output'),
});

/** For two drawings of one rule. A vertex keeps its name where it can, and otherwise moves little. Nothing if they look alike. */
export function isomorphismBetween(
  from: Figure,
  to: Figure,
  translator: Translator,
  meter: Meter,
): Isomorphism | undefined {
  // The term's own composite needs no search, which counts where rules are large.
  if (JSON.stringify(from) === JSON.stringify(to)) return undefined;
  const [own, other] = [sidesOf(from), sidesOf(to)];
  const cost = (side: Side, vertex: number, image: number) => {
    const [a, b] = [own[side].vertices[vertex], other[side].vertices[image]];
    return a.id === b.id ? -1 : distance(positionOf(a), positionOf(b));
  };
  const images = ruleIsomorphism(translator.ruleAsDrawn(from), translator.ruleAsDrawn(to), cost, meter);
  const changes = (['input', 'output'] as const).flatMap((side) =>
    own[side].vertices.flatMap((vertex, n) => {
      const image = images[side].vertices[n];
      const partner = other[side].vertices[image];
      const isAsItWas = vertex.id === partner.id && distance(positionOf(vertex), positionOf(partner)) === 0;
      return isAsItWas ? [] : { ...partner, was: vertex.id };
    }),
  );
  if (changes.length === 0) return undefined;
  const on = (side: Side) => keysAlong(images[side], own[side], other[side]);
  return {
    pairs: { input: on('input'), context: on('context'), output: on('output') },
    changed: [...new Map(changes.map((vertex) => [vertex.id, vertex])).values()],
  };
}
