import type { MeetingScene } from '@worker/explore/conflicts/meeting';
import { counted } from '@workspace/text/words';
import { JobStatus } from '@parts/jobs/JobStatus';
import type { Job } from '@state/jobs/useJob';
import { chooseConflict, useConflictChoice } from '@state/transient/conflictChoice';
import { Muted } from '@ui/layout';
import { NumberField } from '@ui/controls/NumberField';
import styles from './Conflicts.module.css';

const STEP_RANGE = [0, 12] as const;

function verdictOn(meeting: MeetingScene, maxSteps: number): [finding: string, limit: string] {
  if (meeting.ways) {
    const [fewer, more] = meeting.ways.map(({ length }) => length).sort((a, b) => a - b);
    return [
      more === 0
        ? 'The two results are isomorphic already.'
        : `The two results have a common successor: one reaches it in ${counted(more, 'step')}, and the other ${fewer === 0 ? 'is there already' : `in ${fewer}`}.`,
      'That holds for this graph, up to isomorphism. A larger one may not come together.',
    ];
  }
  if (meeting.isExhausted)
    return [
      'The two results have no common successor.',
      'All that they reach has been seen. A larger graph may still come together.',
    ];
  return [
    `No common successor lies within ${counted(meeting.steps, 'step')} of both results.`,
    meeting.steps < maxSteps
      ? 'Beyond that the graphs are too many or too large to search.'
      : 'There may be one further on.',
  ];
}

/** What the search for a common successor has found, and how far it looks. */
export function Meeting({ job }: { job: Job<MeetingScene> }) {
  const { maxSteps } = useConflictChoice();
  const [finding, limit] = job.status === 'done' ? verdictOn(job.value, maxSteps) : [];
  return (
    <div className={styles.meeting}>
      <JobStatus job={job} doing="Looking for a common successor" />
      <p role="status" aria-label="Common successor" data-talk="large">
        <b>{finding}</b> <Muted>{limit}</Muted>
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
