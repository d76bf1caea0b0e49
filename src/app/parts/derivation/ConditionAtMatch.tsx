import { Check, CircleDashed, Minus, X } from 'lucide-react';
import type { FoundLine } from '@worker/apply/conditionFindings';
import styles from './ConditionAtMatch.module.css';

interface Props {
  readonly lines: readonly FoundLine[];
  /** The line that stays lit. */
  readonly chosen?: FoundLine;
  readonly onChoose: (line: FoundLine | undefined) => void;
  readonly onPreview: (line: FoundLine | undefined) => void;
}

const ICONS = { holds: Check, fails: X, 'holds for some': CircleDashed, 'not asked': Minus };

/** A rule's condition, line by line, with why each holds or fails at a match. */
export function ConditionAtMatch(props: Props) {
  const holds = props.lines.every(({ verdict }) => verdict === 'holds');
  return (
    <section aria-label="The condition at this match" className={styles.condition} data-talk="large">
      <h2>The condition {holds ? 'holds' : 'fails'}</h2>
      <Lines {...props} />
    </section>
  );
}

function Lines({ lines, ...props }: Props) {
  const { chosen, onChoose, onPreview } = props;
  return (
    <ul>
      {lines.map((line) => {
        const Icon = ICONS[line.verdict];
        return (
          <li key={line.id}>
            <button
              type="button"
              className={styles.line}
              data-verdict={line.verdict}
              aria-pressed={line === chosen}
              onClick={() => onChoose(line === chosen ? undefined : line)}
              onPointerEnter={() => onPreview(line)}
              onPointerLeave={() => onPreview(undefined)}
            >
              <Icon size="1.1em" role="img" aria-label={`${line.verdict}:`} />
              <span>
                {line.line} <small>{line.words}</small>
              </span>
            </button>
            {line.inner.length > 0 && <Lines {...props} lines={line.inner} />}
          </li>
        );
      })}
    </ul>
  );
}
