import { BlobReader, BlobWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';
import type { Picture } from '@drawing/pictures/picture';
import { captioned, type Slide } from '@drawing/pictures/slides';
import { toSvg } from '@drawing/writers/svg';
import { fileStem } from '@ui/download';
import { toPng } from './png';

/** A numbered picture of each slide, with its caption. */
export async function slidesZip(
  slides: readonly Slide[],
  format: 'svg' | 'png',
  inked: (picture: Picture) => Picture,
): Promise<Blob> {
  // Stored as they are: PNGs are packed already, and SVGs are small.
  const zip = new ZipWriter(new BlobWriter('application/zip'), { useWebWorkers: false, level: 0 });
  // One after another, since each PNG needs a large canvas.
  for (const [n, picture] of captioned(slides).map(inked).entries()) {
    const file = format === 'png' ? await toPng(picture) : new Blob([toSvg(picture)]);
    const number = String(n + 1).padStart(2, '0');
    await zip.add(`${number}-${fileStem(slides[n].title)}.${format}`, new BlobReader(file));
  }
  return zip.close();
}
