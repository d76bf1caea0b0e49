import { liesOnInput } from '@workspace/figure/display';
import { withoutPatterns } from '@workspace/figure/figure';
import { onlyForbids, withOnly } from '@workspace/figure/patterns';
import { capitalised } from '@workspace/text/words';
import { inColumn, inLines, words } from '../pictures/arrange';
import { patternPicture, type Viewing } from '../pictures/figurePicture';
import { namedPicture, type Picture } from '../pictures/picture';
import { TERM } from '../pictures/sumPicture';
import { boxName, symbolOf, type DiagramObject, type DiagramSpec } from './spec';

// Several patterns would tangle in an object's box, so on paper they stand below the diagram, each on its own.

const wouldTangle = ({ figure }: DiagramObject) => figure !== undefined && !liesOnInput(figure);

export const withoutTangles = (spec: DiagramSpec): DiagramSpec => ({
  ...spec,
  objects: spec.objects.map((object) =>
    object.figure && wouldTangle(object) ? { ...object, figure: withoutPatterns(object.figure) } : object,
  ),
});

/** The patterns of each object that cannot hold them, by this step, under its name. */
export const patternRows = ({ objects }: DiagramSpec, step: number, viewing: Viewing, width: number) =>
  objects.flatMap((object): Picture[] => {
    const { name, meaning, figure, highlights } = object;
    if (!figure || !wouldTangle(object) || object.step > step) return [];
    const symbol = symbolOf(name, viewing.mirrored);
    const pictures = figure.condition.forbid.map((pattern, n) => {
      const picture = patternPicture(withOnly(figure, pattern), viewing, TERM, highlights);
      return namedPicture(`${boxName(name, viewing.mirrored)} N${n + 1}`, picture);
    });
    const title = words(
      `${symbol ?? capitalised(meaning)} ${onlyForbids(figure) ? 'forbids' : 'has the conditions'}`,
      14,
      { colour: 'muted' },
    );
    return [inColumn([title, inLines(pictures, width, 8, 'start')], 6)];
  });
