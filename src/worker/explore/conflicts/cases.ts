import { KINDS, type Case, type Kind } from '@engine/analysis/cases';
import { PairAnalysis } from '@engine/analysis/conflicts';
import { sizeOfGraph } from '@engine/graph/graph';
import { memoised } from '@engine/memo';
import type { Meter } from '@engine/meter';
import { Translator } from '@workspace/figure/translation';
import { variantFigures } from '@workspace/figure/variantFigures';
import { listingOf, type Listing } from '../../listings/listing';
import { CaseNamer, type CaseScene } from './caseScene';
import { compiled } from '@workspace/grammar/grammarCompiler';
import type { CellQuestion } from './question';
import type { Sentence } from '@workspace/text/sentence';
import { whyNoCase } from './whyNoCase';

export interface CellSummary {
  /** The kinds that occur, with how many cases each has and where in the list they start. */
  readonly kinds: readonly { readonly kind: Kind; readonly count: bigint; readonly start: number }[];
  readonly whyNone?: Sentence;
}

interface NamedCase {
  readonly found: Case;
  readonly namer: CaseNamer;
}

/** Each case holds several graphs, and nobody pages through more. */
const MOST_OF_A_KIND = 1000;

/** The cases of a cell, kind by kind, and the smallest first. */
export function listedCases(question: CellQuestion, translator: Translator, meter: Meter) {
  const { relation, first, second } = question;

  const groups = new Map<Kind, { count: bigint; cases: NamedCase[] }>();
  const seconds = variantFigures(second.figure, translator, meter, { justQuotients: true });
  for (const one of variantFigures(first.figure, translator, meter)) {
    for (const other of seconds) {
      const [acting, affected] = [one, other].map(({ figure }) => translator.rule(figure, meter));
      const namer = new CaseNamer(question, { first: one, second: other }, translator, meter);
      new PairAnalysis(acting, affected, translator.theory, meter).forEach(relation, (found) => {
        const group = memoised(groups, KINDS[relation][found.cause], () => ({ count: 0n, cases: [] }));
        group.count += found.size;
        if (group.cases.length < MOST_OF_A_KIND) group.cases.push({ found, namer });
      });
    }
  }

  const plainestFirst = (a: NamedCase, b: NamedCase) =>
    Number(!a.found.example) - Number(!b.found.example) ||
    Number(a.namer.isOneStep(a.found)) - Number(b.namer.isOneStep(b.found)) ||
    Number(a.namer.hasVariant) - Number(b.namer.hasVariant) ||
    sizeOfGraph(a.found.match.to) - sizeOfGraph(b.found.match.to);
  const listed: NamedCase[] = [];
  const kinds = Object.values(KINDS[relation]).flatMap((kind) => {
    const group = groups.get(kind);
    if (!group) return [];
    const start = listed.length;
    listed.push(...group.cases.sort(plainestFirst));
    return { kind, count: group.count, start };
  });
  return { kinds, listed };
}

export function casesOf(question: CellQuestion, meter: Meter): Listing<CellSummary, CaseScene> {
  const { first, second } = question;
  const translator = new Translator(question, [first.figure, second.figure]);
  const { kinds, listed } = listedCases(question, translator, meter);
  const whyNone =
    listed.length === 0
      ? whyNoCase(question, compiled([first, second], translator, meter), meter)
      : undefined;
  return listingOf({ kinds, whyNone }, listed, ({ found, namer }) => namer.scene(found));
}
