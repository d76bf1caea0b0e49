import { RotateCcw } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { Picture } from '../pictures/Picture';
import { IconButton } from '../ui/Button';
import { Muted, Row } from '../ui/layout';
import { MathName } from '../ui/Math';
import styles from './Apply.module.css';
import type { Trace } from './trace';

const THUMBNAIL = { width: 72, height: 36, radius: 3.4 };

/** The graphs of the trace, to walk along. */
export function TraceStrip({ trace }: { trace: Trace }) {
  const { start, steps, position, walkTo, clear } = trace;
  const current = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    current.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [position]);
  if (steps.length === 0) return null;

  return (
    <Row className={styles.trace}>
      <Muted>Trace</Muted>
      <ol aria-label="Trace">
        {[start, ...steps.map(({ result }) => result)].map((figure, index) => (
          <li key={index}>
            {index > 0 && (
              <span className={styles.traceArrow} title={steps[index - 1].match.text}>
                <MathName name={steps[index - 1].rule.name} />
              </span>
            )}
            <button
              type="button"
              ref={index === position ? current : undefined}
              className={styles.traceGraph}
              aria-label={index === 0 ? 'The first graph' : `The graph after step ${index}`}
              aria-current={index === position && 'step'}
              onClick={() => walkTo(index)}
            >
              <Picture kind="graph" figure={figure} room={THUMBNAIL} />
            </button>
          </li>
        ))}
      </ol>
      <IconButton icon={RotateCcw} label="Clear the trace" onClick={clear} />
    </Row>
  );
}
