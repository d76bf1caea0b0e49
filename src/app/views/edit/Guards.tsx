import { useCallback } from 'react';
import type { Lease } from '@worker/client/lease';
import type { Guarding } from '@worker/constraints/guards';
import type { Figure } from '@workspace/figure/figure';
import { onlyForbids } from '@workspace/figure/patterns';
import { constraintInWords, describeBreach } from '@workspace/text/breachWords';
import { conditionInWords } from '@workspace/text/conditionWords';
import { capitalised, counted } from '@workspace/text/words';
import { JobStatus } from '@parts/jobs/JobStatus';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { useJob } from '@state/jobs/useJob';
import { useTheory } from '@state/workspace';
import { Muted } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import type { FigureTheory } from '@workspace/workspace';
import styles from './Guards.module.css';

const ROOM = { width: 180, height: 84, radius: 9 };
const WIDE_ROOM = { ...ROOM, width: 720 };
const MOST_DRAWN = 60;

function inWords(guarding: Guarding, theory: FigureTheory): string {
  if (guarding.kind === 'invalid input')
    return `${describeBreach('Its input', guarding.breach, theory)} So the rule never applies.`;
  if (guarding.kind === 'always breaks')
    return `Every step would make ${constraintInWords(guarding)}. So the rule never applies.`;
  const { length } = guarding.guards;
  if (length === 0) return 'None: the rule keeps a valid graph valid.';
  const shown = length > MOST_DRAWN ? ` The first ${MOST_DRAWN} are drawn.` : '';
  const noun = guarding.guards.every(({ figure }) => onlyForbids(figure)) ? 'forbidden pattern' : 'condition';
  return `The constraints add ${counted(length, noun)}.${shown}`;
}

/** The conditions that a rule gains from the constraints. */
export function Guards({ rule }: { rule: Figure }) {
  const theory = useTheory();
  const job = useJob(
    useCallback((lease: Lease) => lease.call((worker) => worker.guarding(theory, rule)), [theory, rule]),
  );
  const { shown } = job;
  const guards = shown?.kind === 'guards' ? shown.guards.slice(0, MOST_DRAWN) : [];
  return (
    <section aria-label="Guards" className={styles.guards}>
      <p>
        <b>Guards</b> <Muted role="status">{shown && inWords(shown, theory)}</Muted>
      </p>
      <JobStatus job={job} doing="Finding the guards" />
      {guards.length > 0 && (
        <ul aria-label="Guards" tabIndex={0}>
          {guards.map(({ constraint, isTyping, figure }, index) => (
            <li key={index} title={capitalised(conditionInWords(figure, theory.directed)) || undefined}>
              <FigurePicture kind="graph" figure={figure} room={onlyForbids(figure) ? ROOM : WIDE_ROOM} />
              {isTyping ? (
                <span title={`Against ${constraint}`}>from the type graph</span>
              ) : (
                <span>
                  from <MathName name={constraint} />
                </span>
              )}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
