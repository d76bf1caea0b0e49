import type { NoMatchReason } from '@worker/apply/whyNoMatch';
import type { Item } from '@workspace/workspace';
import { WhyNoMatch } from '@parts/derivation/WhyNoMatch';
import { JobStatus } from '@parts/jobs/JobStatus';
import { answerOf, type Job } from '@state/jobs/useJob';
import { Button } from '@ui/controls/Button';
import { Muted } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import styles from './Play.module.css';

interface Props {
  readonly rules: readonly Item[];
  readonly asked?: Item;
  readonly reason: Job<NoMatchReason | undefined>;
  readonly onAsk: (rule: Item | undefined) => void;
}

/** The rules without a match, each of which says why. */
export function IdleRules({ rules, asked, reason, onAsk }: Props) {
  if (rules.length === 0) return null;
  return (
    <div className={styles.idle}>
      <div role="group" aria-label="Rules without a match" data-talk="large">
        <Muted>Why not</Muted>
        {rules.map((rule) => (
          <Button
            key={rule.key}
            aria-pressed={rule === asked}
            onClick={() => onAsk(rule === asked ? undefined : rule)}
          >
            <span>
              <MathName name={rule.name} />?
            </span>
          </Button>
        ))}
      </div>
      {asked && <JobStatus job={reason} doing="Looking for the nearest miss" />}
      {asked && <WhyNoMatch reason={answerOf(reason)} />}
    </div>
  );
}
