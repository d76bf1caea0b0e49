import { centreOf, type Box } from '../../../drawing/geometry';
import type { Drawing } from '../../../drawing/pictures/drawing';
import type { ElementKey } from '../../../workspace/figure/figure';
import { OBJECT_NAMES } from '../../../workspace/text/objectNames';
import { describeGraph } from '../../../workspace/text/words';
import { useDirected } from '../../state/workspace';
import { Dialog } from '../../ui/Dialog';
import { ObjectName } from '../../ui/ObjectName';
import { SizeInWords, PictureFrame } from '../pictures/FigurePicture';
import { FittedPicture } from '../pictures/FittedPicture';
import { Shapes } from '../pictures/Shapes';
import { EmptySign } from '../pictures/signs';
import type { PartState } from './ArrowsAndSquares';
import styles from './Diagram.module.css';
import { roomIn } from '../../../drawing/diagram/grid';
import type { DiagramObject } from '../../../drawing/diagram/spec';

interface Props {
  readonly object: DiagramObject;
  readonly box: Box;
  readonly radius: number;
  readonly opacity: number;
  readonly drawing?: Drawing;
  readonly state: PartState;
  readonly lit: boolean;
  readonly pointed?: ElementKey;
  readonly onEnlarge: () => void;
}

export function ObjectBox({ object, box, radius, opacity, drawing, state, lit, pointed, onEnlarge }: Props) {
  const { name, meaning, figure, highlights, tone } = object;
  const directed = useDirected();
  const shown = state === 'awaited' ? undefined : figure;
  const missing = !figure && state !== 'awaited';
  const content = shown ? describeGraph(shown, directed) : missing ? 'does not exist' : 'not built yet';

  return (
    <button
      type="button"
      className={styles.object}
      style={{ left: box.x, top: box.y, width: box.width, height: box.height, opacity }}
      aria-label={`${OBJECT_NAMES[name]}: ${content}`}
      title={shown && `${OBJECT_NAMES[name]}: ${meaning}. Click to enlarge.`}
      data-state={missing ? 'missing' : state}
      data-lit={lit}
      data-tone={tone}
      disabled={!shown}
      onClick={onEnlarge}
    >
      <span className={styles.name}>
        <ObjectName name={OBJECT_NAMES[name]} />
      </span>
      {object.note && <span className={styles.note}>{object.note}</span>}
      <span className={styles.content}>
        {missing && content}
        {shown && !drawing && <SizeInWords figure={shown} />}
        {shown && drawing && (
          <PictureFrame box={drawing.box} room={roomIn(box, radius)} label={content}>
            {shown.vertices.length === 0 && <EmptySign {...centreOf(drawing.box)} radius={drawing.radius} />}
            <Shapes drawing={drawing} marks={{ highlights, pointed }} />
          </PictureFrame>
        )}
      </span>
    </button>
  );
}

export function Enlargement({
  object,
  pointed,
  onClose,
}: {
  object: DiagramObject;
  pointed?: ElementKey;
  onClose: () => void;
}) {
  const { name, meaning, figure, highlights } = object;
  const title = (
    <>
      <ObjectName name={OBJECT_NAMES[name]} />: {meaning}
    </>
  );
  return (
    <Dialog title={title} onClose={onClose}>
      <div className={styles.enlarged}>
        {figure && (
          <FittedPicture kind="graph" figure={figure} largestRadius={44} marks={{ highlights, pointed }} />
        )}
      </div>
    </Dialog>
  );
}
