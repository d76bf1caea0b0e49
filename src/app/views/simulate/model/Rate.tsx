import { useState } from 'react';
import { formatNumber } from '@engine/limits';
import { setParameter, setRate } from '@workspace/edits/modelEdits';
import { plainName } from '@workspace/text/names';
import type { Workspace } from '@workspace/workspace';
import { amendWorkspace, editWorkspace } from '@state/workspace';
import { Muted, Row } from '@ui/layout';
import { NumberField } from '@ui/controls/NumberField';
import { Renamable } from '@ui/controls/Renamable';
import { Polynomial } from '@ui/math/Typeset';
import styles from './Model.module.css';

/** A transition's rate, with a slider if it is a number or a single parameter. */
export function Rate({
  workspace,
  index,
  rule,
  rate,
}: {
  workspace: Workspace;
  index: number;
  rule: string;
  rate?: number | string;
}) {
  const text = String(rate ?? '');
  const label = `Rate of ${plainName(rule)}`;
  return (
    <Row className={styles.rate}>
      <Muted>rate</Muted>
      <Renamable
        label={label}
        value={text}
        onRename={(to) => editWorkspace((current) => setRate(current, index, to))}
      >
        {text === '' ? (
          <Muted>none</Muted>
        ) : (
          <span className={styles.formula}>
            <Polynomial text={text} />
          </span>
        )}
      </Renamable>
      {typeof rate === 'number' && (
        <Slider label={label} value={rate} set={(current, value) => setRate(current, index, value)} />
      )}
      {workspace.parameters.has(text) && <ParameterSlider workspace={workspace} name={text} />}
    </Row>
  );
}

export function ParameterSlider({ workspace, name }: { workspace: Workspace; name: string }) {
  const value = workspace.parameters.get(name) ?? 0;
  const set = (current: Workspace, to: number) => setParameter(current, name, to);
  return (
    <>
      <Slider label={plainName(name)} value={value} set={set} />
      <NumberField
        label={`Value of ${plainName(name)}`}
        value={value}
        onChange={(to) => editWorkspace((current) => set(current, to))}
      />
    </>
  );
}

const STEPS_IN_A_DECADE = 20;
const DECADES_EACH_WAY = 1.5;

/** A logarithmic slider round the value that it found, whose left end is 0. One drag is one step to undo. */
function Slider({
  label,
  value,
  set,
}: {
  label: string;
  value: number;
  set: (workspace: Workspace, value: number) => Workspace;
}) {
  const step = Math.round(Math.log10(value) * STEPS_IN_A_DECADE);
  const reach = DECADES_EACH_WAY * STEPS_IN_A_DECADE;
  const [middle, setMiddle] = useState(value > 0 ? step : 0);
  const [isDragged, setIsDragged] = useState(false);
  if (value > 0 && Math.abs(step - middle) > reach) setMiddle(step);
  const zero = middle - reach - 1;

  return (
    <input
      type="range"
      aria-label={label}
      aria-valuetext={String(value)}
      min={zero}
      max={middle + reach}
      value={value > 0 ? step : zero}
      onChange={({ target: { valueAsNumber } }) => {
        const to =
          valueAsNumber === zero ? 0 : Number(formatNumber(10 ** (valueAsNumber / STEPS_IN_A_DECADE), 2));
        (isDragged ? amendWorkspace : editWorkspace)((workspace) => set(workspace, to));
        setIsDragged(true);
      }}
      onPointerDown={() => setIsDragged(false)}
      onKeyDown={({ repeat }) => setIsDragged(repeat)}
    />
  );
}
