import { escapeXml } from '@workspace/text/escapeXml';
import { PAPER_COLOURS, type Colour, type Mark, type Picture, type Span } from '../pictures/picture';

const SERIF = 'STIX Two Text, Times New Roman, serif';
const rounded = (number?: number) => number && Number(number.toFixed(2));

export const tagOf = (mark: Mark) => ('text' in mark ? 'text' : 'centre' in mark ? 'circle' : 'path');

/** The SVG attributes of a mark, in React's spelling. */
export function attributesOf(mark: Mark, paint: (colour: Colour) => string) {
  if ('text' in mark) {
    const { at, size, colour, face, isBacked, anchor = 'middle' } = mark;
    return {
      ...{
        x: rounded(at.x),
        y: rounded(at.y + size * 0.35),
        fontSize: rounded(size),
        fill: paint(colour),
        textAnchor: anchor,
      },
      ...{
        fontFamily: face === 'name' || face === 'math' ? SERIF : undefined,
        fontStyle: face === 'name' || face === 'italic' ? 'italic' : undefined,
      },
      ...(isBacked && {
        stroke: paint('surface'),
        strokeWidth: rounded(size / 3),
        paintOrder: 'stroke',
        fontWeight: 600,
      }),
    } as const;
  }
  const { stroke, fill, width, dash, opacity, isRound } = mark;
  return {
    ...('centre' in mark
      ? { cx: rounded(mark.centre.x), cy: rounded(mark.centre.y), r: rounded(mark.radius) }
      : { d: mark.path }),
    fill: fill ? paint(fill) : 'none',
    ...(stroke && {
      stroke: paint(stroke),
      strokeWidth: rounded(width),
      strokeDasharray: dash?.map(rounded).join(' '),
    }),
    strokeLinecap: isRound ? ('round' as const) : undefined,
    opacity,
  };
}

/** A rise is written as a step from the span before, since many viewers ignore `baseline-shift`. */
const tspans = (spans: readonly Span[], size: number) =>
  spans
    .map(({ text, isItalic, scale, rise }, n) => {
      const step = (n === 0 ? 0 : spans[n - 1].rise) - rise;
      const attributes = [
        isItalic ? ' font-style="italic"' : '',
        scale === 1 ? '' : ` font-size="${String(rounded(scale * size))}"`,
        step === 0 ? '' : ` dy="${String(rounded(step * size))}"`,
      ];
      return `<tspan${attributes.join('')}>${escapeXml(text)}</tspan>`;
    })
    .join('');

export function toSvg({ width, height, marks, palette = PAPER_COLOURS }: Picture): string {
  const elements = marks.map((mark) => {
    const attributes = Object.entries(attributesOf(mark, (colour) => `#${palette[colour]}`))
      .flatMap(([name, value]) =>
        value === undefined ? [] : `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}="${String(value)}"`,
      )
      .join(' ');
    if (!('text' in mark)) return `<${tagOf(mark)} ${attributes}/>`;
    return mark.formula
      ? `<text ${attributes} textLength="${String(rounded(mark.formula.length * mark.size))}" lengthAdjust="spacingAndGlyphs" xml:space="preserve">${tspans(mark.formula.spans, mark.size)}</text>`
      : `<text ${attributes}>${escapeXml(mark.text)}</text>`;
  });
  const [w, h] = [width, height].map(Math.ceil);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${w}" height="${h}" viewBox="0 0 ${w} ${h}" font-family="Inter, Helvetica, Arial, sans-serif" stroke-linejoin="round">`,
    `<rect width="${w}" height="${h}" fill="#${palette.surface}"/>`,
    ...elements,
    '</svg>\n',
  ].join('\n');
}
