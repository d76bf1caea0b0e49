import { CircleCheck, CircleX, StepForward } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Mapping } from '@engine/graph/morphism';
import { formatCount } from '@engine/limits';
import type { OverlapFault } from '@engine/rewriting/overlapFault';
import type { EdgeOrigins } from '@engine/rewriting/edgeOrigins';
import type { Verdict } from '@worker/compose/rulePair';
import type { Figure } from '@workspace/figure/figure';
import { describeElement } from '@workspace/text/words';
import { isTypeSet } from '@workspace/typing/typeSets';
import type { FigureTheory } from '@workspace/workspace';
import { JobStatus } from '@parts/jobs/JobStatus';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { ConditionBadge } from '@parts/pictures/ConditionBadge';
import { MatchButton } from '@parts/sum/MatchList';
import type { Job } from '@state/jobs/useJob';
import { useTheory } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { explained } from '@ui/glossary/explained';
import { inWords } from '@ui/math/inWords';
import { Muted } from '@ui/layout';
import { rejectionOf, type RuleNames } from '../composition/rejection';
import type { OpenOverlap } from '../useOpenOverlap';
import styles from './Glue.module.css';

interface CheckedOverlap {
  readonly input: Figure;
  readonly output: Figure;
  readonly pairing: Mapping;
  readonly verdict: Verdict;
}

const COMPOSITE = { width: 280, height: 110, radius: 10, largestRadius: 15 };

function explainFault(
  { list, element, reason }: OverlapFault,
  { input, output, pairing }: CheckedOverlap,
  { directed, typeGraph }: FigureTheory,
): string {
  const own = describeElement(input[list][element], directed);
  const partner = describeElement(output[list][pairing[list][element]], directed);
  switch (reason) {
    case 'partner taken':
      return `The ${partner} has two partners. An overlap is injective, so unglue one.`;
    case 'other type':
      return [input[list][element], output[list][pairing[list][element]]].some(({ type }) =>
        isTypeSet(type),
      ) || typeGraph
        ? `The ${own} and the ${partner} have no type in common.`
        : `The ${own} and the ${partner} differ in type.`;
    case 'ends apart':
      return `The ${own} can be glued to the ${partner} only if their ends are glued${directed ? ', source to source and target to target' : ' too'}.`;
  }
}

interface Props {
  readonly job: Job<CheckedOverlap>;
  readonly names: RuleNames;
  readonly found: OpenOverlap['found'];
  readonly onTrace: (edgeOrigins: EdgeOrigins) => void;
  readonly onGoOn: () => void;
}

/** Whether a pairing is an overlap, whether that is admissible, and which term it gives. */
export function GlueVerdict({ job, names, found, onTrace, onGoOn }: Props) {
  const theory = useTheory();
  const { directed } = theory;
  const checked = job.shown;
  const verdict = checked?.verdict;
  const term = verdict && !verdict.fault ? verdict.scene.term : undefined;
  return (
    <div className={styles.verdict} role="status" aria-label="Verdict">
      <JobStatus job={job} doing="Checking" />
      {checked && verdict?.fault && (
        <Finding holds={false} title="Not an overlap">
          {explainFault(verdict.fault, checked, theory)}
        </Finding>
      )}
      {verdict && !verdict.fault && (
        <>
          <Finding holds title="An overlap">
            {verdict.overlapText}
          </Finding>
          {verdict.originChoiceCount > 1 && <OriginChoices verdict={verdict} onTrace={onTrace} />}
          {term ? (
            <Finding holds title="Admissible">
              The two steps can follow each other this way.
            </Finding>
          ) : (
            <Finding holds={false} title="Not admissible">
              {inWords(rejectionOf(verdict.scene, names, directed)?.sentence ?? [])}
            </Finding>
          )}
          {term && (
            <div className={styles.term}>
              <b>
                {found
                  ? `It gives term ${formatCount(found.index + 1)}, whose coefficient is ${found.term.coefficient}`
                  : 'It gives this term'}
              </b>
              <FigurePicture kind="rule" figure={term.figure} room={COMPOSITE} />
              <ConditionBadge rule={term.figure} />
            </div>
          )}
          <Button look="primary" icon={StepForward} onClick={onGoOn}>
            Go on from here
          </Button>
        </>
      )}
    </div>
  );
}

/** The several matches that one overlap gives after a rule that clones or merges. */
function OriginChoices({
  verdict,
  onTrace,
}: Pick<Props, 'onTrace'> & { verdict: Verdict & { fault?: undefined } }) {
  const { originChoices, originChoiceCount, overlap } = verdict;
  const chosen = JSON.stringify(overlap.mapping.edgeOrigins);
  return (
    <div className={styles.originChoices} role="group" aria-label="Ways to trace it back">
      <b>
        Its edges can be traced back in {formatCount(originChoiceCount)} ways
        {originChoices.length < originChoiceCount && `, of which these are the first ${originChoices.length}`}
      </b>
      {originChoices.map(({ text, note, isBlocked, mapping: { edgeOrigins = [] } }) => (
        <MatchButton
          key={text}
          text={text}
          note={note}
          data-is-blocked={isBlocked}
          chosen={JSON.stringify(edgeOrigins) === chosen}
          onClick={() => onTrace(edgeOrigins)}
        />
      ))}
    </div>
  );
}

function Finding({ holds, title, children }: { holds: boolean; title: string; children: ReactNode }) {
  const Icon = holds ? CircleCheck : CircleX;
  return (
    <div className={styles.finding} data-holds={holds}>
      <Icon size={18} aria-hidden />
      <p>
        <b>{explained(title)}.</b> <Muted>{explained(children)}</Muted>
      </p>
    </div>
  );
}
