import { plainText, type StepCaption } from '@workspace/text/sentence';
import type { Size } from '../geometry';
import { inColumn, padded, paragraph, sizeOfAll, words } from './arrange';
import type { Picture } from './picture';

/** A step of an animation, at rest. The pictures of one animation share their top left corner. */
export interface Slide extends StepCaption {
  readonly picture: Picture;
}

/** The room for an animation that fills whatever it is given. It has the shape that a wide slide leaves above a caption. */
export const SLIDE: Size = { width: 760, height: 340 };

export const numberedTitle = ({ title }: StepCaption, index: number): string => `${index + 1}. ${title}`;

const NARROWEST = 560;

/** Each picture between its title and its caption. All have one size, so that nothing jumps from one to the next. */
export function captioned(slides: readonly Slide[]): Picture[] {
  const size = sizeOfAll(slides.map(({ picture }) => picture));
  const width = Math.max(NARROWEST, size.width);
  const textSize = Math.max(15, width / 50);
  const captions = slides.map(({ sentence }) => paragraph(plainText(sentence), textSize, width));
  const columns = slides.map((slide, n) => [
    words(numberedTitle(slide, n), 1.2 * textSize, { colour: 'accent' }),
    { ...slide.picture, ...size },
    { ...captions[n], height: sizeOfAll(captions).height },
  ]);
  const strut = { width: Math.max(width, sizeOfAll(columns.flat()).width), height: 0, marks: [] };
  return columns.map((column) => padded(inColumn([strut, ...column], textSize / 2, 'middle')));
}
