import { useTheory, useWorkspace } from '@state/workspace';
import type { Figure } from '@workspace/figure/figure';
import { isSought } from '@workspace/sought';
import { describeBreach } from '@workspace/text/breachWords';
import { plainName } from '@workspace/text/names';
import { listed } from '@workspace/text/words';
import type { Item } from '@workspace/workspace';
import { useBreaches } from '@state/jobs/useBreaches';
import styles from '../Edit.module.css';
import { useMisfits } from '../types/useMisfits';
import { SideCanvas } from './SideCanvas';

const EMPTY_CONSTRAINT =
  'Draw what must never occur. Every graph holds the empty one, so until then none is valid, and every product is zero.';

/** A graph's canvas, with what the constraints have to say over it. `shown` is the graph in the middle of a drag. */
export function GraphCanvas({ item, shown }: { item: Item; shown: Figure }) {
  const { name, figure, isConstraint } = item;
  const theory = useTheory();
  const isPattern = isSought(item, useWorkspace());
  const { breaches } = useBreaches(isPattern ? undefined : figure);
  const { reason } = useMisfits();
  const [breach, others] = [breaches?.first.at(0), breaches?.first.slice(1) ?? []];
  return (
    <>
      <SideCanvas
        figure={shown}
        side="context"
        label="Graph canvas"
        drawn="a vertex"
        marked={breaches?.marked}
      />
      <p role="status" aria-label="Validity" className={styles.validity}>
        {isConstraint && figure.vertices.length === 0 && EMPTY_CONSTRAINT}
        {reason && `${reason} `}
        {breach && describeBreach(plainName(name), breach, theory)}
        {others.length > 0 &&
          ` It holds ${listed(others.map(({ constraint }) => plainName(constraint)))} too.`}
      </p>
    </>
  );
}
