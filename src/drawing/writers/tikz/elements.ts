import { memoised } from '@engine/memo';
import type { ElementKey, Point } from '@workspace/figure/figure';
import { boxAround, centreOf } from '../../geometry';
import { pointsOf } from '../../pictures/arrange';
import type { CircleMark, Depicted, Mark, PathMark, TextMark } from '../../pictures/picture';

/** The marks of one vertex or edge, by their roles. */
export interface Parts {
  readonly element: Depicted;
  disc?: CircleMark | PathMark;
  tint?: CircleMark | PathMark;
  halo?: CircleMark | PathMark;
  line?: PathMark;
  arrowhead?: PathMark;
  frame?: PathMark;
  name?: TextMark;
  caption?: TextMark;
}

export function partsByElement(marks: readonly Mark[]): Map<ElementKey, Parts> {
  const elements = new Map<ElementKey, Parts>();
  for (const mark of marks) {
    const { element, role } = mark;
    if (element && role)
      Object.assign(
        memoised(elements, element.key, () => ({ element })),
        { [role]: mark },
      );
  }
  return elements;
}

export const centreOfDisc = (disc: CircleMark | PathMark): Point =>
  'centre' in disc ? disc.centre : centreOf(boxAround(pointsOf(disc.path)));
