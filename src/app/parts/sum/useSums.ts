import { useMemo } from 'react';
import type { Lease } from '@worker/client/lease';
import type { RemoteCalls } from '@worker/client/pool';
import type { ListingHead } from '@worker/listings/listingStore';
import type { ComparedTheory } from '@worker/naming/namedObstacle';
import { useJob } from '@state/jobs/useJob';
import { underDpo } from '@state/semantics';
import type { ComposeQuestion } from '@worker/compose/ruleProduct';
import type { ApplyQuestion } from '@worker/apply/application';
import { figureClones, type Figure } from '@workspace/figure/figure';

const askForProduct = (worker: RemoteCalls, question: ComposeQuestion) => worker.product(question);
const askForResults = (worker: RemoteCalls, question: ApplyQuestion) => worker.results(question);

/** second ⊙ first. */
export function useProduct(second: Figure, first: Figure, theory: ComparedTheory) {
  const question = useMemo(() => ({ ...theory, second, first }), [theory, second, first]);
  return useSums(askForProduct, question, ![second, first].some(figureClones));
}

/** ρ(rule)|host⟩. */
export function useResults(rule: Figure, host: Figure, theory: ComparedTheory) {
  const question = useMemo(() => ({ ...theory, rule, host }), [theory, rule, host]);
  return useSums(askForResults, question, !figureClones(rule));
}

/** A sum, with the question that it answers, and in a comparison the same under DPO. */
function useSums<Question extends ComparedTheory, Summary, Row>(
  ask: (worker: RemoteCalls, question: Question) => Promise<ListingHead<Summary, Row>>,
  question: Question,
  existsUnderDpo: boolean,
) {
  const [task, dpoTask] = useMemo(() => {
    const taskFor = (asked: Question) => (lease: Lease) => lease.list((worker) => ask(worker, asked));
    const dpoQuestion = existsUnderDpo ? underDpo(question) : undefined;
    return [taskFor(question), dpoQuestion && taskFor(dpoQuestion)];
  }, [ask, question, existsUnderDpo]);
  return { question, job: useJob(task), dpoJob: useJob(dpoTask) };
}
