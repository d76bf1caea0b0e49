import { times, type Box, type Size } from '@drawing/geometry';
import { centredIn, inColumn, inRow, moved, paragraph, scaled, words } from '@drawing/pictures/arrange';
import { figureInWords, type Viewing } from '@drawing/pictures/figurePicture';
import { polyline, roundedBox, type Mark, type Picture } from '@drawing/pictures/picture';
import { SLIDE } from '@drawing/pictures/slides';
import { panelMarks, stageMarks } from '@drawing/story/stageMarks';
import type { OverlapCount, Pile } from '@worker/compose/overlapCount';
import { briefCount } from '@workspace/text/words';
import { rejectionOf, type RuleNames } from '../composition/rejection';
import { cardsOf, type Card, type Cards } from './cards';
import { leftOutOf, reasonFor, type CountStep, type CountStepName } from './countSteps';
import { arrange, REASON_HEIGHT } from './Piles';

const TEXT_SIZE = 12;

/** Whether the count has come to one of some steps. */
type HasReached = (...names: CountStepName[]) => boolean;

/** Paper cannot scroll, so the room grows until it holds every arrangement. */
function roomFor(
  count: OverlapCount,
  cards: Cards,
  size: Size = SLIDE,
): ReturnType<typeof arrange> & { size: Size } {
  const layout = arrange(count, cards, size, TEXT_SIZE);
  return Object.values(layout).every(({ bottom }) => bottom <= size.height + 1)
    ? { ...layout, size }
    : roomFor(count, cards, { width: 1.1 * size.width, height: 1.1 * size.height });
}

const fittedIn = (box: Box, picture: Picture, largest = Infinity) =>
  centredIn(box, scaled(picture, Math.min(largest, box.width / picture.width, box.height / picture.height)));

/** What a card shows: its overlap, then its composite, and then that in the shape of its term. */
function faceOf({ pictures, overlap, term }: Card, frames: Cards['frames'], hasReached: HasReached): Picture {
  if (!pictures) return figureInWords(overlap.scene.glued);
  const framed = (frame: Box, marks: readonly Mark[]) => ({
    ...frame,
    marks: moved(marks, times(frame, -1)),
  });
  const change = (hasReached('match') && pictures.matching) || (hasReached('compose') && pictures.composing);
  if (term !== undefined && change) {
    const layers = change(1).filter(({ role }) => role === 'resting' || role === 'arriving');
    return framed(frames.composite, layers.flatMap(stageMarks));
  }
  // The card is plate enough.
  const { panels, signs } = term === undefined && hasReached('strike') ? pictures.struck : pictures.overlap;
  return framed(frames.overlap, [...panels.flatMap(panelMarks), ...signs]);
}

function cardMarks(box: Box, face: Picture, isStruck: boolean, remark: string | undefined): Mark[] {
  const foot = remark ? REASON_HEIGHT * TEXT_SIZE : 0;
  const above = { ...box, height: box.height - foot };
  const stroke = polyline([
    { x: box.x + 4, y: box.y + above.height - 4 },
    { x: box.x + box.width - 4, y: box.y + 4 },
  ]);
  const below = { x: box.x + 3, y: box.y + above.height, width: box.width - 6, height: foot - 2 };
  const colour = isStruck ? 'delete' : 'muted';
  return [
    { path: roundedBox(box, 8), fill: 'surface', stroke: isStruck ? 'delete' : 'line-strong', width: 1 },
    ...fittedIn(above, face),
    ...(isStruck ? [{ path: stroke, stroke: 'delete', width: 1.4, opacity: 0.7 } as const] : []),
    ...(remark ? fittedIn(below, paragraph(remark, 0.9 * TEXT_SIZE, 1.2 * below.width, { colour }), 1) : []),
  ];
}

/** For a card that stands for a class of overlaps. */
function badgeMarks({ x, y, width }: Box, size: bigint): Mark[] {
  const text = words(`×${briefCount(size)}`, TEXT_SIZE, { colour: 'surface' });
  const box = { x: x + width - text.width - 7, y: y - 4, width: text.width + 10, height: text.height };
  return [{ path: roundedBox(box, TEXT_SIZE), fill: 'composite' }, ...centredIn(box, text)];
}

function footMarks(box: Box, pile: Pile, number: number, names: RuleNames): Mark[] {
  const unseen = pile.leftOut > 0n ? `, with ${briefCount(pile.leftOut)} not pictured` : '';
  const height = inRow(
    [
      words(briefCount(pile.term.matches), 2 * TEXT_SIZE, { face: 'math', colour: 'composite' }),
      words(`× term ${number}${unseen}`, TEXT_SIZE, { colour: 'muted' }),
    ],
    2,
  );
  const reason = reasonFor(pile, names);
  const foot = inColumn([height, ...(reason ? [paragraph(reason, TEXT_SIZE, box.width)] : [])], 0, 'middle');
  return fittedIn(box, { ...foot, height: Math.max(foot.height, box.height) }, 1);
}

/** The cards as they lie at the end of each step. */
export function countPictures(
  count: OverlapCount,
  names: RuleNames,
  steps: readonly CountStep[],
  viewing: Viewing,
): Picture[] {
  const cards = cardsOf(count, viewing);
  const { size, laidOut, aside, composed, piled } = roomFor(count, cards);
  const admitted = cards.all.filter(({ term }) => term !== undefined);
  const leftOut = leftOutOf(count);

  return steps.map((_, step) => {
    const hasReached: HasReached = (...wanted) =>
      steps.slice(0, step + 1).some(({ name }) => wanted.includes(name));
    const isSorted = hasReached('compose');
    const boxOf = (card: Card) => {
      if (!isSorted) return laidOut.boxes[cards.all.indexOf(card)];
      if (card.term === undefined) return aside.boxes[card.rank];
      return hasReached('pile', 'count') ? piled.boxes[card.rank] : composed.boxes[admitted.indexOf(card)];
    };
    // A card covers those below it in its pile.
    const marks = cards.all
      .toSorted((a, b) => a.rank - b.rank)
      .flatMap((card) => {
        const { overlap, term } = card;
        const box = boxOf(card);
        const isStruck = term === undefined && hasReached('strike');
        const reason = isStruck ? rejectionOf(overlap.scene, names, viewing.directed)?.brief : undefined;
        const remark = isSorted ? undefined : (reason ?? overlap.originsText);
        const hasBadge = overlap.size > 1n && (term !== undefined || !isSorted);
        return [
          ...cardMarks(box, faceOf(card, cards.frames, hasReached), isStruck, remark),
          ...(hasBadge ? badgeMarks(box, overlap.size) : []),
        ];
      });
    const feet = hasReached('count')
      ? count.piles.flatMap((pile, n) => footMarks(piled.feet[n], pile, n + 1, names))
      : [];
    const table = { ...size, marks: [...marks, ...feet] };
    return leftOut ? inColumn([table, words(leftOut, TEXT_SIZE, { colour: 'muted' })], 4, 'middle') : table;
  });
}
