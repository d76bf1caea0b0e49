import { range } from '@engine/arrays';
import type { Point } from '@workspace/figure/figure';
import { ORIGIN, plus, times } from '../geometry';
import { moved, sizeOfAll } from '../pictures/arrange';
import {
  PAPER_COLOURS,
  type CircleMark,
  type Colour,
  type PathMark,
  type Picture,
  type Span,
  type TextMark,
} from '../pictures/picture';
import { escapeTex } from './escapeTex';

const POINTS_IN_A_PIXEL = 0.75;
/** TeX holds no length much above twice this. */
const LONGEST_SIDE = 7000;

const colourName = (colour: Colour) => `sqpo-${colour}`;
const number = (value: number) => String(Number(value.toFixed(2)));
const point = ({ x, y }: Point) => `(${number(x)},${number(y)})`;

/**
 * A `tikzpicture` of some layers, which share their top left corner, and its size in points.
 * `wrap` gets the commands of each layer.
 */
export function tikzPicture(
  layers: readonly Picture[],
  wrap: (commands: string, index: number) => string = (commands) => commands,
) {
  const size = sizeOfAll(layers);
  const scale = Math.min(POINTS_IN_A_PIXEL, LONGEST_SIDE / Math.max(size.width, size.height));
  const marks = layers.map((layer) => moved(layer.marks, ORIGIN, scale));
  const [width, height] = [size.width, size.height].map((length) => number(length * scale));
  const colours = new Set(
    marks
      .flat()
      .flatMap((mark): (Colour | undefined)[] =>
        'text' in mark ? [mark.colour, 'surface'] : [mark.stroke, mark.fill],
      ),
  );
  const commands = marks.map((layer) =>
    layer.map((mark) => ('text' in mark ? node(mark) : shape(mark))).join('\n'),
  );
  const code = String.raw`\begin{tikzpicture}[x=1pt, y=-1pt, line join=round, inner sep=0.5pt]
${[...colours].flatMap((colour) => (colour ? `\\definecolor{${colourName(colour)}}{HTML}{${PAPER_COLOURS[colour].toUpperCase()}}` : [])).join('\n')}
\useasboundingbox (0,0) rectangle (${width},${height});
${commands.map(wrap).join('\n')}
\end{tikzpicture}`;
  return { code, width, height };
}

/** A whole document of one page, from which the `tikzpicture` can be copied as it is. */
export function toTikz(picture: Picture): string {
  const { code, width, height } = tikzPicture([picture]);
  return String.raw`% To use the picture elsewhere, load the tikz package and copy the tikzpicture.
\documentclass{article}
\usepackage[paperwidth=${width}pt, paperheight=${height}pt, margin=0pt]{geometry}
\usepackage{tikz}
\pagestyle{empty}
\setlength{\topskip}{0pt}
\begin{document}
\noindent
${code}
\end{document}
`;
}

const FACES = { name: '\\rmfamily\\itshape', math: '\\rmfamily', plain: '\\sffamily' };
const ANCHORS = { start: 'base west', end: 'base east', middle: 'base' };

function spanCode({ text, isItalic, scale, rise }: Span): string {
  const code = `${isItalic ? '\\textit' : ''}{${escapeTex(text)}}`;
  return rise === 0 && scale === 1
    ? code
    : `\\raisebox{${number(10 * rise)}pt}{\\scalebox{${number(scale)}}${isItalic ? `{${code}}` : code}}`;
}

/** The text is set at 10 points and scaled, since the default fonts come in few sizes. */
function node({ text, formula, at, size, colour, anchor, face, isBacked }: TextMark): string {
  const options = [
    `anchor=${ANCHORS[anchor ?? 'middle']}`,
    `text=${colourName(colour)}`,
    `font=\\fontsize{10}{12}${FACES[face ?? 'plain']}`,
    `scale=${number(size / 10)}`,
  ];
  const content = formula
    ? `\\resizebox{${number(10 * formula.length)}pt}{\\height}{${formula.spans.map(spanCode).join('')}}`
    : escapeTex(text);
  if (isBacked) options.push(`fill=${colourName('surface')}`);
  return `\\node[${options.join(', ')}] at ${point({ x: at.x, y: at.y + size * 0.35 })} {${content}};`;
}

function shape(mark: PathMark | CircleMark): string {
  const { stroke, fill, width = 1, dash, opacity, isRound } = mark;
  const options = [
    stroke && `draw=${colourName(stroke)}, line width=${number(width)}pt`,
    fill && `fill=${colourName(fill)}`,
    dash && `dash pattern=on ${number(dash[0])}pt off ${number(dash[1])}pt`,
    isRound && 'line cap=round',
    opacity !== undefined && `opacity=${opacity}`,
  ];
  return `\\path[${options.filter(Boolean).join(', ')}] ${'centre' in mark ? `${point(mark.centre)} circle[radius=${number(mark.radius)}pt]` : outline(mark.path)};`;
}

function outline(path: string): string {
  let last = ORIGIN;
  const parts = Array.from(path.matchAll(/([MLQCZ])([^MLQCZ]*)/g), ([, command, rest]) => {
    if (command === 'Z') return '-- cycle';
    const numbers = rest.trim().split(/[ ,]+/).map(Number);
    const points = range(numbers.length / 2).map((n) => ({ x: numbers[2 * n], y: numbers[2 * n + 1] }));
    const [start, end] = [last, (last = points[points.length - 1])];
    if (command === 'M' || command === 'L')
      return (command === 'L' ? '-- ' : '') + points.map(point).join(' -- ');
    // TikZ has only cubic curves.
    const controls =
      command === 'C'
        ? points.slice(0, 2)
        : [start, end].map((anchor) => plus(times(anchor, 1 / 3), times(points[0], 2 / 3)));
    return `.. controls ${controls.map(point).join(' and ')} .. ${point(end)}`;
  });
  return parts.join(' ');
}
