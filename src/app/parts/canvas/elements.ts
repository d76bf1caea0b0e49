import type { Core, ElementDefinition } from 'cytoscape';
import { apexOf, route, type EdgeRoute } from '@drawing/edges/edgeRoutes';
import { UP } from '@drawing/edges/loops';
import { angleFrom, beside, distance, ORIGIN, plus, towards } from '@drawing/geometry';
import { captionPlaces } from '@drawing/pictures/captionPlaces';
import { boxOfText, captionOf, fitted, innerName, stackBeside } from '@drawing/pictures/captions';
import { linesAndLabels } from '@drawing/pictures/drawing';
import { lookOf } from '@drawing/pictures/looks';
import { colourOfType, type Style } from '@drawing/pictures/style';
import { keyOf, positionOf, vertexKey, type Element, type Fate, type Point } from '@workspace/figure/figure';
import type { Highlight } from '@workspace/figure/highlights';
import { textsBeside, withWiderType } from './extent';
import { CAPTION_SIZE, LONGEST_NAME, VERTEX_RADIUS } from './stylesheet';
import type { DisplayElement, DisplayFigure } from '@workspace/figure/display';
import { overlaid } from '@workspace/figure/patterns';

/** How one element appears. What is left out follows from the element itself. */
export interface Appearance {
  readonly look?: Fate | 'silent';
  readonly type?: string;
  /** Gives the halo its colour. */
  readonly highlight?: Highlight;
  /** These three run from 0 to 1. */
  readonly opacity?: number;
  readonly halo?: number;
  readonly size?: number;
  readonly pointed?: boolean;
  /** Where a vertex is while it moves. */
  readonly at?: Point;
}

export type Appearances = (element: Element) => Appearance;

/** An element that a constraint or a missing match is blamed on. */
export const AT_FAULT: Appearance = { look: 'forbid', highlight: 'forbid', halo: 0.8 };

const HALO_OPACITY = 0.38;

const degrees = (angle: number) => `${(angle * 180) / Math.PI}deg`;

const ON_THE_RIMS = { start: '', end: '' };

/**
 * Cytoscape takes an arc's direction from where a straight line leaves the two rims, which fails when these touch
 * or overlap. Between such vertices it is given the arc's own ends, and its height above those.
 */
function arcBetween(from: Point, to: Point, bulge: number) {
  if (bulge === 0 || distance(from, to) > 3 * VERTEX_RADIUS) return { ...ON_THE_RIMS, control: 2 * bulge };
  const apex = apexOf(from, to, 2 * bulge);
  const offsets = [from, to].map((centre) => towards(ORIGIN, angleFrom(centre, apex), VERTEX_RADIUS + 1));
  const [start, end] = offsets.map(({ x, y }) => `${x.toFixed(2)}px ${y.toFixed(2)}px`);
  return { start, end, control: beside(apex, plus(from, offsets[0]), plus(to, offsets[1])).across };
}

/** How wide an edge's caption can be without covering its ends. Only those that are level with it are in its way. */
function widthOn(curve: EdgeRoute, from: Point, to: Point, shift: Point): number {
  if ('reach' in curve) return Infinity;
  const { x, y } = plus(apexOf(from, to, curve.bulge), shift);
  const inTheWay = [from, to].filter((end) => Math.abs(end.y - y) < VERTEX_RADIUS);
  return 2 * Math.min(...inTheWay.map((end) => Math.abs(end.x - x) - VERTEX_RADIUS));
}

/** A figure as Cytoscape's elements, as a function of their appearances. The edges are routed only once. */
export function definitionsOf(
  shown: DisplayFigure,
  style: Style,
): (appearances: Appearances) => ElementDefinition[] {
  const figure = overlaid(shown);
  const { lines, labels } = linesAndLabels(figure, style);
  const lined = { ...figure, edges: lines };
  const routing = route(lined, VERTEX_RADIUS);
  const names = new Map(figure.vertices.map(({ id, label = id }) => [id, innerName(label, VERTEX_RADIUS)]));
  const { angles, shifts } = captionPlaces(
    lined,
    routing,
    VERTEX_RADIUS,
    textsBeside(figure, style),
    (edge: DisplayElement) => captionOf(withWiderType(edge), edge.label, LONGEST_NAME),
  );

  return (appearances) => {
    const common = (element: DisplayElement, name?: string) => {
      const {
        look = lookOf(element),
        type = element.type,
        opacity = 1,
        highlight = 'match',
        halo = 0,
        size = 1,
        pointed = false,
        at,
      } = appearances(element);
      const glow = (pointed ? 1.3 : halo) * HALO_OPACITY;
      const [colour, frame] = [colourOfType(style, type) ?? '', element.typeFate ?? ''];
      return {
        data: { id: keyOf(element), look, highlight, opacity, glow, pointed, colour, frame },
        caption: captionOf({ ...element, type }, name, LONGEST_NAME),
        size,
        at,
      };
    };
    const vertices = figure.vertices.flatMap((vertex): ElementDefinition[] => {
      const { id, label = id } = vertex;
      const name = names.get(id);
      const { data, caption, size, at: position = positionOf(vertex) } = common(vertex, name ? '' : label);
      const disc = {
        data: {
          ...data,
          label: name?.text ?? '',
          fontSize: Math.min(15, name?.size ?? 15) * size,
          size: 2 * VERTEX_RADIUS * size,
        },
        position,
      };
      // A node has only one text, so each of the others is a node of its own.
      const beside = [
        ...(caption ? [{ ...data, id: `type:${id}`, typeOf: id, label: caption }] : []),
        ...(labels.get(id) ?? []).map((loop) => {
          const { data, caption } = common(loop, loop.label);
          return { ...data, labelOf: id, label: caption, frame: data.frame || data.look };
        }),
      ];
      if (beside.length === 0) return [disc];
      const texts = beside.map(({ label }) => label);
      const places = stackBeside(position, angles.get(id) ?? -UP, texts, VERTEX_RADIUS);
      return [
        disc,
        ...beside.map((data, n) => {
          const { width, height } = boxOfText(data.label, ORIGIN, CAPTION_SIZE);
          return { data: { ...data, width, height }, position: places[n] };
        }),
      ];
    });
    const positions = new Map(vertices.map(({ data, position }) => [data.id, position]));
    const shownAt = (id: string) => positions.get(vertexKey(id)) ?? ORIGIN;
    const edges = lines.map((edge): ElementDefinition => {
      const { data, caption } = common(edge, edge.label);
      const [curve, shift] = [routing.curveOf(edge), shifts.get(edge.id) ?? ORIGIN];
      const shape =
        'bulge' in curve
          ? {
              ...arcBetween(shownAt(edge.source), shownAt(edge.target), curve.bulge),
              direction: '0deg',
              sweep: '0deg',
            }
          : {
              ...ON_THE_RIMS,
              control: curve.reach * 0.9,
              direction: degrees(curve.angle - UP),
              sweep: degrees(1.6 * curve.spread),
            };
      // Cytoscape draws nothing between two vertices at one place, so such an edge is shown as a loop.
      const isLoop = 'reach' in curve && distance(shownAt(edge.source), shownAt(edge.target)) < VERTEX_RADIUS;
      const ends = { source: vertexKey(edge.source), target: vertexKey(isLoop ? edge.source : edge.target) };
      return {
        data: {
          ...data,
          ...ends,
          ...shape,
          label: fitted(
            caption,
            CAPTION_SIZE,
            widthOn(curve, shownAt(edge.source), shownAt(edge.target), shift),
          ),
          shiftX: shift.x,
          shiftY: shift.y,
          arrow: style.directed ? 'triangle' : 'none',
        },
      };
    });
    return [...vertices, ...edges];
  };
}

/** Makes the canvas hold exactly these elements, touching only those that differ. */
export function setElements(cy: Core, definitions: readonly ElementDefinition[]): void {
  const wanted = new Map(definitions.map(({ data }) => [data.id, data]));
  cy.batch(() => {
    // An edge cannot change its ends, so one that has is made anew.
    cy.remove(
      cy.elements().filter((element) => {
        const data = wanted.get(element.id());
        return !data || data.source !== element.data('source') || data.target !== element.data('target');
      }),
    );
    const added: ElementDefinition[] = [];
    for (const { data, position } of definitions) {
      const element = cy.getElementById(data.id ?? '');
      // Cytoscape keeps what it is given and writes to it, so it gets copies.
      if (element.empty()) {
        added.push({ data: { ...data }, position: position && { ...position } });
        continue;
      }
      const changed = Object.entries(data).filter(([field, value]) => element.data(field) !== value);
      if (changed.length > 0) element.data(Object.fromEntries(changed));
      if (position && (element.position('x') !== position.x || element.position('y') !== position.y)) {
        element.position({ ...position });
      }
    }
    cy.add(added);
  });
}
