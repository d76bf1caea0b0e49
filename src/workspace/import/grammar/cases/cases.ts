import { memoised } from '@engine/memo';
import { isEdge, type Figure } from '@workspace/figure/figure';
import { FreshIds, LETTERS } from '@workspace/figure/ids';
import { repaired } from '@workspace/figure/repair';
import { listed } from '@workspace/text/words';
import { ownElements } from '../../../figure/figure';
import { Inexpressible } from '../inexpressible';
import { casePatterns, withOwnIds } from './casePatterns';
import { caseSpan, leavesEdgeDangling } from './caseSpan';
import { dependsOnIdentity } from './coincidence';
import { type ForeignRule } from './foreignRule';
import { withMergedTypesChosen } from './mergedTypes';
import { imageIn, NOTHING_MATCHED, foreignQuotientsOf, type ForeignQuotient } from './quotients';
import type { SourceTheory } from './sourceTheory';
import type { CanMeet } from './traits';

export const MOST_CASES = 500;
const MOST_SEARCH_STEPS = 200_000;

export const tooManyCases = (): Inexpressible =>
  new Inexpressible(
    `falls into too many cases, by the nodes that may coincide or the labels that it may bind`,
  );

/** One of our rules, which takes some of the matches of a foreign one. */
export interface RuleCase {
  readonly figure: Figure;
  /** Which matches it takes, a clause each. */
  readonly choices: readonly string[];
  /** Whether it is true to the source only in graphs where the traits meet as `canMeet` says. */
  readonly reliesOnTraits: boolean;
}

/**
 * Rules that together have just the matches of the foreign ones, and do the same there. Each stays one rule if any
 * matches say it, and else becomes an injective one for each way in which a match can identify its elements.
 */
export function casesOf(rules: readonly ForeignRule[], theory: SourceTheory, canMeet: CanMeet): RuleCase[] {
  let steps = 0;
  const onStep = () => {
    if (++steps > MOST_SEARCH_STEPS) throw tooManyCases();
  };
  const cases: RuleCase[] = [];
  for (const whole of rules) {
    const nameOf = vertexNames(whole);
    for (const rule of withMergedTypesChosen(whole, nameOf, theory.typeGraph)) {
      onStep();
      for (const found of lowered(rule, nameOf, theory, canMeet, onStep))
        if (cases.push(found) > MOST_CASES) throw tooManyCases();
    }
  }
  return cases;
}

function lowered(
  rule: ForeignRule,
  nameOf: (id: string) => string,
  theory: SourceTheory,
  traitsMeet: CanMeet,
  onStep: () => void,
): RuleCase[] {
  const { input } = rule;
  let reliesOnTraits = false;
  const canMeet: CanMeet = (some, others) => traitsMeet(some, others) || !(reliesOnTraits = true);
  const staysWhole =
    theory.matches === 'any' &&
    input.injective === undefined &&
    !mergesSeveralTypes(rule) &&
    !dependsOnIdentity(input, theory, canMeet);
  const search = { theory, canMeet: staysWhole ? undefined : canMeet, onStep };
  const matches = staysWhole || theory.matches === 'injective' ? undefined : 'injective';

  const found = foreignQuotientsOf(input, NOTHING_MATCHED, search).flatMap((quotient) => {
    if (theory.checksEachDeletedVertex && leavesEdgeDangling(rule, quotient)) return [];
    const forbid = casePatterns(input.forbid, quotient, search);
    if (!forbid) return [];
    const figure: Figure = {
      ...caseSpan(rule, quotient, theory),
      condition: { forbid, ...(matches && { matches }) },
    };
    return { figure: repaired(withOwnIds(figure, nameOf)), quotient };
  });
  return found.map(({ figure, quotient }) => ({
    figure,
    choices: [...rule.choices, ...(found.length > 1 ? identifications(rule, quotient, nameOf) : [])],
    reliesOnTraits,
  }));
}

/** With any matches, two such mergers could meet at one vertex and give it two types. */
const mergesSeveralTypes = ({ input, merged }: ForeignRule) =>
  new Set(input.vertices.flatMap(({ id, type }) => (merged.flat().includes(id) ? type : []))).size > 1;

function identifications(
  { input }: ForeignRule,
  quotient: ForeignQuotient,
  nameOf: (id: string) => string,
): string[] {
  const clauses = [...quotient.elements.values()].flatMap((image) => {
    const origins = ownElements(input).filter(({ id }) => imageIn(quotient, id) === image.id);
    if (origins.length < 2) return [];
    if (!isEdge(image))
      return `${listed(
        origins.map(({ id }) => nameOf(id)),
        Infinity,
      )} are one vertex`;
    return `${origins.length} edges from ${nameOf(image.source)} to ${nameOf(image.target)} are one`;
  });
  return clauses.length > 0 ? clauses : ['no two elements are one'];
}

/** The tools never show their own ids, such as I245, so a vertex without a name gets one as in the editor. */
function vertexNames({ input, created, names }: ForeignRule): (id: string) => string {
  const fresh = new FreshIds([]);
  const given = new Map([...names].flatMap(([id, name]) => (name ? [[id, fresh.like(name)]] : [])));
  const nameOf = (id: string) => memoised(given, id, () => fresh.next(LETTERS));
  for (const { id } of [...input.vertices, ...created.vertices]) nameOf(id);
  return nameOf;
}
