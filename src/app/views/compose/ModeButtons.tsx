import { Ban, ChartNoAxesColumn, Hand, Split } from 'lucide-react';
import type { OverlapCounts } from '@worker/compose/ruleProduct';
import { counted } from '@workspace/text/words';
import { useIsHidden } from '@state/lessonPage';
import { Button } from '@ui/controls/Button';
import type { Mode } from './useDetail';

interface Props {
  readonly counts: OverlapCounts;
  readonly mode: Mode;
  readonly onToggle: (mode: Mode) => void;
}

/** A count shows the rejected overlaps too, so a lesson that hides those hides it. */
export function CountButton({ mode, onToggle }: Omit<Props, 'counts'>) {
  return (
    !useIsHidden('rejected') && (
      <Button
        icon={ChartNoAxesColumn}
        title="See where each coefficient comes from"
        aria-pressed={mode === 'count'}
        onClick={() => onToggle('count')}
      >
        Count the overlaps
      </Button>
    )
  );
}

export function RejectedButton({ counts: { rejected }, mode, onToggle }: Props) {
  return (
    !useIsHidden('rejected') && (
      <Button
        icon={Ban}
        disabled={rejected === 0n && mode !== 'rejected'}
        aria-pressed={mode === 'rejected'}
        onClick={() => onToggle('rejected')}
      >
        {counted(rejected, 'rejected overlap')}
      </Button>
    )
  );
}

/** The further ways into a product, beside an open term. */
export function ModeButtons({ counts, mode, onToggle }: Props) {
  const toggle = (other: Mode) => ({ 'aria-pressed': mode === other, onClick: () => onToggle(other) });
  return (
    <>
      <RejectedButton {...{ counts, mode, onToggle }} />
      <Button icon={Hand} {...toggle('glue')}>
        Glue by hand
      </Button>
      <Button
        icon={Split}
        title="Match a composite in a graph, and split its step in two"
        disabled={counts.admissible === 0n && mode !== 'analysis'}
        {...toggle('analysis')}
      >
        Try on a graph
      </Button>
    </>
  );
}
