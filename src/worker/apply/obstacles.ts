import type { Host } from '@engine/graph/matching';
import type { Mapping } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import { Admissibility } from '@engine/rewriting/admissibility';
import { ruleOf, type Rule } from '@engine/rewriting/rule';
import type { Figure } from '@workspace/figure/figure';
import type { Translator } from '@workspace/figure/translation';
import { nameObstacle, type NamedObstacle } from '../naming/namedObstacle';

/** Says what blocks each match of one rule in one graph. Both come as drawn, and as the engine has them. */
export function obstaclesIn(
  drawn: { readonly rule: Figure; readonly host: Figure },
  rule: Rule,
  host: Host,
  translator: Translator,
  meter: Meter,
): (match: Mapping) => NamedObstacle | undefined {
  const { semantics } = translator.theory;
  const admissibility = new Admissibility(rule, semantics, meter);
  const dangling = new Admissibility(ruleOf(rule), semantics, meter);
  return (match) => {
    const found = admissibility.obstacleAt(host, match);
    // Where an edge dangles, DPO has no result that could break a constraint.
    const first = found?.kind === 'guard' ? (dangling.obstacleAt(host, match) ?? found) : found;
    return first && nameObstacle(drawn.host, first);
  };
}
