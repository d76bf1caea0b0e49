import { distance } from '../../drawing/geometry';
import type { Meter } from '../../engine/meter';
import { ruleIsomorphism } from '../../engine/ruleKeys/ruleIsomorphism';
import { positionOf, type Figure, type KeyPairs, type Side } from '../../workspace/figure/figure';
import { sideOf } from '../../workspace/figure/sides';
import type { Translator } from '../../workspace/figure/translation';
import { keysAlong } from './pairing';

/** On each side of a rule, each element with its partner in another drawing of that rule. */
export type Isomorphism = Readonly<Record<Side, KeyPairs>>;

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
  if (JSON.stringify(from) === JSON.stringify(to)) return undefined;
  const [own, other] = [sidesOf(from), sidesOf(to)];
  const cost = (side: Side, vertex: number, image: number) => {
    const [a, b] = [own[side].vertices[vertex], other[side].vertices[image]];
    return a.id === b.id ? -1 : distance(positionOf(a), positionOf(b));
  };
  const images = ruleIsomorphism(translator.ruleAsDrawn(from), translator.ruleAsDrawn(to), cost, meter);
  const on = (side: Side) => keysAlong(images[side], own[side], other[side]);
  return { input: on('input'), context: on('context'), output: on('output') };
}
