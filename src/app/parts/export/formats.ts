import { itemsPicture, type Viewing } from '../../../drawing/pictures/figurePicture';
import type { Picture } from '../../../drawing/pictures/picture';
import { styleOf } from '../../../drawing/pictures/style';
import { sumPicture } from '../../../drawing/pictures/sumPicture';
import { toSvg } from '../../../drawing/writers/svg';
import { toTikz } from '../../../drawing/writers/tikz';
import { writeItemAs, type TextFormat } from '../../../drawing/writers/writers';
import { range } from '../../../engine/arrays';
import type { Paged } from '../../../worker/client/lease';
import type { Term } from '../../../worker/listings/tally';
import { plainName } from '../../../workspace/text/names';
import { capitalised } from '../../../workspace/text/words';
import type { Item, ItemKind } from '../../../workspace/workspace';
import type { Format, Formats } from '../../state/exportable';
import { isMirrored } from '../../state/user/settings';
import { currentWorkspace } from '../../state/workspace';
import { notify } from '../../ui/notices';
import { toPng } from './png';

export const EXTENSIONS: Record<Format, string> = {
  SVG: 'svg',
  PNG: 'png',
  TikZ: 'tex',
  DOT: 'dot',
  GraphML: 'graphml',
  JSON: 'json',
  CSV: 'csv',
};

export function pictureFormats(pictureFor: (viewing: Viewing) => Picture | Promise<Picture>): Formats {
  const picture = () => pictureFor({ ...styleOf(currentWorkspace()), mirrored: isMirrored() });
  return {
    SVG: async () => toSvg(await picture()),
    PNG: async () => toPng(await picture()),
    TikZ: async () => toTikz(await picture()),
  };
}

export function itemFormats(item: Omit<Item, 'key'>): Formats {
  const text = (format: TextFormat) => () => {
    const { pieces, warnings } = writeItemAs(format, currentWorkspace(), { ...item, key: 0 }, false);
    if (warnings.length > 0)
      notify({
        kind: 'warning',
        text: `${plainName(item.name)} is exported, but the file does not hold everything.`,
        details: warnings.map(capitalised),
      });
    return [...pieces].join('');
  };
  return {
    ...pictureFormats((viewing) => itemsPicture([item], viewing)),
    ...(item.kind === 'graph' && { DOT: text('dot'), GraphML: text('graphml') }),
    JSON: text('json'),
  };
}

const MOST_PAGES_DRAWN = 10;

/** A picture holds the first terms of a sum. */
export function sumPictureFormats(formula: string, kind: ItemKind, sum: Paged<unknown, Term>): Formats {
  const pages = range(Math.min(MOST_PAGES_DRAWN, Math.ceil(sum.count / sum.pageSize))).slice(1);
  return pictureFormats(async (viewing) => {
    const terms = [sum.firstPage, ...(await Promise.all(pages.map(sum.fetchPage)))].flat();
    return sumPicture(formula, kind, terms, sum.count, viewing);
  });
}
