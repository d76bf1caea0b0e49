import type { Css, EdgeSingular, StylesheetJson } from 'cytoscape';
import { captionSize } from '@drawing/pictures/captions';
import { HALOS } from '@drawing/pictures/looks';
import { SERIES_COLOURS, softened } from '@drawing/pictures/picture';

export const VERTEX_RADIUS = 16;
export const CAPTION_SIZE = captionSize(VERTEX_RADIUS);
export const LONGEST_NAME = 24;

/** A number that each element holds in its data. Cytoscape's types know only the function form of this. */
const fromData = (name: string) => (element: EdgeSingular) => element.data(name) as number;

/** The visual language of the pictures, for Cytoscape, in the colours of the current theme. */
export function stylesheet(): StylesheetJson {
  const page = getComputedStyle(document.body);
  const colour = (name: string) => page.getPropertyValue(`--${name}`).trim();
  const inked = (selector: string, name: string, more: object = {}) => ({
    selector,
    style: {
      color: colour(name),
      'border-color': colour(name),
      'line-color': colour(name),
      'target-arrow-color': colour(name),
      ...more,
    },
  });
  const glowing = (selector: string, name: string) => ({
    selector,
    style: { 'underlay-color': colour(name) },
  });
  const framed = (fate: string, line: Css.LineStyle, width: number) => ({
    selector: `node[^size][frame = "${fate}"], edge[frame = "${fate}"]`,
    style: {
      ...{ 'border-color': colour(fate), 'border-style': line, 'border-width': width },
      ...{ 'text-border-color': colour(fate), 'text-border-style': line },
    },
  });
  const common = {
    label: 'data(label)',
    'font-family': page.fontFamily,
    'overlay-opacity': 0,
    opacity: 'data(opacity)',
    'underlay-opacity': 'data(glow)',
    'underlay-padding': 8,
  };
  const typeLabel = {
    'font-size': CAPTION_SIZE,
    'font-weight': 600,
    'text-outline-color': colour('surface'),
    'text-outline-width': 3,
  };

  return [
    { selector: 'core', style: { 'active-bg-opacity': 0 } as Css.Core },
    inked('node', 'ink', {
      ...common,
      'background-color': colour('surface'),
      'border-width': 2,
      'text-valign': 'center',
    }),
    {
      selector: 'node[size]',
      style: {
        width: 'data(size)',
        height: 'data(size)',
        'font-size': 'data(fontSize)',
        'underlay-shape': 'ellipse',
      },
    },
    inked('edge', 'ink', {
      ...common,
      ...typeLabel,
      width: 2,
      'curve-style': 'unbundled-bezier',
      'control-point-distances': 'data(control)',
      'control-point-weights': 0.5,
      'edge-distances': 'node-position',
      'loop-direction': 'data(direction)',
      'loop-sweep': 'data(sweep)',
      'target-arrow-shape': 'data(arrow)',
      'arrow-scale': 1.15,
      'text-margin-x': 'data(shiftX)',
      'text-margin-y': 'data(shiftY)',
    }),
    {
      selector: 'edge[?start]',
      style: {
        // @ts-expect-error Cytoscape's types lack this value, which its manual has.
        'edge-distances': 'endpoints',
        'source-endpoint': 'data(start)',
        'target-endpoint': 'data(end)',
      },
    },
    // A loop takes no notice of control-point-distances.
    { selector: 'edge:loop', style: { 'control-point-step-size': fromData('control') } },
    { selector: 'edge[control = 0]', style: { 'curve-style': 'straight' } },
    inked('[look = "delete"]', 'delete', {
      'border-style': 'dashed',
      'line-style': 'dashed',
      'line-dash-pattern': [7, 4],
    }),
    inked('[look = "silent"]', 'delete', {
      'border-style': 'dotted',
      'line-style': 'dashed',
      'line-dash-pattern': [0.1, 6],
      'line-cap': 'round',
      width: 3,
    }),
    inked('[look = "forbid"]', 'forbid', {
      'border-style': 'dotted',
      'line-style': 'dashed',
      'line-dash-pattern': [2.5, 2.5],
    }),
    inked('[look = "every"]', 'forbid', {
      'border-style': 'dashed',
      'border-dash-pattern': [8, 2.5, 2, 2.5],
      'line-style': 'dashed',
      'line-dash-pattern': [8, 2.5, 2, 2.5],
    }),
    inked('[look = "some"]', 'forbid'),
    { selector: 'edge[look = "some"]', style: { width: 2.7 } },
    inked('edge[look = "create"]', 'create', { width: 3.4, 'arrow-scale': 1 }),
    inked('node[look = "create"]', 'create', { 'background-color': colour('create') }),
    { selector: 'node[size][look = "create"]', style: { color: colour('surface') } },
    {
      selector: 'node[^size]',
      style: {
        shape: 'round-rectangle',
        width: 'data(width)',
        height: 'data(height)',
        'font-size': CAPTION_SIZE,
      },
    },
    { selector: 'node[typeOf]', style: { events: 'no', 'underlay-opacity': 0 } },
    { selector: 'node[typeOf][!frame]', style: { ...typeLabel, 'background-opacity': 0, 'border-width': 0 } },
    { selector: 'node[labelOf][frame = "keep"]', style: { 'border-width': 1 } },
    {
      selector: 'edge[?frame]',
      style: {
        'text-outline-width': 0,
        'text-background-opacity': 1,
        'text-background-color': colour('surface'),
        'text-background-padding': '2px',
        'text-background-shape': 'roundrectangle',
        'text-border-opacity': 1,
        'text-border-width': 2,
      },
    },
    // As in the pictures, a type has the fill and the text, and leaves the outline to any fate but being kept.
    ...SERIES_COLOURS.flatMap((name) => {
      const [typed, soft] = [`[colour = "${name}"]`, colour(softened(name))];
      return [
        inked(`${typed}[look = "keep"]`, name),
        {
          selector: typed,
          style: { color: colour(name), 'background-color': soft, 'text-background-color': soft },
        },
      ];
    }),
    { selector: 'node[size][?colour], [?frame]', style: { color: colour('ink') } },
    { selector: 'node[size][?colour][look = "create"]', style: { 'border-width': 5 } },
    {
      selector: ['delete', 'forbid', 'every', 'some']
        .map((look) => `node[size][?colour][look = "${look}"]`)
        .join(),
      style: { 'border-width': 3, 'border-position': 'outside' },
    },
    framed('delete', 'dashed', 1.6),
    framed('create', 'solid', 2.6),
    ...Object.entries(HALOS).map(([highlight, halo]) => glowing(`[highlight = "${highlight}"]`, halo.colour)),
    glowing('[?pointed]', 'pointed'),
  ];
}
