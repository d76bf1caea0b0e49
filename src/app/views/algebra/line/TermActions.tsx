import { Play, Save, Workflow } from 'lucide-react';
import type { LineQuestion } from '@worker/algebra/notebook';
import type { Term } from '@worker/listings/tally';
import { isObservable, patternCount, withoutPatterns } from '@workspace/figure/figure';
import { factorName, plainName } from '@workspace/text/names';
import { capitalised, sizeInWords, counted, describeRule } from '@workspace/text/words';
import { itemNamed, type ItemKind } from '@workspace/workspace';
import { useExportable } from '@state/exportable';
import { itemFormats } from '@parts/export/formats';
import { JobStatus } from '@parts/jobs/JobStatus';
import { shownCoefficient } from '@parts/sum/coefficients';
import { answerOf, useJob } from '@state/jobs/useJob';
import { saveItem, saveRule } from '@state/library';
import { goToDerivation } from '@state/transient/applyChoice';
import { goToOverlap } from '@state/transient/composeChoice';
import { Button } from '@ui/controls/Button';
import { Muted } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { Polynomial } from '@ui/math/Typeset';
import { useCall } from '@state/jobs/useCall';
import styles from '../Algebra.module.css';
import { goToTracelets } from '@state/chain';

export function WholeCoefficient({ text }: { text: string }) {
  return (
    <span className={styles.whole} tabIndex={text.length > 200 ? 0 : undefined}>
      <Polynomial text={text} />
    </span>
  );
}

/** The chosen term in words, and the ways to open or keep it. */
export function TermActions({
  question,
  kind,
  term,
}: {
  question: LineQuestion;
  kind: ItemKind;
  term: Term;
}) {
  const { key, figure, coefficient } = term;
  const job = useJob(useCall('origins', question, key));
  const { products = [], chains = [], derivations = [] } = answerOf(job) ?? {};
  useExportable('The chosen term', itemFormats({ kind, name: 'Term', figure }, coefficient));
  const item = (name: string) => itemNamed(question.workspace, name);
  // A term does not say where its patterns come from, so they count as guards only if no rule of the line has any.
  // In DPO they may also spell out a dangling condition.
  const { items, semantics } = question.workspace;
  const save = () =>
    kind === 'rule' &&
    items.every((used) => patternCount(used.figure) === 0) &&
    !(semantics === 'dpo' && isObservable(withoutPatterns(figure)))
      ? saveRule(figure, () => Promise.resolve(withoutPatterns(figure)))
      : saveItem(kind, figure);

  return (
    <div role="group" aria-label="The chosen term" className={styles.actions}>
      {shownCoefficient(coefficient).rest && <WholeCoefficient text={coefficient} />}
      <Muted>
        {capitalised(
          kind === 'rule' ? describeRule(figure, question.workspace.semantics) : sizeInWords(figure),
        )}
        .
      </Muted>
      <Button icon={Save} onClick={save}>
        Save as {kind}
      </Button>
      {products.map(({ second, first, overlap }) => (
        <Button
          key={`${second} ${first}`}
          icon={Workflow}
          onClick={() => goToOverlap(item(second), item(first), overlap)}
        >
          <span>
            Open <MathName name={factorName(item(second))} /> ⊙ <MathName name={factorName(item(first))} /> in
            Compose
          </span>
        </Button>
      ))}
      {chains.map(({ factors, termKey }) => (
        <Button
          key={factors.join()}
          icon={Workflow}
          onClick={() => goToTracelets(factors.map(item), termKey)}
        >
          Open its tracelet in {factors.map((name) => plainName(factorName(item(name)))).join(' ⊙ ')}
        </Button>
      ))}
      {derivations.map(({ start, steps, termKey }, index) => {
        const last = steps[steps.length - 1];
        const trace = steps.map((step) => ({ ...step, rule: item(step.rule) }));
        const isAlike = derivations.some(
          (other) => other.steps !== steps && other.steps.at(-1)?.rule === last.rule,
        );
        return (
          <Button key={index} icon={Play} onClick={() => goToDerivation(item(start), trace, termKey)}>
            <span>
              Open {steps.length > 1 && `${counted(steps.length, 'step')} ending in `}
              <MathName name={last.rule} /> in Apply{isAlike && ` (route ${index + 1})`}
            </span>
          </Button>
        );
      })}
      <JobStatus job={job} doing="Finding its origins" />
    </div>
  );
}
