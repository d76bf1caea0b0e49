import { useIsOrdered } from '@state/grammar';
import type { MeetingScene } from '@worker/explore/conflicts/meeting';
import { counted } from '@workspace/text/words';
import { JobStatus } from '@parts/jobs/JobStatus';
import type { Job } from '@state/jobs/useJob';
import { chooseConflict, useConflictChoice } from '@state/transient/conflictChoice';
import { NumberField } from '@ui/controls/NumberField';
import { explained } from '@ui/glossary/explained';
import { Muted } from '@ui/layout';
import styles from './Conflicts.module.css';

const STEP_RANGE = [0, 12] as const;
const TOO_MANY = 'Beyond that the graphs are too many or too large to search.';

function verdictOn(meeting: MeetingScene): [finding: string, reason: string] {
  if (meeting.ways) {
    const [fewer, more] = meeting.ways.map(({ steps }) => steps.length).sort((a, b) => a - b);
    const how =
      more === 0
        ? 'The two results are isomorphic'
        : `The two results have a common successor: one reaches it in ${counted(more, 'step')}, and the other ${fewer === 0 ? 'is there already' : `in ${fewer}`}`;
    if (meeting.joinability === 'strict')
      return ['Strictly joinable.', `${how}. Each tracked vertex ends in the same place on both sides.`];
    return [
      'Joinable, but not strictly.',
      `${how}. But no join that was found takes each tracked vertex to itself, so with further edges at them the two sides may differ.${meeting.isCutOff ? ' The search was cut off.' : ''}`,
    ];
  }
  if (meeting.isExhausted)
    return ['Not joinable.', 'The two results have no common successor: all that they reach has been seen.'];
  return [
    `No common successor lies within ${counted(meeting.steps, 'step')} of both results.`,
    meeting.isCutOff ? TOO_MANY : 'There may be one further on.',
  ];
}

/** What the search for a join has found, and how far it looks. */
export function Meeting({ job }: { job: Job<MeetingScene> }) {
  const { maxSteps } = useConflictChoice();
  const isOrdered = useIsOrdered();
  const [finding, reason] = job.status === 'done' ? verdictOn(job.value) : [];
  return (
    <div className={styles.meeting}>
      <JobStatus job={job} doing="Looking for a join" />
      <p role="status" aria-label="Common successor" data-talk="large">
        <b>{explained(finding)}</b>{' '}
        <Muted>
          {explained(reason)}
          {finding && isOrdered && ' This ignores the priorities, so it says nothing of the grammar.'}
        </Muted>
      </p>
      <NumberField
        isWhole
        showsLabel
        label="Steps to search"
        value={maxSteps}
        range={STEP_RANGE}
        onChange={(steps) => chooseConflict({ maxSteps: steps })}
      />
    </div>
  );
}
