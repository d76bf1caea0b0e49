import { faultsOf } from '@engine/graph/nearestMiss';
import { compile } from '@engine/compile/compile';
import { range } from '@engine/arrays';
import { asHost, copyMapping, Matcher } from '@engine/graph/matching';
import type { Mapping } from '@engine/graph/morphism';
import { kernelOf } from '@engine/graph/quotients';
import { byList } from '@engine/lists';
import type { Meter } from '@engine/meter';
import { inputOf } from '@engine/rewriting/rule';
import type { Figure } from '@workspace/figure/figure';
import type { Translator } from '@workspace/figure/translation';
import { hasVariants, variantFigures } from '@workspace/figure/variantFigures';
import { isSameData } from '@workspace/sameData';
import { withAllPlaced } from '../naming/attachment';

/** The variant of a rule that takes the step at an admissible match, with its own match. */
export function variantAt(rule: Figure, host: Figure, match: Mapping, translator: Translator, meter: Meter) {
  const { theory } = translator;
  if (!hasVariants(rule, theory)) return { rule, match };
  const graph = asHost(translator.graph(host));
  for (const { figure, onto } of variantFigures(rule, translator, meter)) {
    if (!isSameData(kernelOf(onto), kernelOf(match))) continue;
    const given = byList((list) => [...new Set(match[list])]);
    const variant = translator.rule(figure, meter);
    const matcher = new Matcher(inputOf(variant), meter, {
      vertices: range(given.vertices.length),
      edges: range(given.edges.length),
    });
    // A variant may have narrower sets than its rule.
    const fits =
      matcher.extend(graph, given) && faultsOf(inputOf(variant), graph, matcher.match).length === 0;
    if (fits && compile(variant, theory, meter).admits(graph, matcher.match))
      return { rule: withAllPlaced(figure), match: copyMapping(matcher.match) };
  }
  throw new Error('The match is not admissible.');
}
