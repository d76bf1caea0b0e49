import { arrowWith } from '../arrowheads';
import type { Arrow } from '../collector';
import { childrenNamed, type XmlElement } from './xml';

/** yEd Live writes a style that is used twice only once, and refers to it by a key. */
export type SharedStyles = Map<string | undefined, XmlElement>;

const REFERENCE = /^\{\w+:GraphMLReference\s+(.+)\}$/;

/** The arrowheads that yEd draws for an edge, if a `data` tells them. */
export function yedArrow(data: XmlElement, shared: SharedStyles): Arrow | undefined {
  const resolved = (element?: XmlElement) =>
    element?.name === 'graphmlreference' ? shared.get(element.attributes.get('resourcekey')) : element;
  const style = resolved(data.children.at(0));
  if (!style) return undefined;

  const arrows = childrenNamed(style, 'arrows').at(0);
  if (arrows)
    return arrowWith(isHead(arrows.attributes.get('source')), isHead(arrows.attributes.get('target')));
  if (!/^(?:polyline|arc|bezier|bridge)edgestyle$/.test(style.name)) return undefined;

  const shapeAt = (end: string) => {
    const written = style.attributes.get(end);
    const key = REFERENCE.exec(written ?? '')?.[1];
    const inner = childrenNamed(style, `${style.name}.${end}`).at(0)?.children.at(0);
    const arrow = key === undefined ? resolved(inner) : shared.get(key);
    return arrow ? (arrow.attributes.get('type') ?? arrow.attributes.get('member') ?? 'default') : written;
  };
  return arrowWith(isHead(shapeAt('sourcearrow')), isHead(shapeAt('targetarrow')));
}

const isHead = (shape = 'none') => !/\bnone\b/i.test(shape);
