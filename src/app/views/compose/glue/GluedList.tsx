import { X } from 'lucide-react';
import { elementsOf, isEdge, keyOf, type ElementKey, type Figure } from '@workspace/figure/figure';
import { describeElement, edgeText } from '@workspace/text/words';
import { useDirected } from '@state/workspace';
import { Muted, Row } from '@ui/layout';
import type { GluedPairs } from './board';
import styles from './Glue.module.css';

interface Props {
  /** I₂ and O₁ together. */
  readonly both: Figure;
  readonly pairs: GluedPairs;
  readonly pending?: ElementKey;
  readonly onUnglue: (key: ElementKey) => void;
}

/** What is glued so far, and what to do next. */
export function GluedList({ both, pairs, pending, onUnglue }: Props) {
  const directed = useDirected();
  const elementAt = (key?: ElementKey) => elementsOf(both).find((element) => keyOf(element) === key);
  const nameOf = (key: ElementKey) => {
    const element = elementAt(key);
    return element && (isEdge(element) ? `(${edgeText(element, directed)})` : element.id);
  };
  const waiting = elementAt(pending);
  return (
    <Row className={styles.pairs}>
      {Array.from(pairs, ([from, to]) => (
        <button
          key={from}
          type="button"
          className={styles.pair}
          title="Unglue"
          onClick={() => onUnglue(from)}
        >
          {nameOf(from)} ↦ {nameOf(to)}
          <X size={13} aria-label="unglue" />
        </button>
      ))}
      <Muted role="status">
        {waiting
          ? `Now click the partner of the ${describeElement(waiting, directed)}.`
          : pairs.size === 0
            ? 'Drag a vertex onto its partner on the other side, or click one and then the other.'
            : 'Edges are glued in the same way. Pull a vertex away to take it off.'}
      </Muted>
    </Row>
  );
}
