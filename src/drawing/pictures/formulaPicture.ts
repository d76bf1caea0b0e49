import type { Piece } from '@workspace/text/formula';
import { observedIn, typeset } from '@workspace/text/names';
import { inColumn, inRow } from './arrange';
import { polyline, type Colour, type Picture, type Span } from './picture';

type Stacked = Extract<Piece, { over: string }>;
/** What a line never breaks. */
type Atom = Span | Stacked;

const SCRIPT = 0.72;
const [RAISED, LOWERED] = [0.42, -0.2];
const FRACTION = 0.8;
/** A longer number may break over lines, and a longer fraction is not stacked. */
const LONGEST_ATOM = 24;
const CHUNKS = new RegExp(`.{1,${LONGEST_ATOM}}`, 'gsu');

function atomsOf(pieces: readonly Piece[], scale = 1, rise = 0): Atom[] {
  const again = (...others: Piece[]) => atomsOf(others, scale, rise);
  const script = (shift: number, others: readonly Piece[]) =>
    atomsOf(others, scale * SCRIPT, rise + shift * scale);
  const spans = (text: string, isItalic: boolean) =>
    (text.match(CHUNKS) ?? []).map((chunk) => ({ text: chunk, isItalic, scale, rise }));
  return pieces.flatMap((piece): Atom[] => {
    if (typeof piece === 'string') return spans(piece, false);
    if ('exponent' in piece) return script(RAISED, piece.exponent);
    if ('over' in piece) {
      const isStacked = rise === 0 && Math.max(piece.over.length, piece.under.length) <= LONGEST_ATOM;
      return isStacked ? [piece] : again(`(${piece.over}/${piece.under})`);
    }
    const observed = observedIn(piece.name);
    if (observed) return again('obs(', { name: observed }, ')');
    const { base, subscript } = typeset(piece.name);
    return [...spans(base, true), ...script(LOWERED, [subscript])];
  });
}

/** No font is at hand to measure with. These widths, in sizes of the text, suit both Times and TeX's own type. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[\s|.,·ijl]/u, 0.3],
  [/[()[\]⟨⟩ftr]/u, 0.39],
  [/[+−=⊙mw\p{Lu}]/u, 0.76],
  [/[\u2e80-\uffff]/u, 1],
];

const lengthOf = (text: string) =>
  Array.from(text).reduce(
    (sum, character) => sum + (WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 0.52),
    0,
  );

const widthOf = (atom: Atom) =>
  'text' in atom
    ? lengthOf(atom.text) * atom.scale
    : FRACTION * Math.max(lengthOf(atom.over), lengthOf(atom.under)) + 0.3;

const widthOfAll = (atoms: readonly Atom[]) => atoms.reduce((sum, atom) => sum + widthOf(atom), 0);

const isJoint = (atom: Atom) => 'text' in atom && atom.rise === 0 && /^ [+−⊙] $/.test(atom.text);

/** Lines break before a sign between two terms, and elsewhere only if they must. */
function linesOf(atoms: readonly Atom[], width: number): Atom[][] {
  const lines: Atom[][] = [[]];
  for (const atom of atoms) {
    const line = lines[lines.length - 1];
    line.push(atom);
    if (line.length === 1 || widthOfAll(line) <= width) continue;
    const joint = line.findLastIndex(isJoint);
    lines.push(line.splice(joint > 0 ? joint : -1));
  }
  return lines;
}

function stackedPicture(fraction: Stacked, size: number, colour: Colour): Picture {
  const width = widthOf(fraction) * size;
  const [over, under] = [fraction.over, fraction.under].map((text) =>
    formulaPicture([text], FRACTION * size, Infinity, colour),
  );
  const bar = polyline([
    { x: 0.1 * size, y: 0 },
    { x: width - 0.1 * size, y: 0 },
  ]);
  return inColumn(
    [over, { width, height: 0, marks: [{ path: bar, stroke: colour }] }, under],
    -0.08 * size,
    'middle',
  );
}

function spansPicture(spans: readonly Span[], size: number, colour: Colour): Picture {
  const length = widthOfAll(spans);
  const width = length * size;
  const height = size * spans.reduce((most, { rise }) => Math.max(most, 1.3 + rise), 0);
  const text = spans.map((span) => span.text).join('');
  return {
    width,
    height,
    marks: [
      { text, formula: { spans, length }, size, colour, face: 'math', at: { x: width / 2, y: height / 2 } },
    ],
  };
}

/** A formula in lines of at most a width. What stands between two fractions is one text, which its font spaces. */
export function formulaPicture(
  pieces: readonly Piece[],
  size: number,
  width: number,
  colour: Colour = 'ink',
): Picture {
  const lines = linesOf(atomsOf(pieces), width / size).map((line) => {
    const parts: (Span[] | Stacked)[] = [];
    for (const atom of line) {
      const last = parts.at(-1);
      if (!('text' in atom)) parts.push(atom);
      else if (Array.isArray(last)) last.push(atom);
      else parts.push([atom]);
    }
    return inRow(
      parts.map((part) =>
        Array.isArray(part) ? spansPicture(part, size, colour) : stackedPicture(part, size, colour),
      ),
      0,
    );
  });
  return inColumn(lines, 0.15 * size);
}
