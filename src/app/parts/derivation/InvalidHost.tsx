import { Pencil } from 'lucide-react';
import { useCallback } from 'react';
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
export function InvalidHost({ graph, breaches: { first, marked } }: { graph: Item; breaches: Breaches }) {
  const { directed, constraints } = useTheory();
  const name = plainName(graph.name);
  const told = first.slice(0, MOST_TOLD);
  const broken = constraints.filter((item) => told.some(({ constraint }) => constraint === item.name));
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
          <h2>This graph breaks a constraint</h2>
          <div role="alert" className={styles.why} data-talk="large">
            {told.map((breach) => (
              <p key={breach.constraint} className={styles.fault}>
                {describeBreach(name, breach, directed)}{' '}
              </p>
            ))}
          </div>
          <Muted>Rules act only on graphs that keep all constraints.</Muted>
          <Button icon={Pencil} onClick={() => editItem(graph)}>
            Edit {name}
          </Button>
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
