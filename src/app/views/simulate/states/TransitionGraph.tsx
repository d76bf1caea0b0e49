import { Save } from 'lucide-react';
import { useState } from 'react';
import { formatNumber } from '@engine/limits';
import type { LikelyState } from '@worker/simulate/statesView';
import { counted } from '@workspace/text/words';
import { useExportable } from '@state/exportable';
import { itemFormats } from '@parts/export/formats';
import { StateGraph } from '@parts/states/StateGraph';
import { saveItem } from '@state/library';
import { Button } from '@ui/controls/Button';
import { MathName } from '@ui/math/Math';
import { percent } from '../histogram/percent';
import styles from './States.module.css';

/** The states, shaded by their probabilities. A click tells the jumps from one. */
export function TransitionGraph({ states, point }: { states: readonly LikelyState[]; point: number }) {
  const [chosenKey, setChosenKey] = useState<string>();
  const chosen = states.findIndex(({ key }) => key === chosenKey);
  const probabilities = states.map((state) => state.probabilities[point]);
  const likeliest = Math.max(...probabilities, Number.MIN_VALUE);
  return (
    <div className={styles.graph}>
      <StateGraph
        name="transition graph"
        states={states}
        runsRightwards
        way={[chosen]}
        noteOf={(state) => percent(probabilities[state])}
        shadeOf={(state) => probabilities[state] / likeliest}
        onChoose={(state) => setChosenKey(state === chosen ? undefined : states[state].key)}
      />
      {chosen >= 0 && <Jumps state={states[chosen]} />}
    </div>
  );
}

function Jumps({ state: { jumps, figure } }: { state: LikelyState }) {
  useExportable('The chosen state', itemFormats({ kind: 'graph', name: 'State', figure }));
  const total = (rule: string, field: 'matches' | 'rate') =>
    jumps.reduce((sum, jump) => (jump.rule === rule ? sum + jump[field] : sum), 0);
  return (
    <div role="group" aria-label="Jumps from the state" className={styles.jumps}>
      {[...new Set(jumps.map(({ rule }) => rule))].map((rule) => (
        <span key={rule}>
          <MathName name={rule} />: {counted(total(rule, 'matches'), 'match', 'matches')}, rate{' '}
          {formatNumber(total(rule, 'rate'))}
        </span>
      ))}
      {jumps.length === 0 && <span>No rule can fire here.</span>}
      <Button icon={Save} onClick={() => saveItem('graph', figure)}>
        Save as graph
      </Button>
    </div>
  );
}
