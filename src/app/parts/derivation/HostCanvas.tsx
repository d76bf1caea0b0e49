import type { Core, EventObject, Singular } from 'cytoscape';
import { Maximize } from 'lucide-react';
import { useCallback, useEffect, useState } from 'react';
import { isDrawable, type ElementKey, type Figure } from '@workspace/figure/figure';
import { IconButton } from '@ui/controls/Button';
import { Camera } from '../canvas/Camera';
import { Canvas } from '../canvas/Canvas';
import type { Appearances } from '../canvas/elements';
import { TooLarge } from '../canvas/TooLarge';
import styles from './Derivation.module.css';

interface Props {
  readonly label: string;
  readonly figure: Figure;
  readonly framed?: Figure;
  readonly appearances: Appearances;
  readonly onPoint?: (key: ElementKey | undefined) => void;
}

/** The large canvas on which a graph is rewritten. */
export function HostCanvas({ label, figure, framed = figure, appearances, onPoint }: Props) {
  const [camera] = useState(() => new Camera(2));
  useEffect(() => camera.fit(framed), [camera, framed]);
  const attachListeners = useCallback(
    (cy: Core) => {
      cy.on('mouseover', '*', ({ target }: EventObject) =>
        onPoint?.((target as Singular).id() as ElementKey),
      );
      cy.on('mouseout', '*', () => onPoint?.(undefined));
      return () => onPoint?.(undefined);
    },
    [onPoint],
  );

  if (!isDrawable(figure) || figure.vertices.some(({ at }) => !at)) return <TooLarge figure={figure} />;
  return (
    <div className={styles.host} role="group" aria-label={label}>
      <Canvas
        figure={figure}
        framed={framed}
        appearances={appearances}
        camera={camera}
        attachListeners={attachListeners}
      />
      <IconButton
        icon={Maximize}
        label="Fit"
        className={styles.fit}
        data-on-hover
        onClick={() => camera.fit(framed)}
      />
    </div>
  );
}
