import type { DisplayElement } from '@workspace/figure/display';
import { isEdge, type Edge, type Point } from '@workspace/figure/figure';
import { typeText } from '@workspace/typing/typeSets';
import { towards, type Box } from '../geometry';
import { SMALLEST_LABELLED } from './looks';
import type { Style } from './style';

// What is written in and beside the elements of a graph, and where. Canvases and pictures share it.

/** No font is at hand to measure with, so these are means, in font sizes. */
const WIDTHS: readonly [RegExp, number][] = [
  [/[ijlI.,:;'| ]/, 0.3],
  [/[ftr()“”\u2080-\u208e-]/, 0.42],
  [/[mwMW…]/, 0.92],
  [/[A-Z]/, 0.7],
  [/[^\0-\u2e7f]/, 1.05],
];

export const textWidth = (text: string, size: number): number =>
  size *
  Array.from(text).reduce((sum, sign) => sum + (WIDTHS.find(([kind]) => kind.test(sign))?.[1] ?? 0.6), 0);

export function shortened(text: string, most: number): string {
  const characters = Array.from(text);
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text;
}

/** In characters. A shorter stump tells nothing, and ordinary words are no longer. */
const SHORTEST_WORD = 6;

/** A text with its longest words cut short until it fits a width, so that a formula or a phrase keeps its shape. */
export function fitted(text: string, size: number, width: number): string {
  let shorter = text;
  for (let most = text.length - 1; most >= SHORTEST_WORD && textWidth(shorter, size) > width; most--)
    shorter = text.replace(/[^\s()]+/g, (word) => shortened(word, most));
  return shorter;
}

export const captionSize = (radius: number): number => 4.5 + radius / 2;

export interface InnerName {
  readonly text: string;
  readonly size: number;
}

/** A name as it stands inside its vertex, if it can be read there. */
export function innerName(name: string, radius: number): InnerName | undefined {
  const size = radius * Math.min(1.25, 1.62 / textWidth(name, 1));
  return size >= radius * (radius < 11 ? 0.8 : 0.66) ? { text: name, size } : undefined;
}

const LONGEST_NAME = 12;

/** The names in a set are cut short one by one, and those for which there is no room are counted: "Cat | Dog | +3". */
function abridged(names: readonly string[], longest: number): string[] {
  const short = names.map((name) => shortened(name, longest));
  let length = 0;
  const fitting = short.filter((name) => (length += name.length + 2) <= 2 * longest);
  return short.length > fitting.length + 1 ? [...fitting, `+${short.length - fitting.length}`] : short;
}

/** What stands beside an element: its tag, a name if one is given, and its type. */
export function captionOf(element: DisplayElement, name = '', longest = LONGEST_NAME): string {
  const { tag, type, fate } = element;
  const types = typeText(type, (names) => abridged(names, longest));
  // An edge's type is often a verb or a preposition, which would run on from "some" or "no".
  const isArrow = isEdge(element) && element.source !== element.target;
  const isQuoted = isArrow && fate === 'forbid' && tag && !name && type && typeText(type) === type;
  const words = [shortened(name, longest), isQuoted ? `“${types}”` : types].filter(Boolean).join(': ');
  return [tag, words].filter(Boolean).join(' ');
}

/** What a vertex has inside and beside it. One that is too small for its name holds its type, if that is short. */
export function textsOfVertex(vertex: DisplayElement, radius: number, longest?: number) {
  const { id, label = id, type } = vertex;
  if (radius < SMALLEST_LABELLED) {
    const name = type ? innerName(typeText(type), radius) : undefined;
    return { name, text: captionOf(name ? { ...vertex, type: '' } : vertex, '', longest) };
  }
  const name = innerName(label, radius);
  return { name, text: captionOf(vertex, name ? '' : label, longest) };
}

export const isLabel = (edge: Edge, { loopsAsLabels }: Style): boolean =>
  loopsAsLabels && edge.source === edge.target && Boolean(edge.type || edge.retype);

/** The box round a text, with room for a frame. */
export function boxOfText(text: string, { x, y }: Point, size: number): Box {
  const [width, height] = [textWidth(text, size) + size * 0.8, size * 1.35];
  return { x: x - width / 2, y: y - height / 2, width, height };
}

const LINE_HEIGHT = 1.6;

/** The middles of some texts, one below another, that lie in a direction from a vertex and just clear it. */
export function stackBeside(vertex: Point, angle: number, texts: readonly string[], radius: number): Point[] {
  const size = captionSize(radius);
  const halfWidth = Math.max(...texts.map((text) => boxOfText(text, vertex, size).width)) / 2;
  const halfHeight = (size * ((texts.length - 1) * LINE_HEIGHT + 1.35)) / 2;
  const rim = towards(vertex, angle, radius * 1.22);
  const away = (part: number) => (Math.abs(part) < 0.1 ? 0 : Math.sign(part));
  const x = rim.x + away(Math.cos(angle)) * halfWidth;
  const y = rim.y + away(Math.sin(angle)) * halfHeight;
  return texts.map((_, line) => ({ x, y: y + (line - (texts.length - 1) / 2) * size * LINE_HEIGHT }));
}
