import { useDeferredValue, useMemo, useRef } from 'react';
import type { DiagramSpec } from '@drawing/diagram/spec';
import type { Viewing } from '@drawing/pictures/figurePicture';
import type { ElementKey } from '@workspace/figure/figure';
import { useExportable } from '@state/exportable';
import { useSize } from '@ui/useSize';
import { fetched } from '../export/fetched';
import { pictureFormats } from '../export/formats';
import { stepFileName, useExportableSteps } from '../export/stepFormats';
import type { Player } from '../player/usePlayer';
import styles from './Diagram.module.css';
import { LaidOutDiagram } from './LaidOutDiagram';
import { useLayout } from './useLayout';

interface Props {
  readonly label: string;
  readonly specAt: (step: number) => DiagramSpec;
  readonly moment: Player;
  readonly pointed: ElementKey | undefined;
  readonly onPoint: (key: ElementKey | undefined) => void;
}

const printing = () => fetched(import('@drawing/diagram/diagramPicture'));

/** A diagram at a moment of its player. It fills its container. */
export function Diagram({ label, specAt, moment, pointed, onPoint }: Props) {
  const { step, captions } = moment;
  const lastStep = moment.stepCount - 1;
  const spec = useMemo(() => specAt(step), [specAt, step]);
  const finished = useMemo(() => specAt(lastStep), [specAt, lastStep]);
  const container = useRef<HTMLDivElement>(null);
  // Deferred, so that the objects are drawn in slices and not in the task that measures.
  const size = useDeferredValue(useSize(container));
  const { page, layout } = useLayout(finished, moment, size);
  useExportable(
    'The diagram',
    pictureFormats(async (viewing) => (await printing()).diagramPicture(finished, lastStep, false, viewing)),
  );
  const pictureAt = async (at: number, viewing: Viewing) =>
    (await printing()).diagramPicture(specAt(at), at, true, viewing, finished);
  useExportable('The diagram at this step', {
    ...pictureFormats((viewing) => pictureAt(step, viewing)),
    fileName: stepFileName(label, captions, step),
  });
  useExportableSteps('The diagram', captions, (viewing) =>
    Promise.all(captions.map((_, at) => pictureAt(at, viewing))),
  );
  // Progress reaches the parts through CSS, so a frame draws them again only if their boxes move.
  return (
    <div ref={container} className={styles.diagram} style={{ '--progress': moment.progress }}>
      {size.width > 0 && <LaidOutDiagram {...{ label, step, spec, page, layout, size, pointed, onPoint }} />}
    </div>
  );
}
