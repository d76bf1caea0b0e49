import { moved, sizeOfAll } from '../../pictures/arrange';
import { PAPER_COLOURS, type Picture } from '../../pictures/picture';
import { commandsFor } from './commands';
import { coordinate, number } from './measures';
import { optionList, StyleSheet, type Option } from './styleSheet';

export const POINTS_IN_A_PIXEL = 0.75;
/** TeX holds no length much above twice this. */
const LONGEST_SIDE = 7000;

const OPTIONS = 'x=1mm, y=1mm, line join=round, inner sep=0.5pt';

export const sheetFor = ({ palette = PAPER_COLOURS }: Partial<Picture>): StyleSheet =>
  new StyleSheet(palette);

/** The commands of some layers, which share their top left corner, and their size in points. */
function layersIn(layers: readonly Picture[], sheet: StyleSheet) {
  const size = sizeOfAll(layers);
  const scale = Math.min(POINTS_IN_A_PIXEL, LONGEST_SIDE / Math.max(size.width, size.height));
  const [width, height] = [size.width * scale, size.height * scale];
  return {
    frame: `\\useasboundingbox (0,0) rectangle ${coordinate({ x: width, y: -height })};`,
    commands: layers.map(({ marks }) => commandsFor(moved(marks, { x: 0, y: -height }, scale), sheet)),
    width,
    height,
  };
}

const environment = (options: readonly Option[], lines: readonly string[]) =>
  [`\\begin{tikzpicture}[${optionList([OPTIONS, ...options])}]`, ...lines, '\\end{tikzpicture}'].join('\n');

/** A `tikzpicture` of some layers, with its styles at the top, and its size in points. `wrap` gets the commands of each layer. */
export function tikzPicture(
  layers: readonly Picture[],
  wrap: (commands: string, index: number) => string = (commands) => commands,
) {
  const sheet = sheetFor(layers[0]);
  const { frame, commands, width, height } = layersIn(layers, sheet);
  const code = environment([], [sheet.definitions(), frame, ...commands.map(wrap)]);
  // Room for the rounding of the frame, which would otherwise spill onto a second page.
  return { code, width: number(width + 0.2), height: number(height + 0.2) };
}

/** A `tikzpicture` that stands in a formula, level with its signs. The `sheet` is to be defined before it. */
export function tikzInFormula(picture: Picture, sheet: StyleSheet): string {
  const { frame, commands } = layersIn([picture], sheet);
  return environment(['baseline={([yshift=-0.6ex]current bounding box.center)}'], [frame, ...commands]);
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
