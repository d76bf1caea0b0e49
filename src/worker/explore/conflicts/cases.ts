import { KINDS, PairAnalysis, type Case, type Kind } from '@engine/analysis/conflicts';
import { sizeOfGraph } from '@engine/graph/graph';
import { memoised } from '@engine/memo';
import type { Meter } from '@engine/meter';
import { Translator } from '@workspace/figure/translation';
import { listingOf, type Listing } from '../../listings/listing';
import { CaseNamer, isOneStep, type CaseScene } from './caseScene';
import { compiled } from '@workspace/grammar/grammarCompiler';
import type { CellQuestion } from './question';
import type { Sentence } from '@workspace/text/sentence';
import { whyNoCase } from './whyNoCase';

export interface CellSummary {
  /** The kinds that occur, with how many cases each has and where in the list they start. */
  readonly kinds: readonly { readonly kind: Kind; readonly count: number; readonly start: number }[];
  readonly whyNone?: Sentence;
}

/** Each case holds several graphs, and nobody pages through more. */
const MOST_OF_A_KIND = 1000;

/** The cases of a cell, kind by kind, and the smallest first. */
export function casesOf(question: CellQuestion, meter: Meter): Listing<CellSummary, CaseScene> {
  const { relation, first, second } = question;
  const translator = new Translator(question, [first.figure, second.figure]);
  const grammar = compiled([first, second], translator);
  const [acting, affected] = grammar.rules.map(({ rule }) => rule);

  const groups = new Map<Kind, { count: number; cases: Case[] }>();
  new PairAnalysis(acting, affected, grammar, meter).forEach(relation, (found) => {
    const group = memoised(groups, KINDS[relation][found.cause], () => ({ count: 0, cases: [] }));
    if (group.count++ < MOST_OF_A_KIND) group.cases.push(found);
  });

  const plainestFirst = (a: Case, b: Case) =>
    Number(isOneStep(question, a)) - Number(isOneStep(question, b)) ||
    sizeOfGraph(a.match.to) - sizeOfGraph(b.match.to);
  const listed: Case[] = [];
  const kinds = Object.values(KINDS[relation]).flatMap((kind) => {
    const group = groups.get(kind);
    if (!group) return [];
    const start = listed.length;
    listed.push(...group.cases.sort(plainestFirst));
    return { kind, count: group.count, start };
  });
  const namer = new CaseNamer(question, affected, translator, meter);
  const whyNone = listed.length === 0 ? whyNoCase(question, grammar, meter) : undefined;
  return listingOf({ kinds, whyNone }, listed, (found) => namer.scene(found));
}
