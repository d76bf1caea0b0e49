import { SQUARE_SIZE } from '../../pictures/monochrome';
import { OUTLINES } from '../../pictures/looks';
import { softened, type Look, type Paint, type TextMark } from '../../pictures/picture';
import type { Parts } from './elements';
import { number, points } from './measures';
import { asBox } from './paths';
import type { Option, StyleSheet } from './styleSheet';
import { fontOption, TYPE_SIZE } from './text';

/** Of a vertex before its graph scales it, in points. A name then has the size of the type. */
const RADIUS = TYPE_SIZE / 1.25;

const LOOK_NAMES: Record<Look, string> = {
  keep: 'kept',
  delete: 'deleted',
  create: 'created',
  forbid: 'forbidden',
  every: 'for every',
  some: 'required',
  silent: 'silently deleted',
};

const HALO_NAMES: Partial<Record<string, string>> = { halo: 'matched', 'lit-line': 'changed' };

/** TikZ reads a width twice, so a multiple of the current one must be worked out first. */
const widened = (weight: number) => `line width/.expanded=${weight}*\\the\\pgflinewidth`;

/** The styles of the elements of one graph: one for the type, one for the fate, and one for each highlight. */
export class ElementStyles {
  constructor(
    private readonly sheet: StyleSheet,
    /** Of a vertex on paper, in points. */
    private readonly radius: number,
  ) {}

  graph(lineWidth: number): string {
    return this.sheet.style('graph', [
      `nodes={scale=${number(this.radius / RADIUS)}}`,
      `line width=${points(lineWidth * this.radius)}`,
    ]);
  }

  /** A caption hides its edge with the colour of what lies behind. */
  onPlate(): string {
    return this.sheet.style('on plate', [`backing/.style={fill=${this.sheet.colour('hover')}}`]);
  }

  vertex({ element: { type, colour }, disc, tint, halo }: Parts): Option[] {
    const { sheet } = this;
    const plain = sheet.style('vertex', [
      `circle, minimum size=${points(2 * RADIUS)}, inner sep=0pt, outer sep=auto`,
      `draw=${sheet.colour('ink')}, fill=${sheet.colour('surface')}, text=${sheet.colour('ink')}`,
      `${fontOption(undefined)}, text height=1.25ex, text depth=0pt`,
    ]);
    const look = disc?.element?.look ?? 'keep';
    const square = disc && 'path' in disc ? asBox(disc.path) : undefined;
    const typed =
      colour &&
      sheet.style(`vertex ${type}`, [
        plain,
        `draw=${sheet.colour(colour)}, fill=${sheet.colour(softened(colour))}`,
        square && `rectangle, minimum size=${points(2 * SQUARE_SIZE * RADIUS)}`,
        square && square.rounding > 0 && `rounded corners=${number(square.rounding, 0)}pt`,
      ]);
    return [
      typed ?? plain,
      look === 'create' ? this.createdVertex(tint !== undefined) : this.look(look),
      ...this.emphasis(disc, halo),
    ];
  }

  edge({ element: { type, colour }, line, arrowhead, halo }: Parts): Option[] {
    const { sheet } = this;
    const plain = sheet.style('edge', [`draw=${sheet.colour('ink')}`, arrowhead && '-latex']);
    const typed = colour && sheet.style(`edge ${type}`, [plain, `draw=${sheet.colour(colour)}`]);
    return [typed ?? plain, this.look(line?.element?.look ?? 'keep'), ...this.emphasis(line, halo)];
  }

  caption({ element: { type, colour }, frame, disc, line, halo }: Parts, text: TextMark): Option[] {
    const { sheet } = this;
    const plain = sheet.style('caption', [
      `${fontOption(undefined)}, scale=${number(text.size / (1.25 * this.radius))}`,
      `text=${sheet.colour('ink')}, text height=1.5ex, text depth=0.3ex, inner sep=1pt, rounded corners=2pt`,
      sheet.style('backing', [`fill=${sheet.colour('surface')}`]),
    ]);
    if (!frame) {
      const name = `caption ${colour ? type : LOOK_NAMES[text.element?.look ?? 'keep']}`;
      return [
        text.colour === 'ink' ? plain : sheet.style(name, [plain, `text=${sheet.colour(text.colour)}`]),
      ];
    }
    const framed = sheet.style('framed', [
      plain,
      `draw=${sheet.colour('ink')}, fill=${sheet.colour('surface')}, solid, ${widened(0.6)}, inner xsep=3pt, minimum height=13pt`,
    ]);
    const typed =
      colour &&
      sheet.style(`framed ${type}`, [
        framed,
        `draw=${sheet.colour(colour)}, fill=${sheet.colour(softened(colour))}`,
      ]);
    // A loop that is a label has nothing else to carry its halo.
    const own = (disc ?? line) ? undefined : halo;
    return [typed ?? framed, this.look(frame.element?.look ?? 'keep'), ...this.emphasis(frame, own, 0.6)];
  }

  private look(look: Look): Option {
    if (look === 'keep') return undefined;
    const { colour, weight, dash } = OUTLINES[look];
    return this.sheet.style(LOOK_NAMES[look], [
      `draw=${this.sheet.colour(colour)}`,
      weight !== 1 && widened(weight),
      dash &&
        `dash pattern=${dash.map((length, n) => `${n % 2 === 0 ? 'on' : 'off'} ${length}\\pgflinewidth`).join(' ')}`,
      look === 'silent' && 'line cap=round',
    ]);
  }

  /** It is filled, unless its type has the fill. */
  private createdVertex(isTyped: boolean): string {
    const { sheet } = this;
    const colour = sheet.colour('create');
    return isTyped
      ? sheet.style('created ring', [`draw=${colour}`, widened(2.4)])
      : sheet.style('created disc', [`draw=${colour}, fill=${colour}, text=${sheet.colour('surface')}`]);
  }

  private emphasis(own: Paint | undefined, halo: Paint | undefined, radii = 1.1): Option[] {
    const colour = halo?.stroke ?? halo?.fill;
    return [
      own?.opacity !== undefined && this.sheet.style('faint', [`opacity=${number(own.opacity)}`]),
      colour &&
        this.sheet.style(HALO_NAMES[colour] ?? `${colour} halo`, [
          `preaction={draw=${this.sheet.colour(colour)}, -, solid, line cap=butt, line width=${points(radii * this.radius)}, opacity=${number(halo?.opacity ?? 1)}}`,
        ]),
    ];
  }
}
