import { decode } from '../graph/canonical/key';
import type { Graph } from '../graph/graph';
import { asHost, copyMapping, Matcher, STOP } from '../graph/matching';
import type { Mapping } from '../graph/morphism';
import type { Meter } from '../meter';
import { Admissibility } from '../rewriting/admissibility';
import { inputOf, observable, type Rule } from '../rewriting/rule';
import type { Semantics } from '../theory';

/** Gives the first admissible match of a rule in any graph, if there is one. */
export function firstMatchOf(
  rule: Rule,
  semantics: Semantics,
  meter: Meter,
): (graph: Graph) => Mapping | undefined {
  const matcher = new Matcher(inputOf(rule), meter);
  const admissibility = new Admissibility(rule, semantics, meter);
  return (graph) => {
    const host = asHost(graph);
    const isFound = matcher.search(host, (match) => (admissibility.admits(host, match) ? STOP : undefined));
    return isFound ? copyMapping(matcher.match) : undefined;
  };
}

/** Tells whether a state holds a pattern. */
export function holding(pattern: Graph, meter: Meter): (key: string) => boolean {
  const matchIn = firstMatchOf(observable(pattern), 'sqpo', meter);
  return (key) => matchIn(decode(key, pattern.directed)) !== undefined;
}
