import { useMemo } from 'react';
import type { Lease } from '@worker/client/lease';
import type { RemoteCalls } from '@worker/client/pool';
import type { ListingHead } from '@worker/listings/listingStore';
import type { ComparedTheory } from '@worker/naming/namedObstacle';
import { useJob } from '@state/jobs/useJob';
import type { Semantics } from '@engine/theory';
import { comparedWithSqpo } from '@workspace/figure/comparedSemantics';
import type { ComposeQuestion } from '@worker/compose/ruleProduct';
import type { ApplyQuestion } from '@worker/apply/application';
import { type Figure } from '@workspace/figure/figure';

const askForProduct = (worker: RemoteCalls, question: ComposeQuestion) => worker.product(question);
const askForResults = (worker: RemoteCalls, question: ApplyQuestion) => worker.results(question);

/** second ⊙ first. */
export function useProduct(second: Figure, first: Figure, theory: ComparedTheory) {
  const question = useMemo(() => ({ ...theory, second, first }), [theory, second, first]);
  return useSums(askForProduct, question, [second, first]);
}

/** ρ(rule)|host⟩. */
export function useResults(rule: Figure, host: Figure, theory: ComparedTheory) {
  const question = useMemo(() => ({ ...theory, rule, host }), [theory, rule, host]);
  return useSums(askForResults, question, [rule]);
}

type Ask<Question, Summary, Row> = (
  worker: RemoteCalls,
  question: Question,
) => Promise<ListingHead<Summary, Row>>;

/** A sum, with the question that it answers, and in a comparison the same under the other semantics. */
function useSums<Question extends ComparedTheory, Summary, Row>(
  ask: Ask<Question, Summary, Row>,
  question: Question,
  rules: readonly Figure[],
) {
  const compared = question.compares ? comparedWithSqpo(rules, question) : [];
  const dpo = useSumUnder('dpo', compared.includes('dpo'), ask, question);
  const spo = useSumUnder('spo', compared.includes('spo'), ask, question);
  return { question, job: useSum(ask, question), others: [spo, dpo].filter((other) => !!other) };
}

function useSumUnder<Question extends ComparedTheory, Summary, Row>(
  semantics: Semantics,
  isWanted: boolean,
  ask: Ask<Question, Summary, Row>,
  inSqpo: Question,
) {
  const question = useMemo(
    (): Question | undefined => (isWanted ? { ...inSqpo, semantics, compares: false } : undefined),
    [isWanted, inSqpo, semantics],
  );
  const job = useSum(ask, question);
  return question && { question, job };
}

function useSum<Question extends ComparedTheory, Summary, Row>(
  ask: Ask<Question, Summary, Row>,
  question?: Question,
) {
  return useJob(
    useMemo(
      () => question && ((lease: Lease) => lease.list((worker) => ask(worker, question))),
      [ask, question],
    ),
  );
}
