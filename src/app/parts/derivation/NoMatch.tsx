import { useMemo, type ReactNode } from 'react';
import type { ApplyQuestion } from '@worker/apply/application';
import type { NoMatchReason } from '@worker/apply/whyNoMatch';
import { keyOf, plain } from '@workspace/figure/figure';
import { answerOf } from '@state/jobs/useJob';
import { AT_FAULT, type Appearances } from '../canvas/elements';
import { JobStatus } from '../jobs/JobStatus';
import { FittedPicture } from '../pictures/FittedPicture';
import styles from './Derivation.module.css';
import { GraphBeside } from './GraphBeside';
import { HostCanvas } from './HostCanvas';
import { useNoMatchReason } from './useNoMatchReason';
import { WhyNoMatch } from './WhyNoMatch';

interface Props {
  readonly question: ApplyQuestion;
  /** Actions on the graph. */
  readonly actions?: ReactNode;
  /** A next step. */
  readonly children?: ReactNode;
}

/** In a graph with more vertices, the camera goes to the miss, which would be too small to find. */
const MOST_FRAMED = 60;

/** Lights what the nearest miss reaches, and marks what fails. */
export const appearancesOfMiss =
  (reason: NoMatchReason | undefined): Appearances =>
  (element) =>
    reason?.failing.has(keyOf(element))
      ? AT_FAULT
      : { halo: Number(reason?.reached.has(keyOf(element)) ?? false) };

/** Takes the stage when a rule does not apply: the nearest miss on the graph, and what fails. */
export function NoMatch({ question, actions, children }: Props) {
  const { rule, host } = question;
  const job = useNoMatchReason(question);
  const reason = answerOf(job);
  const figure = reason?.figure ?? host;
  const framed = useMemo(() => {
    const vertices = figure.vertices.filter((vertex) => reason?.reached.has(keyOf(vertex)));
    return figure.vertices.length > MOST_FRAMED && vertices.length > 0
      ? plain({ vertices, edges: [] })
      : figure;
  }, [figure, reason]);
  const appearances = useMemo(() => appearancesOfMiss(reason), [reason]);

  return (
    <GraphBeside
      canvas={<HostCanvas label="Graph canvas" figure={figure} framed={framed} appearances={appearances} />}
      actions={actions}
      asideName="the reason"
    >
      <div className={styles.noMatch}>
        <h2>No match</h2>
        <JobStatus job={job} doing="Looking for the nearest miss" />
        <WhyNoMatch reason={reason} />
        <div className={styles.rule}>
          <FittedPicture kind="rule" figure={rule} />
        </div>
        {children}
      </div>
    </GraphBeside>
  );
}
