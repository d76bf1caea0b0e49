import type { Box } from '@drawing/geometry';
import { isPicturable } from '@drawing/pictures/drawing';
import type { Viewing } from '@drawing/pictures/figurePicture';
import { movementBetween, type Layer } from '@drawing/story/movement';
import { drawPicture, placedIn, type DrawnPicture, type Stage } from '@drawing/story/panels';
import { sidePanel } from '@drawing/story/story';
import type { OverlapCount, PiledOverlap } from '@worker/compose/overlapCount';
import type { DisplayFigure } from '@workspace/figure/display';
import { elementCount, keyOf } from '@workspace/figure/figure';
import { highlighted, type Highlights } from '@workspace/figure/highlights';
import { overlapFigure } from '../overlapFigure';
import { COMPOSITE, movesAlong } from '../story/termSteps';

/** One overlap of a count, or one class. */
export interface Card {
  readonly overlap: PiledOverlap;
  /** Counted from 1. A rejected overlap has none. */
  readonly term?: number;
  /** Its place among those that are set aside, or among those on the piles. */
  readonly rank: number;
  /** Nothing where the graphs are too large to draw. */
  readonly pictures?: CardPictures;
}

export interface CardPictures {
  /** The frames of each of its two changes. */
  readonly composing?: (progress: number) => Layer[];
  readonly matching?: (progress: number) => Layer[];
  readonly overlap: Stage;
  /** The same, with what is at fault. */
  readonly struck: Stage;
}

/** All cards show an overlap in one frame, and a composite in another, so that they are drawn to one scale. */
export interface Cards {
  /** Those that share least come first. */
  readonly all: readonly Card[];
  readonly frames: Readonly<Record<'overlap' | 'composite', Box>>;
}

const LARGEST_RADIUS = 14;
const MARGIN = 4;

/** Round the origin. The few largest pictures shrink a little, so that the others can grow. */
function frameFor(pictures: readonly DrawnPicture[], [narrowest, widest]: readonly number[]): Box {
  const nearLargest = (lengths: number[]) =>
    (lengths.sort((a, b) => a - b).at(Math.floor(lengths.length * 0.8)) ?? 40) + 2 * MARGIN;
  const [width, height] = [
    nearLargest(pictures.map(({ box }) => box.width)),
    nearLargest(pictures.map(({ box }) => box.height)),
  ];
  const size = { width: Math.max(width, narrowest * height), height: Math.max(height, width / widest) };
  return { ...size, x: -size.width / 2, y: -size.height / 2 };
}

const litBy = ({ panels, signs }: Stage, highlights: Highlights): Stage => ({
  signs,
  panels: panels.map((panel) => ({ ...panel, highlights })),
});

export function cardsOf({ piles, struck }: OverlapCount, viewing: Viewing): Cards {
  const piled = piles.flatMap(({ overlaps }, n) => overlaps.map((overlap) => ({ overlap, term: n + 1 })));
  const cards: Card[] = [
    ...piled.map((card, rank) => ({ ...card, rank })),
    ...struck.map((overlap, rank) => ({ overlap, rank })),
  ];
  const rule = (figure?: DisplayFigure) =>
    figure && drawPicture({ id: COMPOSITE, kind: 'rule', figure }, viewing);
  const drawn = cards.map(({ overlap: { scene, isomorphism }, term }) => {
    if (![scene.glued, scene.term?.figure ?? scene.glued].every(isPicturable)) return undefined;
    const { figure, ...highlights } = overlapFigure(scene);
    return {
      ...highlights,
      overlap: drawPicture({ id: 'overlap', kind: 'graph', figure }, viewing),
      composite: rule(scene.term?.figure),
      term: isomorphism && term ? rule(piles[term - 1].term.figure) : undefined,
    };
  });
  const frames = {
    overlap: frameFor(
      drawn.flatMap((each) => each?.overlap ?? []),
      [1.1, 2],
    ),
    composite: frameFor(
      drawn.flatMap((each) => each?.composite ?? []),
      [1.6, 4],
    ),
  };

  const place = (picture: DrawnPicture, { x, y, width, height }: Box) =>
    placedIn(
      { x: x + MARGIN, y: y + MARGIN, width: width - 2 * MARGIN, height: height - 2 * MARGIN },
      picture,
      LARGEST_RADIUS,
    );
  const all = cards.map((card, n): Card => {
    const own = drawn[n];
    if (!own) return card;
    const plain = place(own.overlap, frames.overlap);
    const [overlap, struck] = [
      litBy(plain, own.shared),
      litBy(plain, new Map([...own.shared, ...own.atFault])),
    ];
    const [composite, term] = [own.composite, own.term].map(
      (picture) => picture && place(picture, frames.composite),
    );
    const { isomorphism } = card.overlap;
    const parting = (['input', 'output'] as const).map((side) => ({
      from: 'overlap',
      to: sidePanel(COMPOSITE, side),
    }));
    const composing = composite && movementBetween(overlap, composite, parting);
    const matching =
      composite &&
      term &&
      isomorphism &&
      movementBetween(
        composite,
        litBy(term, highlighted('change', new Set(isomorphism.changed.map(keyOf)))),
        movesAlong(isomorphism, COMPOSITE),
      );
    return { ...card, pictures: { overlap, struck, composing, matching } };
  });
  const shared = ({ overlap }: Card) => elementCount(overlap.scene.overlap);
  return {
    frames,
    all: all.sort((a, b) => shared(a) - shared(b) || a.overlap.text.localeCompare(b.overlap.text)),
  };
}
