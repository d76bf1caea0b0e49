import { useDeferredValue, useRef } from 'react';
import { diagramPicture } from '../../../drawing/diagram/diagramPicture';
import type { DiagramSpec } from '../../../drawing/diagram/spec';
import type { ElementKey } from '../../../workspace/figure/figure';
import { useExportable } from '../../state/exportable';
import { useSize } from '../../ui/useSize';
import { pictureFormats } from '../export/formats';
import type { Player } from '../player/usePlayer';
import styles from './Diagram.module.css';
import { LaidOutDiagram } from './LaidOutDiagram';
import { useLayout } from './useLayout';

interface Props {
  readonly label: string;
  readonly spec: DiagramSpec;
  /** The same at the last step. */
  readonly finished: DiagramSpec;
  readonly moment: Player;
  readonly pointed: ElementKey | undefined;
  readonly onPoint: (key: ElementKey | undefined) => void;
}

/** A diagram at a moment of its player. It fills its container. */
export function Diagram({ label, spec, finished, moment, pointed, onPoint }: Props) {
  const lastStep = moment.stepCount - 1;
  const container = useRef<HTMLDivElement>(null);
  // Deferred, so that the objects are drawn in slices and not in the task that measures.
  const size = useDeferredValue(useSize(container));
  const { page, layout } = useLayout(finished, moment, size);
  useExportable(
    'The diagram',
    pictureFormats((viewing) => diagramPicture(finished, lastStep, false, viewing)),
  );
  useExportable(
    'The diagram at this step',
    pictureFormats((viewing) => diagramPicture(spec, moment.step, true, viewing)),
  );
  // Progress reaches the parts through CSS, so a frame draws them again only if their boxes move.
  return (
    <div ref={container} className={styles.diagram} style={{ '--progress': moment.progress }}>
      {size.width > 0 && (
        <LaidOutDiagram step={moment.step} {...{ label, spec, page, layout, size, pointed, onPoint }} />
      )}
    </div>
  );
}
