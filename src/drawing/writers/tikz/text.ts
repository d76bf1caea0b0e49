import type { Span, TextMark } from '../../pictures/picture';
import { escapeTex } from '../escapeTex';
import { italicTex, uprightTex } from '../mathTex';
import { coordinate, number, points } from './measures';
import { optionList, type StyleSheet } from './styleSheet';

/** All text is set in this size and scaled, since the default fonts come in few sizes. */
export const TYPE_SIZE = 10;

const FACES = {
  name: '\\rmfamily\\itshape',
  math: '\\rmfamily',
  plain: '\\sffamily',
  italic: '\\sffamily\\slshape',
};
const ANCHORS = { start: 'base west', end: 'base east' };
/** In sizes of the text. A longer formula is fitted to its place, since errors in its estimated length add up. */
const LONGEST_LOOSE = 10;

export const fontOption = (face: TextMark['face']): string =>
  `font=\\fontsize{${TYPE_SIZE}}{12}${FACES[face ?? 'plain']}`;

/** A span that is smaller than the one before it begins a script. */
function spansTex(spans: readonly Span[]): string {
  const open: Pick<Span, 'scale' | 'rise'>[] = [{ scale: 1, rise: 0 }];
  const inner = () => open[open.length - 1];
  let tex = '';
  for (const { text, isItalic, scale, rise } of spans) {
    while (inner().scale < scale || (inner().scale === scale && inner().rise !== rise)) {
      open.pop();
      tex += '}';
    }
    if (scale < inner().scale) {
      tex += rise > inner().rise ? '^{' : '_{';
      open.push({ scale, rise });
    }
    tex += (isItalic ? italicTex : uprightTex)(text);
  }
  return `$${tex.replace(/ +/g, ' ')}${'}'.repeat(open.length - 1)}$`;
}

function contentOf({ text, formula }: TextMark): string {
  if (!formula) return escapeTex(text);
  const tex = spansTex(formula.spans);
  return formula.length > LONGEST_LOOSE
    ? `\\resizebox{${points(TYPE_SIZE * formula.length)}}{\\height}{${tex}}`
    : tex;
}

function styleName({ face, colour }: TextMark): string {
  if (face === 'math') return colour === 'composite' ? 'coefficient' : 'formula';
  if (face === 'name') return 'symbol';
  if (face === 'italic') return 'italic words';
  return colour === 'muted' ? 'note' : colour === 'ink' ? 'words' : `${colour} words`;
}

/** Text that belongs to no graph. */
export function textNode(mark: TextMark, sheet: StyleSheet): string {
  const { at, size, colour, anchor, face, isBacked } = mark;
  const style = sheet.style(styleName(mark), [
    'anchor=base',
    fontOption(face),
    `scale=${number(size / TYPE_SIZE)}`,
    `text=${sheet.colour(colour)}`,
    isBacked && `fill=${sheet.colour('surface')}`,
  ]);
  const options = optionList([style, anchor && `anchor=${ANCHORS[anchor]}`]);
  return `\\node[${options}] at ${coordinate({ x: at.x, y: at.y + size * 0.35 })} {${contentOf(mark)}};`;
}
