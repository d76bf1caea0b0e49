import { RotateCcw } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { tracePicture } from '@drawing/pictures/tracePicture';
import { useExportable } from '@state/exportable';
import { pictureFormats } from '@parts/export/formats';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { undo } from '@state/history';
import { notifyOfEdit } from '@state/library';
import { type Trace } from '@state/transient/trace';
import { useStepDirection } from '@state/user/settings';
import { Button, IconButton } from '@ui/controls/Button';
import { LabelledArrow } from '@ui/math/LabelledArrow';
import { Muted, Row, Spacer } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { Menu, MenuItem } from '@ui/controls/Menu';
import styles from './Apply.module.css';

const THUMBNAIL = { width: 72, height: 30, radius: 3.4 };
/** A longer trace shows only the picture of its current graph, so that all its steps stay in view. */
const MOST_STEPS_PICTURED = 4;

interface Props {
  readonly trace: Trace;
  readonly onFuse: (from: number, to: number) => void;
  readonly onShowOrder: () => void;
}

/** The graphs of the trace, to walk along. */
export function TraceStrip({ trace, onFuse, onShowOrder }: Props) {
  const { start, steps, position, ending, retrace, walkTo, clear } = trace;
  const current = useRef<HTMLButtonElement>(null);
  const dir = useStepDirection();
  useEffect(() => {
    current.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [position, dir]);
  const graphs = [start, ...steps.map(({ result }) => result)];
  const names = steps.map(({ rule }) => rule.name);
  useExportable(
    'The trace',
    steps.length > 0 ? pictureFormats((viewing) => tracePicture(graphs, names, viewing)) : undefined,
  );
  if (steps.length === 0 && !ending && !retrace) return null;
  const onClear = () => {
    clear();
    notifyOfEdit('The trace is cleared.', 'Undo', undo);
  };

  return (
    <Row className={styles.trace}>
      <Muted>Trace</Muted>
      <ol aria-label="Trace" dir={dir}>
        {graphs.map((figure, index) => (
          <li key={index}>
            {index > 0 && (
              <LabelledArrow>
                <MathName name={steps[index - 1].rule.name} />
              </LabelledArrow>
            )}
            <button
              type="button"
              ref={index === position ? current : undefined}
              className={styles.traceGraph}
              aria-label={index === 0 ? 'The first graph' : `The graph after step ${index}`}
              aria-current={index === position && 'step'}
              onClick={() => walkTo(index)}
            >
              <MathName name={`X_${index}`} />
              {(steps.length <= MOST_STEPS_PICTURED || index === position) && (
                <FigurePicture kind="graph" figure={figure} room={THUMBNAIL} />
              )}
            </button>
          </li>
        ))}
      </ol>
      <Spacer />
      {steps.length > 1 && (
        <Button title="See which steps depend on which, and swap others" onClick={onShowOrder}>
          Reorder
        </Button>
      )}
      {steps.length > 1 && (
        <Menu trigger="Fuse steps">
          {steps.slice(1).map((later, index) => (
            <MenuItem key={index} onSelect={() => onFuse(index, index + 2)}>
              Steps {index + 1} and {index + 2}: <MathName name={steps[index].rule.name} />, then{' '}
              <MathName name={later.rule.name} />
            </MenuItem>
          ))}
          <MenuItem onSelect={() => onFuse(0, steps.length)}>The whole trace</MenuItem>
        </Menu>
      )}
      <IconButton icon={RotateCcw} label="Clear the trace" onClick={onClear} />
    </Row>
  );
}
