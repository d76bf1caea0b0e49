import { aboveFoot, footnote } from '@drawing/diagram/footnote';
import { roomIn, type Page } from '@drawing/diagram/grid';
import { symbolOf, type DiagramObject, type PartState } from '@drawing/diagram/spec';
import { centreOf, type Box } from '@drawing/geometry';
import { restricted, type Drawing } from '@drawing/pictures/drawing';
import { liesOnInput } from '@workspace/figure/display';
import {
  elementsOf,
  isEmpty,
  keyOf,
  keysOf,
  patternCount,
  withoutPatterns,
  type ElementKey,
} from '@workspace/figure/figure';
import { onlyForbids, withOnly } from '@workspace/figure/patterns';
import { describeGraph } from '@workspace/text/graphWords';
import { capitalised, counted } from '@workspace/text/words';
import { useDirected } from '@state/workspace';
import { useMirrored } from '@state/user/settings';
import { Dialog } from '@ui/controls/Dialog';
import { ObjectName } from '@ui/math/ObjectName';
import { SizeInWords, PictureFrame } from '../pictures/FigurePicture';
import { FittedPicture } from '../pictures/FittedPicture';
import { PatternList } from '../pictures/PatternList';
import { Shapes } from '../pictures/Shapes';
import { EmptySign } from '../pictures/signs';
import styles from './Diagram.module.css';

interface Props {
  readonly object: DiagramObject;
  readonly box: Box;
  readonly page: Page;
  /** For its name and its note. */
  readonly headWidth: number;
  readonly radius: number;
  readonly opacity: number;
  readonly drawing?: Drawing;
  readonly state: PartState;
  readonly lit: boolean;
  readonly pointed?: ElementKey;
  readonly onEnlarge: () => void;
}

/** Several patterns would tangle, so a box draws only one that the step singles out. Its enlargement has them all. */
function untangled(drawing: Drawing, { figure, highlights }: DiagramObject): Drawing {
  if (!figure || liesOnInput(figure)) return drawing;
  const lit = figure.condition.forbid.filter((pattern) =>
    elementsOf(pattern).some((element) => highlights?.has(keyOf(element))),
  );
  const single = withOnly(figure, lit.length === 1 ? lit[0] : undefined);
  const keys = keysOf(liesOnInput(single) ? single : withoutPatterns(figure));
  return restricted(drawing, (key) => keys.has(key));
}

export function ObjectBox(props: Props) {
  const { object, box, page, headWidth, radius, opacity, drawing, state, lit, pointed, onEnlarge } = props;
  const { name, meaning, note, figure, highlights, tone } = object;
  const [symbol, inner, foot] = [
    symbolOf(name, useMirrored()),
    aboveFoot(box, page),
    footnote(note, box, page),
  ];
  const directed = useDirected();
  const shown = state === 'awaited' ? undefined : figure;
  const missing = !figure && state !== 'awaited';
  const content = shown ? describeGraph(shown, directed) : missing ? 'does not exist' : 'not built yet';

  return (
    <button
      type="button"
      className={styles.object}
      style={{ left: box.x, top: box.y, width: box.width, height: box.height, opacity }}
      aria-label={`${symbol ?? capitalised(meaning)}: ${content}${foot ? `. ${foot.text}` : ''}`}
      title={shown && `${symbol ? `${symbol}: ${meaning}` : capitalised(meaning)}. Click to enlarge.`}
      data-state={missing ? 'missing' : state}
      data-lit={lit}
      data-tone={tone}
      disabled={!shown}
      onClick={onEnlarge}
    >
      {symbol && (
        <span className={styles.name}>
          <ObjectName name={symbol} />
        </span>
      )}
      {note && (
        <span
          className={foot ? styles.footnote : styles.note}
          style={{ fontSize: foot?.size, '--head-width': `${headWidth}px` }}
        >
          {note}
        </span>
      )}
      <span className={styles.content} style={{ bottom: box.height - inner.height }}>
        {missing && content}
        {shown && !drawing && <SizeInWords figure={shown} />}
        {shown && drawing && (
          <PictureFrame box={drawing.box} room={roomIn(inner, radius)} label={content}>
            {isEmpty(shown) && <EmptySign {...centreOf(drawing.box)} radius={drawing.radius} />}
            <Shapes drawing={untangled(drawing, object)} marks={{ highlights, pointed }} />
          </PictureFrame>
        )}
      </span>
      {shown && !liesOnInput(shown) && (
        <span className={styles.patterns}>
          {counted(patternCount(shown), onlyForbids(shown) ? 'pattern' : 'condition')}
        </span>
      )}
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
  const symbol = symbolOf(name, useMirrored());
  const patterns = figure?.condition.forbid ?? [];
  const title = symbol ? (
    <>
      <ObjectName name={symbol} />: {meaning}
    </>
  ) : (
    capitalised(meaning)
  );
  return (
    <Dialog title={title} onClose={onClose}>
      {figure && !liesOnInput(figure) ? (
        <PatternList
          label={onlyForbids(figure) ? 'Forbidden patterns' : 'Conditions'}
          inputs={patterns.map((pattern) => withOnly(figure, pattern))}
        />
      ) : (
        <div className={styles.enlarged}>
          {figure && (
            <FittedPicture kind="graph" figure={figure} largestRadius={44} marks={{ highlights, pointed }} />
          )}
        </div>
      )}
    </Dialog>
  );
}
