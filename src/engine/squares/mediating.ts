import { byList, LISTS } from '../lists';
import { memoised } from '../memo';
import { labelsOf, type Graph } from '../graph/graph';
import { asHost, copyMapping, Matcher, STOP } from '../graph/matching';
import { chain, fibres, NONE, type Mapping, type Morphism } from '../graph/morphism';
import type { Meter } from '../meter';
import { disagreement, firstWitness, type SquareMorphisms, type Witness } from './square';

// The universal properties, tried on one rival X.

export type RivalWitness = Witness<'notCommuting' | 'torn' | 'noCounterpart'>;

export interface Mediation {
  /** Two at most, which shows that it is not unique. */
  readonly arrows: readonly Mapping[];
  /** Why there is none, if single elements show it. */
  readonly witness?: RivalWitness;
}

/** The morphisms D → X through which the rival's two factor. */
export function fromPushout(
  { AB, AC, BD, CD }: SquareMorphisms,
  BX: Morphism,
  CX: Morphism,
  meter: Meter,
): Mediation {
  const [inB, inC] = [fibres(BD), fibres(CD)];
  const forced = byList((list) =>
    inB[list].map((_, d) => [
      ...new Set([...inB[list][d].map((b) => BX[list][b]), ...inC[list][d].map((c) => CX[list][c])]),
    ]),
  );
  const witness =
    disagreement(chain(AB, BX), chain(AC, CX), 'A', 'X') ??
    firstWitness<'torn'>((list) => {
      const d = forced[list].findIndex(({ length }) => length > 1);
      return d < 0
        ? undefined
        : {
            reason: 'torn',
            elements: [
              ['D', d],
              ['X', forced[list][d][0]],
              ['X', forced[list][d][1]],
            ],
          };
    });
  if (witness) return { arrows: [], witness };
  const given = byList((list) => forced[list].map((images) => images.at(0) ?? NONE));
  return { arrows: firstMorphisms(BD.to, BX.to, meter, given) };
}

/** The morphisms X → A through which the rival's two factor. */
export function intoPullback(
  { AB, AC, BD, CD }: SquareMorphisms,
  XB: Morphism,
  XC: Morphism,
  meter: Meter,
): Mediation {
  const witness = disagreement(chain(XB, BD), chain(XC, CD), 'X', 'D');
  return witness ? { arrows: [], witness } : lifts([XB, XC], [AB, AC], meter);
}

/** The morphisms X → C over D. For the final complement there is one for each morphism from X's pullback to A, over B. */
export const intoComplement = ({ CD }: SquareMorphisms, XD: Morphism, meter: Meter): Mediation =>
  lifts([XD], [CD], meter);

/** The morphisms that make each of a corner's `own` morphisms, after them, the rival's. The images serve as types. */
function lifts(rivals: readonly Morphism[], own: readonly Morphism[], meter: Meter): Mediation {
  const types = new Map<string, number>();
  const typed = (legs: readonly Morphism[]): Graph => {
    const [vertexTypes, edgeTypes] = LISTS.map((list) =>
      legs[0][list].map((_, n) => memoised(types, legs.map((leg) => leg[list][n]).join(), () => types.size)),
    );
    return { ...legs[0].from, vertexTypes, edgeTypes };
  };
  const [rival, corner] = [typed(rivals), typed(own)];
  const witness = firstWitness<'noCounterpart'>((list) => {
    const element = labelsOf(rival, list).findIndex((type) => !labelsOf(corner, list).includes(type));
    return element < 0 ? undefined : { reason: 'noCounterpart', elements: [['X', element]] };
  });
  return { arrows: witness ? [] : firstMorphisms(rival, corner, meter), witness };
}

/** The first two that extend a partial mapping. */
function firstMorphisms(
  from: Graph,
  to: Graph,
  meter: Meter,
  partial: Mapping = { vertices: [], edges: [] },
): Mapping[] {
  const given = byList((list) => partial[list].flatMap((image, n) => (image === NONE ? [] : n)));
  const matcher = new Matcher(from, meter, given, 'any');
  for (const list of LISTS) partial[list].forEach((image, n) => (matcher.match[list][n] = image));
  const found: Mapping[] = [];
  matcher.search(asHost(to), (match) => (found.push(copyMapping(match)) < 2 ? undefined : STOP));
  return found;
}
