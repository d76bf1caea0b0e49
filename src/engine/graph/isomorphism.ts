import { range } from '../arrays';
import { Meter } from '../meter';
import { exactOrder } from './canonical/exactOrder';
import type { Graph } from './graph';
import { asHost, Matcher } from './matching';
import { invert, type Mapping } from './morphism';

/** An isomorphism between two graphs that are known to have one. Their canonical orders pair the vertices. */
export function isomorphism(from: Graph, to: Graph): Mapping {
  const [own, other] = [exactOrder(from), exactOrder(to)];
  const vertices = invert(own, own.length).map((place) => other[place]);
  const matcher = new Matcher(from, new Meter(), { vertices: range(own.length), edges: [] });
  matcher.extend(asHost(to), { vertices, edges: [] });
  return matcher.match;
}
