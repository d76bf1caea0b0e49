import type { ReactNode } from 'react';
import { useIsPresenting } from '@state/user/settings';
import { Row } from '@ui/layout';
import { Maximisable } from '@ui/panes/Maximisable';
import { Panes } from '@ui/panes/Panes';
import styles from './Derivation.module.css';

interface Props {
  readonly canvas: ReactNode;
  /** These stand above the canvas, since they act on what it shows. */
  readonly actions?: ReactNode;
  /** As it stands in a sentence: "the diagram". */
  readonly asideName: string;
  readonly children: ReactNode;
}

/** The large graph, beside what explains it. */
export function GraphBeside({ canvas, actions, asideName, children }: Props) {
  const isPresenting = useIsPresenting();
  const graph = (
    <Maximisable name="the graph" className={styles.graph}>
      <Row className={styles.head}>{actions}</Row>
      {canvas}
    </Maximisable>
  );
  const aside = (
    <Maximisable name={asideName} className={styles.aside}>
      {children}
    </Maximisable>
  );
  return (
    <Panes
      key={String(isPresenting)}
      orientation="horizontal"
      panes={[
        { name: 'the graph', content: graph },
        { name: asideName, size: isPresenting ? '50%' : '48%', content: aside },
      ]}
    />
  );
}
