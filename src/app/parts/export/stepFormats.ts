import type { Viewing } from '@drawing/pictures/figurePicture';
import type { Picture } from '@drawing/pictures/picture';
import type { Slide } from '@drawing/pictures/slides';
import { plainText, type StepCaption } from '@workspace/text/sentence';
import { useExportable } from '@state/exportable';
import { fetched } from './fetched';
import { currentViewing, inked } from './formats';

/** Offers all steps of an animation at once. `picturesFor` gives a picture for each caption, all in one frame. */
export function useExportableSteps(
  title: string,
  captions: readonly StepCaption[],
  picturesFor: (viewing: Viewing) => Promise<readonly Picture[]>,
  isOffered = true,
): void {
  const slides = async (): Promise<Slide[]> => {
    const viewing = currentViewing();
    return (await picturesFor(viewing)).map((picture, n) => ({
      title: captions[n].title,
      sentence: [plainText(captions[n].sentence, viewing.mirrored)],
      picture,
    }));
  };
  const zip = (format: 'svg' | 'png') => async () =>
    (await fetched(import('./slidesZip'))).slidesZip(await slides(), format, await inked());
  const formats = {
    'Zip of SVGs': zip('svg'),
    'Zip of PNGs': zip('png'),
    'Beamer frame': async () => {
      const [{ toBeamer }, ink] = await Promise.all([fetched(import('@drawing/writers/beamer')), inked()]);
      return toBeamer((await slides()).map((slide) => ({ ...slide, picture: ink(slide.picture) })));
    },
  };
  useExportable(`${title}, all steps`, isOffered ? formats : undefined);
}

/** The name for a file of one step. */
export const stepFileName = (title: string, captions: readonly StepCaption[], step: number): string =>
  `${title} ${step + 1} ${captions[step].title}`;
