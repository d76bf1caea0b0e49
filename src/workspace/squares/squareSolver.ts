import { finalPullbackComplementIfAny, type Complement } from '@engine/category/finalPullbackComplement';
import { pullback } from '@engine/category/pullback';
import { pushout } from '@engine/category/pushout';
import type { Graph } from '@engine/graph/graph';
import { fibres, follow, type Mapping, type Morphism } from '@engine/graph/morphism';
import { LISTS } from '@engine/lists';
import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import {
  allPushoutComplements,
  whyNoFinalComplement,
  whyNoPushoutComplement,
} from '@engine/squares/complements';
import { pulledBack } from '@engine/squares/cube';
import { witnessesOf } from '@engine/squares/kinds';
import { SQUARE_KINDS, type SquareKind, type SquareMorphisms } from '@engine/squares/square';
import { fromPushout, intoComplement, intoPullback } from '@engine/squares/mediating';
import { plainTheory } from '@engine/theory';
import { keyOf, type Element, type Elements, type Figure } from '../figure/figure';
import { FreshIds, freshIdsBesides } from '../figure/ids';
import { idsOf, idsOfCopies, Translator, type Ids } from '../figure/translation';
import { plainName } from '../text/names';
import { findingOf, type Finding } from './findings';
import { morphismOf } from './morphisms';
import {
  cornerOf,
  endsOf,
  FOUND_CORNER,
  SIDES,
  SQUARES_NEED_DIRECTION,
  type Arrow,
  type Construction,
  type Corner,
  type Images,
  type Square,
  type UniversalProperty,
} from '../square';

/** What a rival comes to. */
export interface Trial {
  readonly mediating?: { readonly from: Corner; readonly to: Corner; readonly images: Images };
  readonly isUnique: boolean;
  readonly whyNone?: Finding;
}

export const imagesOf = (mapping: Mapping, from: Elements, to: Elements): Images =>
  new Map(
    LISTS.flatMap((list) =>
      mapping[list].map((image, n) => [keyOf(from[list][n]), keyOf(to[list][image])] as const),
    ),
  );

/** Answers the questions about a square. It refuses any that needs a map which is no morphism. */
export class SquareSolver {
  private readonly translator: Translator;

  constructor(
    private readonly square: Square,
    directed: boolean,
    private readonly meter: Meter,
  ) {
    if (!directed) throw new Refusal(SQUARES_NEED_DIRECTION);
    this.translator = new Translator(plainTheory(true), Object.values(square.corners));
  }

  /** Each is the square with its missing corner drawn in, though without places, and all its images chosen. */
  solutions(find: Construction): Square[] {
    const { square, translator } = this;
    const corner = FOUND_CORNER[find];
    return this.completions(find).map(({ morphisms, graph, ids }) => {
      const corners = { ...square.corners, [corner]: translator.graphFigure(graph, ids) };
      return withSides({ ...square, find: undefined, corners }, morphisms);
    });
  }

  whyNone(find: Construction): Finding | undefined {
    if (FOUND_CORNER[find] !== 'C') return undefined;
    const why = find === 'pushoutComplement' ? whyNoPushoutComplement : whyNoFinalComplement;
    const witness = why(this.morphism('AB'), this.morphism('BD'));
    return witness && findingOf(witness, this.square);
  }

  /** With all four corners drawn: for each kind, why the square is not of it, or nothing if it is. */
  verdicts(): Record<SquareKind, Finding | undefined> {
    const witnesses = witnessesOf(this.sides());
    const findings = SQUARE_KINDS.map((kind) => [
      kind,
      witnesses[kind] && findingOf(witnesses[kind], this.square),
    ]);
    return Object.fromEntries(findings) as Record<SquareKind, Finding | undefined>;
  }

  /** With all four corners drawn. */
  trial(property: Exclude<UniversalProperty, 'vanKampen'>): Trial {
    const { square, meter } = this;
    const [sides, leg] = [this.sides(), (arrow: Arrow) => this.morphism(arrow)];
    const { arrows, witness } = {
      pushout: () => fromPushout(sides, leg('BX'), leg('CX'), meter),
      pullback: () => intoPullback(sides, leg('XB'), leg('XC'), meter),
      finalPullbackComplement: () => intoComplement(sides, leg('XD'), meter),
    }[property]();
    const [from, to] =
      property === 'pushout' ? (['D', 'X'] as const) : (['X', FOUND_CORNER[property]] as const);
    const first = arrows.at(0);
    return {
      mediating: first && { from, to, images: imagesOf(first, cornerOf(square, from), cornerOf(square, to)) },
      isUnique: arrows.length === 1,
      whyNone: witness && findingOf(witness, square, FOUND_CORNER[property]),
    };
  }

  /** With all four corners drawn: the square over it whose D is X, without places. One that does not commute has none. */
  pulledBack(): Square | undefined {
    const [sides, x] = [this.sides(), cornerOf(this.square, 'X')];
    if (witnessesOf(sides).commutes) return undefined;
    const top = pulledBack(sides, this.morphism('XD'));
    const over = (toX: Morphism) =>
      this.translator.graphFigure(toX.from, idsOfCopies(toX, idsOf(x), freshIdsBesides(x)));
    return withSides(
      {
        name: this.square.name,
        corners: { A: over(follow(top.AB, top.BD)), B: over(top.BD), C: over(top.CD), D: x },
        arrows: {},
      },
      top,
    );
  }

  private sides(): SquareMorphisms {
    const [AB, AC, BD, CD] = SIDES.map((arrow) => this.morphism(arrow));
    return { AB, AC, BD, CD };
  }

  private morphism(arrow: Arrow): Morphism {
    const { square, translator } = this;
    const { images, faults } = morphismOf(square, arrow);
    if (faults.length > 0)
      throw new Refusal(`In ${plainName(square.name)}, ${arrow} is no morphism. ${faults[0].text}`);
    const [from, to] = endsOf(arrow).map((corner) => cornerOf(square, corner));
    const indices = (list: keyof Elements) => {
      const places = new Map<string | undefined, number>(to[list].map((element, n) => [keyOf(element), n]));
      return from[list].flatMap((element: Element) => places.get(images.get(keyOf(element))) ?? []);
    };
    return {
      from: translator.graph(from),
      to: translator.graph(to),
      vertices: indices('vertices'),
      edges: indices('edges'),
    };
  }

  private completions(find: Construction): { morphisms: SquareMorphisms; graph: Graph; ids: Ids }[] {
    const [b, c, d] = (['B', 'C', 'D'] as const).map((corner): Figure => cornerOf(this.square, corner));
    if (find === 'pushout') {
      const [AB, AC] = [this.morphism('AB'), this.morphism('AC')];
      const { fromLeft: BD, fromRight: CD } = pushout(AB, AC);
      const [inB, inC] = [fibres(BD), fibres(CD)];
      const ids = joinedIds('=', (list) =>
        inB[list].map((own, n) => [...own.map((m) => b[list][m]), ...inC[list][n].map((m) => c[list][m])]),
      );
      return [{ morphisms: { AB, AC, BD, CD }, graph: BD.to, ids }];
    }
    const BD = this.morphism('BD');
    if (find === 'pullback') {
      const CD = this.morphism('CD');
      const { toLeft: AB, toRight: AC } = pullback(BD, CD);
      const ids = joinedIds(',', (list) => AB[list].map((own, n) => [b[list][own], c[list][AC[list][n]]]));
      return [{ morphisms: { AB, AC, BD, CD }, graph: AB.from, ids }];
    }
    const AB = this.morphism('AB');
    const complements: Complement[] =
      find === 'pushoutComplement'
        ? allPushoutComplements(AB, BD, this.meter)
        : [finalPullbackComplementIfAny(AB, BD) ?? []].flat();
    return complements.map(({ into: AC, onward: CD }) => ({
      morphisms: { AB, AC, BD, CD },
      graph: CD.from,
      ids: idsOfCopies(CD, idsOf(d), freshIdsBesides(d)),
    }));
  }
}

function withSides(square: Square, morphisms: SquareMorphisms): Square {
  const sides = SIDES.map((arrow) => {
    const [from, to] = endsOf(arrow).map((end) => cornerOf(square, end));
    return [arrow, imagesOf(morphisms[arrow], from, to)] as const;
  });
  return { ...square, arrows: { ...square.arrows, ...Object.fromEntries(sides) } };
}

const MOST_JOINED = 3;

/** A vertex is named after those that it stands for, and an edge after the first. */
function joinedIds(sign: string, partsOf: (list: keyof Elements) => (readonly Element[])[]): Ids {
  const idsIn = (list: keyof Elements, most: number) => {
    const fresh = new FreshIds([]);
    return partsOf(list).map((parts) =>
      fresh.like([...new Set(parts.map(({ id }) => id))].slice(0, most).join(sign)),
    );
  };
  return { vertices: idsIn('vertices', MOST_JOINED), edges: idsIn('edges', 1) };
}
