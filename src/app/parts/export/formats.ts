import type { Viewing } from '@drawing/pictures/figurePicture';
import type { Picture } from '@drawing/pictures/picture';
import { styleOf } from '@drawing/pictures/style';
import type { DrawnTerm } from '@drawing/pictures/sumPicture';
import { toSvg } from '@drawing/writers/svg';
import { range } from '@engine/arrays';
import type { Paged } from '@worker/client/lease';
import type { Term } from '@worker/listings/tally';
import type { Piece } from '@workspace/text/formula';
import { plainName } from '@workspace/text/names';
import { capitalised } from '@workspace/text/words';
import type { Item, ItemKind } from '@workspace/workspace';
import { usePictureOptions, type Formats } from '@state/exportable';
import { isMirrored, useSettings } from '@state/user/settings';
import { currentWorkspace } from '@state/workspace';
import { notify } from '@ui/notices';
import { fetched } from './fetched';
import { toPng } from './png';

export const currentViewing = (): Viewing => ({
  ...styleOf(currentWorkspace()),
  mirrored: isMirrored(),
  patternsApart: useSettings.getState().patternsApart,
});

/** What the choice of monochrome makes of a finished picture. */
export const inked = async (): Promise<(picture: Picture) => Picture> =>
  useSettings.getState().isMonochrome
    ? (await fetched(import('@drawing/pictures/monochrome'))).monochrome
    : (picture) => picture;

export function pictureFormats(pictureFor: (viewing: Viewing) => Picture | Promise<Picture>): Formats {
  const picture = async () => (await inked())(await pictureFor(currentViewing()));
  return {
    SVG: async () => toSvg(await picture()),
    PNG: async () => toPng(await picture()),
    TikZ: async () => (await fetched(import('@drawing/writers/tikz/tikz'))).toTikz(await picture()),
  };
}

/** A rule or a graph. With a `coefficient`, as a term has it, it is that term. */
export function itemFormats(item: Omit<Item, 'key'>, coefficient?: string): Formats {
  const text = (format: 'json' | 'dot' | 'graphml') => async () => {
    const { writeTermAs } = await fetched(import('@drawing/writers/writers'));
    const { pieces, warnings } = writeTermAs(
      format,
      currentWorkspace(),
      { ...item, key: 0 },
      coefficient ?? '1',
    );
    if (warnings.length > 0)
      notify({
        kind: 'warning',
        text: `${plainName(item.name)} is exported, but the file does not hold everything.`,
        details: warnings.map(capitalised),
      });
    return [...pieces].join('');
  };
  return {
    ...pictureFormats(async (viewing) => {
      const { itemsPicture } = await fetched(import('@drawing/pictures/itemsPicture'));
      return itemsPicture([{ ...item, coefficient }], {
        ...viewing,
        asSpan: usePictureOptions.getState().asSpan,
      });
    }),
    ...(item.kind === 'graph' ? { DOT: text('dot'), GraphML: text('graphml') } : { option: 'asSpan' }),
    JSON: text('json'),
  };
}

/** In pixels: Beamer's lines of 14 cm and 10.8 cm, and one of two columns. */
const SUM_WIDTHS = { wide: undefined, '16:9': 530, '4:3': 409, half: 254 };

/** The pictures of a sum that has `count` terms, at the chosen width. */
export function termsPictureFormats(
  formula: readonly Piece[],
  kind: ItemKind,
  count: number,
  firstTerms: () => readonly DrawnTerm[] | Promise<readonly DrawnTerm[]>,
): Formats {
  const formats = pictureFormats(async (viewing) => {
    const { sumPicture } = await fetched(import('@drawing/pictures/sumPicture'));
    const width = SUM_WIDTHS[usePictureOptions.getState().sumWidth];
    return sumPicture(formula, kind, await firstTerms(), count, viewing, width);
  });
  return { ...formats, option: 'sumWidth' };
}

const MOST_PAGES_DRAWN = 10;

/** The terms of a sum that a picture holds. */
export async function firstTermsOf<T extends Term>(sum: Paged<unknown, T>): Promise<T[]> {
  const pages = range(Math.min(MOST_PAGES_DRAWN, Math.ceil(sum.count / sum.pageSize))).slice(1);
  return [sum.firstPage, ...(await Promise.all(pages.map((page) => sum.fetchPage(page))))].flat();
}

export function sumPictureFormats<T extends Term>(
  formula: readonly Piece[],
  kind: ItemKind,
  sum: Paged<unknown, T>,
  captionOf = (term: T) => term.words,
): Formats {
  return termsPictureFormats(formula, kind, sum.count, async () =>
    (await firstTermsOf(sum)).map((term) => ({ ...term, words: captionOf(term) })),
  );
}
