import { escapeXml } from '../workspace/escapeXml';
import { PAPER_COLOURS, type Colour, type Mark, type Sheet } from './sheet';

/** The SVG attributes of a mark, in React's spelling. */
export function attributesOf(mark: Mark, paint: (colour: Colour) => string) {
  if ('text' in mark) {
    const { at, size, colour, anchor = 'middle' } = mark;
    return {
      x: at.x.toFixed(1),
      y: (at.y + size * 0.35).toFixed(1),
      fontSize: size,
      fill: paint(colour),
      textAnchor: anchor,
    } as const;
  }
  const { path, stroke, fill, width, dash, opacity } = mark;
  return {
    d: path,
    fill: fill ? paint(fill) : 'none',
    stroke: stroke && paint(stroke),
    strokeWidth: width,
    strokeDasharray: dash?.join(' '),
    opacity,
  };
}

export function toSvg({ width, height, marks }: Sheet): string {
  const elements = marks.map((mark) => {
    const attributes = Object.entries(attributesOf(mark, (colour) => `#${PAPER_COLOURS[colour]}`))
      .flatMap(([name, value]) =>
        value === undefined ? [] : `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}="${String(value)}"`,
      )
      .join(' ');
    return 'text' in mark ? `<text ${attributes}>${escapeXml(mark.text)}</text>` : `<path ${attributes}/>`;
  });
  const [w, h] = [width, height].map(Math.ceil);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${w}" height="${h}" viewBox="0 0 ${w} ${h}" font-family="Inter, Helvetica, Arial, sans-serif" stroke-linejoin="round">`,
    `<rect width="${w}" height="${h}" fill="#${PAPER_COLOURS.surface}"/>`,
    ...elements,
    '</svg>\n',
  ].join('\n');
}
