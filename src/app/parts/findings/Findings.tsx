import { Info, TriangleAlert } from 'lucide-react';
import type { Finding } from '@workspace/sheets/faults';
import { Button } from '@ui/controls/Button';
import styles from './Findings.module.css';

interface Props {
  readonly findings: readonly Finding[];
  /** Names the lesson or page, where that is not plain from the surroundings. */
  readonly place?: string;
  readonly onResetStart?: () => void;
}

/** What is amiss in a lesson or on one of its pages. */
export const Findings = ({ findings, place, onResetStart }: Props) =>
  findings.map(({ kind, text, isOfStart }) => (
    <div key={text} className={styles.finding} data-kind={kind}>
      {kind === 'fault' ? <TriangleAlert size={15} aria-hidden /> : <Info size={15} aria-hidden />}
      <p>
        {place && <b>{place}: </b>}
        {text}
      </p>
      {isOfStart && onResetStart && <Button onClick={onResetStart}>Make a new starting drawing</Button>}
    </div>
  ));
