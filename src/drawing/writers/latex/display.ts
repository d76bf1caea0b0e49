import { memoised } from '@engine/memo';
import { scaled } from '../../pictures/arrange';
import type { Picture } from '../../pictures/picture';
import type { StyleSheet } from '../tikz/styleSheet';
import { POINTS_IN_A_PIXEL, sheetFor, tikzInFormula } from '../tikz/tikz';

/** A stretch of a formula, with a guess at its width in points. */
export interface Chunk {
  readonly tex: string;
  readonly width: number;
  /** How deep in brackets it is, if a line may begin with it. */
  readonly breaksAt?: number;
}

/** The two sides of an equation. The right one begins with its relation. */
export type Row = readonly [left: readonly Chunk[], right: readonly Chunk[]];

/** In points: a little less than the line of an article at 10 points. */
const LINE = 335;
const [CHARACTER, OPERATOR, INDENT] = [5.6, 13, 12];

export const widthOf = (chunks: readonly Chunk[]): number =>
  chunks.reduce((sum, { width }) => sum + width, 0);
export const texOf = (chunks: readonly Chunk[]): string =>
  chunks
    .map(({ tex }) => tex)
    .join('')
    .replace(/ +/g, ' ')
    .replace(/ (?=[_^})]|\\,|$)/g, '');

/** Mathematics that is about as wide as so many characters. */
export const chunk = (tex: string, characters: number): Chunk => ({ tex, width: characters * CHARACTER });
export const operator = (tex: string, breaksAt?: number): Chunk => ({
  tex: ` ${tex} `,
  width: OPERATOR,
  breaksAt,
});

export const EQUALS = operator('=', 0);

/** Lines break as late as they can, but outside brackets if that leaves them a third full. */
function linesOf(chunks: readonly Chunk[], room: number): Chunk[][] {
  const lines: Chunk[][] = [[]];
  for (const next of chunks) {
    const line = lines[lines.length - 1];
    line.push(next);
    if (widthOf(line) <= room) continue;
    const breaks = line.flatMap(({ breaksAt }, index) =>
      breaksAt === undefined || index < 2 ? [] : { index, depth: breaksAt },
    );
    const late = breaks.filter(({ index }) => widthOf(line.slice(0, index)) > room / 3);
    const depth = Math.min(...late.map((other) => other.depth));
    const at = late.findLast((other) => other.depth === depth) ?? breaks.at(-1);
    if (at) lines.push(line.splice(at.index));
  }
  return lines;
}

/** A factor that begins a line needs its sign. */
const continued = (line: string) => `  &\\quad ${line.replace(/^\\,/, '\\cdot ').trimStart()}`;

/** A, B, … Z, AA, AB, …: the name of a command has only letters. */
const lettersFor = (index: number): string =>
  (index < 26 ? '' : lettersFor(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** A wider left side has lines of its own. */
const WIDEST_LEFT = 110;
/** More lines may break over pages. */
const FEW_LINES = 8;
const WIDEST_PICTURE = LINE - WIDEST_LEFT - 2 * INDENT - 2 * OPERATOR;

/** Equations in an `align*`. Each picture in them is a command, defined before them, so that they stay readable. */
export class Display {
  private sheet?: StyleSheet;
  private readonly pictures = new Map<string, { command: string; code: string; width: number }>();

  /** `noun` begins the names of the commands. */
  constructor(private readonly noun = 'picture') {}

  /** Pictures with the same `key` are one command. */
  picture(key: string, make: () => Picture): Chunk {
    const { command, width } = memoised(this.pictures, key, () => {
      const picture = make();
      const fitted = scaled(picture, Math.min(1, WIDEST_PICTURE / (picture.width * POINTS_IN_A_PIXEL)));
      return {
        command: `\\${this.noun}${lettersFor(this.pictures.size)}`,
        code: tikzInFormula(fitted, (this.sheet ??= sheetFor(picture))),
        width: fitted.width * POINTS_IN_A_PIXEL,
      };
    });
    return { tex: `${command} `, width };
  }

  write(rows: readonly Row[]): string {
    const isNarrow = (left: readonly Chunk[]) => widthOf(left) <= WIDEST_LEFT;
    const room = LINE - INDENT - Math.max(0, ...rows.map(([left]) => (isNarrow(left) ? widthOf(left) : 0)));
    const lines = rows.flatMap(([left, right]) => {
      const [first, ...later] = linesOf(isNarrow(left) ? right : [...left, ...right], room).map(texOf);
      return [`${isNarrow(left) ? texOf(left) : ''} &${first}`, ...later.map(continued)];
    });
    const equations = `\\begin{align*}\n${lines.map((line) => `  ${line}`).join(' \\\\\n')}\n\\end{align*}`;
    const needs = this.sheet ? '% Needs amsmath and tikz.' : '% Needs amsmath.';
    if (!this.sheet && lines.length <= FEW_LINES) return `${needs}\n${equations}\n`;
    return [
      needs,
      '\\begingroup\\allowdisplaybreaks',
      ...(this.sheet ? [this.sheet.definitions()] : []),
      ...Array.from(this.pictures.values(), ({ command, code }) => `\\def${command}{${code}}`),
      equations,
      '\\endgroup\n',
    ].join('\n');
  }
}
