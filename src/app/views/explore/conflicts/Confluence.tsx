import { useMemo, type ReactNode } from 'react';
import type { ConfluenceScene } from '@worker/explore/conflicts/confluence';
import type { Item } from '@workspace/workspace';
import { JobStatus } from '@parts/jobs/JobStatus';
import { useCall } from '@state/jobs/useCall';
import { answerOf, useJob } from '@state/jobs/useJob';
import { chooseConflict, useConflictChoice } from '@state/transient/conflictChoice';
import { useTheory } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { explained } from '@ui/glossary/explained';
import { Muted } from '@ui/layout';
import { inWords } from '@ui/math/inWords';
import styles from './Conflicts.module.css';

/** What all the conflicts of some rules come to. */
export function Confluence({ rules }: { rules: readonly Item[] }) {
  const [theory, { maxSteps }] = [useTheory(), useConflictChoice()];
  const question = useMemo(() => ({ ...theory, rules, maxSteps }), [theory, rules, maxSteps]);
  const job = useJob(useCall('confluence', question));
  return (
    <Verdict scene={answerOf(job)}>
      <JobStatus job={job} doing="Joining the cases" />
    </Verdict>
  );
}

export function Verdict({ scene, children }: { scene?: ConfluenceScene; children?: ReactNode }) {
  const culprit = scene?.culprit;
  return (
    <div className={styles.confluence} data-talk="large">
      {children}
      <p role="status" aria-label="Confluence" data-confluence={scene?.confluence}>
        <b>{explained(scene?.verdict)}</b> <Muted>{scene && inWords(scene.reason)}</Muted>
      </p>
      {culprit && <Button onClick={() => chooseConflict(culprit)}>Show that case</Button>}
    </div>
  );
}
