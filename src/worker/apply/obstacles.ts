import type { Host } from '@engine/graph/matching';
import type { Mapping } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import { Admissibility } from '@engine/rewriting/admissibility';
import type { Rule } from '@engine/rewriting/rule';
import type { Figure } from '@workspace/figure/figure';
import type { Translator } from '@workspace/figure/translation';
import { constraintsOfPatterns, nameObstacle, type NamedObstacle } from '../naming/namedObstacle';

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
  const dangling = new Admissibility({ ...rule, forbidden: [] }, semantics, meter);
  const constraints = constraintsOfPatterns(drawn.rule, translator, meter);
  return (match) => {
    const found = admissibility.obstacleAt(host, match);
    const named = found && nameObstacle(drawn.host, found, constraints);
    // Where an edge dangles, DPO has no result that could break a constraint.
    const earlier = named?.constraint === undefined ? undefined : dangling.obstacleAt(host, match);
    return earlier ? nameObstacle(drawn.host, earlier) : named;
  };
}
