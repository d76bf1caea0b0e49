import { useRuleOrder } from '@state/workspace';
import type { NoMatchReason } from '@worker/apply/whyNoMatch';
import { precedenceOf } from '@workspace/grammar/precedence';
import type { Item } from '@workspace/workspace';
import { WhyNoMatch } from '@parts/derivation/WhyNoMatch';
import { JobStatus } from '@parts/jobs/JobStatus';
import { answerOf, type Job } from '@state/jobs/useJob';
import { Button } from '@ui/controls/Button';
import { Muted } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import styles from './Play.module.css';
import type { Steps } from './StepList';

interface Props {
  readonly steps: Steps;
  readonly asked?: Item;
  readonly reason: Job<NoMatchReason | undefined>;
  readonly onAsk: (rule: Item | undefined) => void;
}

/** The rules without a step, each of which says why: it has no match, or it has to wait for another. */
export function IdleRules({ steps: { rules, summary }, asked, reason, onAsk }: Props) {
  const order = useRuleOrder();
  const idle = rules.filter(
    ({ name }, rule) => summary.counts[rule] === 0 && !precedenceOf(order, name).stops,
  );
  if (idle.length === 0) return null;
  const whyWaiting = (rule: Item) => summary.waiting.get(rules.indexOf(rule));
  const waiting = idle.filter(whyWaiting);
  const group = (label: string, lead: string, members: readonly Item[]) =>
    members.length > 0 && (
      <div role="group" aria-label={label} data-talk="large">
        <Muted>{lead}</Muted>
        {members.map((rule) => (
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
    );
  const held = asked && whyWaiting(asked);
  return (
    <div className={styles.idle}>
      {group('Rules that are held back', 'What holds back', waiting)}
      {group(
        'Rules without a match',
        'Why not',
        idle.filter((rule) => !waiting.includes(rule)),
      )}
      {asked && !held && <JobStatus job={reason} doing="Looking for the nearest miss" />}
      {asked && <WhyNoMatch reason={held ? { summary: held, faults: [] } : answerOf(reason)} />}
    </div>
  );
}
