import type { ConflictRow } from '@engine/analysis/conflictTable';
import { confluenceOf, limitationOf, type Confluence } from '@engine/analysis/confluence';
import type { Grammar } from '@engine/analysis/grammar';
import type { Joinability } from '@engine/analysis/joining';
import { isOrdered } from '@engine/precedence';
import { sentence, type Sentence } from '../text/sentence';
import { counted } from '../text/words';
import { UNDER_PRIORITIES } from './precedence';

export interface ConfluenceSummary {
  readonly confluence: Confluence;
  readonly verdict: string;
  readonly reason: Sentence;
  /** The first row with a case that decides it, or stands in the way. */
  readonly culprit?: { readonly row: ConflictRow; readonly joinability: Joinability };
}

/** What the joins of all conflicts come to. */
export function summaryOf(
  grammar: Grammar,
  rows: readonly ConflictRow[],
  maxSteps: number,
): ConfluenceSummary {
  if (isOrdered(grammar.rules)) return UNDER_PRIORITIES;
  const confluence = confluenceOf(grammar, rows);
  const within = `within ${counted(maxSteps, 'step')}`;
  const verdict = {
    local: 'Locally confluent.',
    refuted: 'Not confluent.',
    unknown: `Nothing is proved ${within}.`,
  }[confluence];
  const culprit = (['apart', 'joinable', 'open'] as const)
    .flatMap((joinability) => rows.flatMap((row) => (row.joins[joinability] > 0 ? { row, joinability } : [])))
    .at(0);
  if (culprit) {
    const { first, second, joins, unconfirmed } = culprit.row;
    const fault = {
      apart: 'has two results that never meet',
      joinable: 'is joinable, but not strictly',
      open:
        joins.open === unconfirmed
          ? 'could not be tried, since no graph was found in which it happens'
          : `has no join${joins.cutOff > 0 ? ' among the graphs that could be searched' : ' so far'}`,
    }[culprit.joinability];
    return {
      confluence,
      verdict,
      culprit,
      reason: sentence`A case of ${{ name: first }} against ${{ name: second }} ${fault}.`,
    };
  }
  const finding = rows.length === 0 ? 'There is no conflict' : `Every case is strictly joinable ${within}`;
  const limitation = limitationOf(grammar);
  return limitation
    ? {
        confluence,
        verdict: 'Nothing is proved.',
        reason: [
          `${finding}, but with ${limitation}, that says nothing of ${limitation === 'sets of types' ? 'other' : 'larger'} graphs.`,
        ],
      }
    : { confluence, verdict, reason: [`${finding}.`] };
}
