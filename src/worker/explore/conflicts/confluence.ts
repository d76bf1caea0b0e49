import { conflictTable } from '@engine/analysis/conflictTable';
import { joinOf } from '@engine/analysis/confluence';
import { Joiner } from '@engine/analysis/joining';
import type { Meter } from '@engine/meter';
import { Translator } from '@workspace/figure/translation';
import { summaryOf, type ConfluenceSummary } from '@workspace/grammar/confluenceSummary';
import { compiled } from '@workspace/grammar/grammarCompiler';
import { itemNamed } from '@workspace/workspace';
import { listedCases } from './cases';
import { limitsOf, type JoinQuestion } from './question';

export interface ConfluenceScene extends Omit<ConfluenceSummary, 'culprit'> {
  /** The keys of a cell's rules, and the place in its list of the case that the reason speaks of. */
  readonly culprit?: { readonly pair: readonly [number, number]; readonly index: number };
}

export function confluenceScene(question: JoinQuestion, meter: Meter): ConfluenceScene {
  const { rules, maxSteps } = question;
  const translator = new Translator(
    question,
    rules.map(({ figure }) => figure),
  );
  const [grammar, limits] = [compiled(rules, translator, meter), limitsOf(question)];
  const { culprit, ...summary } = summaryOf(
    grammar,
    conflictTable(grammar, 'conflicts', meter, limits),
    maxSteps,
  );
  if (!culprit) return summary;
  const [first, second] = [culprit.row.first, culprit.row.second].map((name) =>
    itemNamed({ items: rules }, name),
  );
  const joiner = new Joiner(grammar, limits, meter);
  const index = listedCases(
    { ...question, relation: 'conflicts', first, second },
    translator,
    meter,
  ).listed.findIndex(({ found }) => joinOf(found, joiner, grammar).joinability === culprit.joinability);
  return index < 0 ? summary : { ...summary, culprit: { pair: [first.key, second.key], index } };
}
