import { Pencil } from 'lucide-react';
import { useCallback } from 'react';
import { openTypeGraph } from '@state/typeGraph';
import type { Breaches } from '@worker/constraints/breaches';
import { keyOf, type Element } from '@workspace/figure/figure';
import { describeBreach } from '@workspace/text/breachWords';
import { plainName } from '@workspace/text/names';
import type { Item } from '@workspace/workspace';
import { AT_FAULT, type Appearance } from '../canvas/elements';
import { editItem, toggleConstraint } from '@state/library';
import { useTheory } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { Muted, Panel } from '@ui/layout';
import styles from './Derivation.module.css';
import { GraphBeside } from './GraphBeside';
import { HostCanvas } from './HostCanvas';

const MOST_TOLD = 4;

/** Takes the stage when the graph breaks a constraint, and shows where. */
export function InvalidHost({
  graph,
  breaches: { first, misfits, marked },
}: {
  graph: Item;
  breaches: Breaches;
}) {
  const theory = useTheory();
  const name = plainName(graph.name);
  const told = first.slice(0, MOST_TOLD);
  const broken = theory.constraints.filter((item) => told.some(({ constraint }) => constraint === item.name));
  const appearances = useCallback(
    (element: Element): Appearance => (marked.has(keyOf(element)) ? AT_FAULT : {}),
    [marked],
  );
  return (
    <Panel className={styles.invalid}>
      <GraphBeside
        canvas={<HostCanvas label="Graph canvas" figure={graph.figure} appearances={appearances} />}
        asideName="the reason"
      >
        <div className={styles.noMatch}>
          <h2>This graph {first.length > 0 ? 'breaks a constraint' : 'does not fit the type graph'}</h2>
          <div role="alert" className={styles.why} data-talk="large">
            {told.map((breach) => (
              <p key={breach.constraint} className={styles.fault}>
                {describeBreach(name, breach, theory)}{' '}
              </p>
            ))}
            {misfits.slice(0, MOST_TOLD - told.length).map(({ reason }, index) => (
              <p key={index} className={styles.fault}>
                {reason}{' '}
              </p>
            ))}
          </div>
          <Muted>Rules act only on graphs that {first.length > 0 ? 'keep all constraints' : 'fit it'}.</Muted>
          <Button icon={Pencil} onClick={() => editItem(graph)}>
            Edit {name}
          </Button>
          {misfits.length > 0 && <Button onClick={openTypeGraph}>Edit the type graph</Button>}
          {broken.map((constraint) => (
            <Button key={constraint.key} onClick={() => toggleConstraint(constraint)}>
              Lift the constraint {plainName(constraint.name)}
            </Button>
          ))}
        </div>
      </GraphBeside>
    </Panel>
  );
}
