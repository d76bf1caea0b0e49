import type { ElementKey, KeyPairs, Point } from '@workspace/figure/figure';
import type { Highlight } from '@workspace/figure/highlights';
import type { EdgeRoute } from '../edges/edgeRoutes';
import { boxBetween, clamp, distance, eased, minus, mixed, plus, pointBetween } from '../geometry';
import { trace, type Caption, type Drawing, type EdgeShape, type VertexShape } from '../pictures/drawing';
import type { Panel, Stage } from './panels';
import type { Move } from './story';
import { waysOf } from './ways';

/** A frame is a few stages, one over the other. */
export interface Layer extends Stage {
  readonly role: 'resting' | 'leaving' | 'moving' | 'arriving';
  readonly opacity: number;
}

/** The share of a step after which the new stage begins to show, if there is a way to go and if there is none. */
const ARRIVAL = { travelling: 0.62, inPlace: 0.2 };
const DEPARTURE = 0.25;

/**
 * The frames between two stages. What does not go on fades at once, the rest moves to where it will be, and there
 * takes its new look. So a change is seen after the movement, and at rest.
 */
export function movementBetween(
  from: Stage,
  to: Stage,
  moves: readonly Move[] = [],
): (progress: number) => Layer[] {
  const staying = to.panels.filter(({ id }) => !moves.some((move) => move.to === id));
  // What is the same at both ends is drawn once, and not again in each frame.
  const panels = staying.filter((end) => from.panels.some((start) => isUnchanged(start, end)));
  const lasting = new Set(from.signs.map((sign) => JSON.stringify(sign)));
  const signs = to.signs.filter((sign) => lasting.has(JSON.stringify(sign)));
  const resting = new Set([...panels.map(({ id }) => id), ...signs.map((sign) => JSON.stringify(sign))]);
  const [leaving, arriving] = [from, to].map((stage) => ({
    panels: stage.panels.filter(({ id }) => !resting.has(id)),
    signs: stage.signs.filter((sign) => !resting.has(JSON.stringify(sign))),
  }));

  const stays = staying.filter(({ id }) => !resting.has(id)).map(({ id }): Move => ({ from: id, to: id }));
  const journeys = [...stays, ...moves].flatMap((move) => {
    const [start, end] = [
      from.panels.find(({ id }) => id === move.from),
      to.panels.find(({ id }) => id === move.to),
    ];
    return start && end ? journey(start, end, move.pairs) : [];
  });
  const arrival = journeys.some(({ travels }) => travels) ? ARRIVAL.travelling : ARRIVAL.inPlace;

  return (progress) => {
    const share = (start: number, end: number) => clamp((progress - start) / (end - start), 0, 1);
    const settled = (arrival + 1) / 2;
    const moving = journeys.map(({ at }) => at(eased(share(0, arrival))));
    const layers: Layer[] = [
      { panels, signs, role: 'resting', opacity: 1 },
      { ...leaving, role: 'leaving', opacity: 1 - share(0, DEPARTURE) },
      { panels: moving, signs: [], role: 'moving', opacity: 1 - share(settled, 1) },
      { ...arriving, role: 'arriving', opacity: share(arrival, settled) },
    ];
    return layers.filter(({ opacity }) => opacity > 0);
  };
}

const isPlain = ({ highlights, faint }: Panel) => !highlights?.size && !faint?.size;

const isUnchanged = (from: Panel, to: Panel) =>
  from.drawing === to.drawing &&
  isPlain(from) &&
  isPlain(to) &&
  JSON.stringify(from.plate) === JSON.stringify(to.plate);

/** An element on its way. One element may be on several, and several on their way to one. */
interface Leg<S> {
  readonly key: ElementKey;
  readonly from: S;
  readonly to: S;
}

function legsOf<S extends VertexShape | EdgeShape>(
  from: readonly S[],
  to: readonly S[],
  pairs?: KeyPairs,
): Leg<S>[] {
  const [starts, ends] = [from, to].map((shapes) => new Map(shapes.map((shape) => [shape.key, shape])));
  return (pairs ?? from.map(({ key }) => [key, key] as const)).flatMap(([own, image]) => {
    const [start, end] = [starts.get(own), ends.get(image)];
    return start && end ? { key: `${own} ${image}` as const, from: start, to: end } : [];
  });
}

function journey(
  from: Panel,
  to: Panel,
  pairs?: KeyPairs,
): { travels: boolean; at: (share: number) => Panel } {
  const vertices = legsOf(from.drawing.vertices, to.drawing.vertices, pairs);
  const edges = legsOf(from.drawing.edges, to.drawing.edges, pairs);
  const highlights = new Map<ElementKey, Highlight>();
  const faint = new Set<ElementKey>();
  for (const leg of [...vertices, ...edges]) {
    const highlight = from.highlights?.get(leg.from.key);
    if (highlight && highlight === to.highlights?.get(leg.to.key)) highlights.set(leg.key, highlight);
    if (from.faint?.has(leg.from.key)) faint.add(leg.key);
  }

  const ways = waysOf(
    new Map(vertices.map((leg) => [leg.key, { from: leg.from.at, to: leg.to.at }])),
    from.drawing.radius,
  );
  const edgeAt = ({ key, from: start, to: end }: Leg<EdgeShape>, share: number): EdgeShape => {
    const waysTo = (ends: readonly ElementKey[]) => start.ends.map((own, n) => ways.get(`${own} ${ends[n]}`));
    // An isomorphism may turn an undirected edge round.
    const isTurned = waysTo(end.ends).includes(undefined);
    const [source, target] = waysTo(isTurned ? end.ends.toReversed() : end.ends).map(
      (way) => way?.(share) ?? start.middle,
    );
    const route = start.route && end.route && routeBetween(start.route, end.route, isTurned, share);
    const paths = route
      ? trace(route, source, target, from.drawing.radius, start.arrowhead !== undefined)
      : { middle: pointBetween(start.middle, end.middle, share), line: '', arrowhead: undefined };
    return { ...start, ...paths, key, caption: carried(start.caption, start.middle, paths.middle) };
  };
  const drawingAt = (share: number): Drawing => ({
    ...from.drawing,
    bands: from.drawing === to.drawing ? from.drawing.bands : [],
    edges: edges.map((leg) => edgeAt(leg, share)),
    vertices: vertices.map(({ key, from: start }) => {
      const at = ways.get(key)?.(share) ?? start.at;
      return { ...start, key, at, allNames: undefined, caption: carried(start.caption, start.at, at) };
    }),
  });

  const isRigid =
    vertices.every((leg) => distance(leg.from.at, leg.to.at) < 0.1) &&
    edges.every((leg) => distance(leg.from.middle, leg.to.middle) < 0.1);
  const rigid = isRigid ? drawingAt(0) : undefined;
  return {
    travels: !isRigid || distance(from.shift, to.shift) > 1 || Math.abs(from.zoom - to.zoom) > 0.01,
    at: (share) => ({
      id: `${from.id} to ${to.id}`,
      plate: boxBetween(from.plate, to.plate, share),
      shift: pointBetween(from.shift, to.shift, share),
      zoom: mixed(from.zoom, to.zoom, share),
      drawing: rigid ?? drawingAt(share),
      highlights,
      faint,
    }),
  };
}

const carried = (caption: Caption | undefined, from: Point, to: Point) =>
  caption && { ...caption, at: plus(caption.at, minus(to, from)) };

/** An edge whose ends meet or part is an arc all the way, and a loop only at rest. */
function routeBetween(from: EdgeRoute, to: EdgeRoute, isTurned: boolean, share: number): EdgeRoute {
  if ('reach' in from && 'reach' in to) {
    const turn = Math.atan2(Math.sin(to.angle - from.angle), Math.cos(to.angle - from.angle));
    return {
      angle: from.angle + turn * share,
      spread: mixed(from.spread, to.spread, share),
      reach: mixed(from.reach, to.reach, share),
    };
  }
  const [start, end] = [from, to].map((route) => ('bulge' in route ? route.bulge : 0));
  return { bulge: mixed(start, isTurned ? -end : end, share) };
}
