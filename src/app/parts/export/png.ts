import type { Picture } from '@drawing/pictures/picture';
import { toSvg } from '@drawing/writers/svg';
import { formatCount } from '@engine/limits';
import { Refusal } from '@engine/refusal';

const SCALE = 3;
/** Browsers refuse a canvas with a much longer side, and iOS one with a larger area. */
const LONGEST_SIDE = 8000;
const LARGEST_AREA = 4096 * 4096;

export function pngSize(width: number, height: number): [width: number, height: number] {
  const scale = Math.min(
    SCALE,
    LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(LARGEST_AREA / (width * height)),
  );
  const pixels = (length: number) => Math.max(1, Math.floor(length * scale));
  return [pixels(width), pixels(height)];
}

export async function toPng(picture: Picture): Promise<Blob> {
  const [width, height] = pngSize(Math.ceil(picture.width), Math.ceil(picture.height));
  const png = await rasterise(toSvg(picture), width, height).catch(() => undefined);
  if (png?.size) return png;
  throw new Refusal(
    `This browser could not draw a picture of ${formatCount(width)} × ${formatCount(height)} pixels. Export it as SVG.`,
  );
}

async function rasterise(svg: string, width: number, height: number): Promise<Blob | undefined> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  context?.drawImage(image, 0, 0, width, height);
  // A browser that is short of memory may draw nothing, without an error. A picture's paper is opaque.
  const opacity = context?.getImageData(width / 2, height / 2, 1, 1).data[3];
  return opacity ? canvas.convertToBlob() : undefined;
}
