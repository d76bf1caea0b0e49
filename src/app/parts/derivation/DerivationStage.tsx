import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { DerivationScene } from '@worker/apply/application';
import type { FoundLine } from '@worker/apply/conditionFindings';
import { keyOf, type Element, type ElementKey, type Selection } from '@workspace/figure/figure';
import { useExportable, type Formats } from '@state/exportable';
import { useIsHidden, useReportShow } from '@state/lessonPage';
import { useTheory } from '@state/workspace';
import { Row } from '@ui/layout';
import { Maximisable } from '@ui/panes/Maximisable';
import { useStateFor } from '@ui/useStateFor';
import { AT_FAULT, type Appearance } from '../canvas/elements';
import { CloseUpButton } from '../diagram/CloseUpButton';
import { Diagram } from '../diagram/Diagram';
import { fetched } from '../export/fetched';
import { pictureFormats } from '../export/formats';
import { stepFileName, useExportableSteps } from '../export/stepFormats';
import { PlayerBar } from '../player/PlayerBar';
import { usePlayer } from '../player/usePlayer';
import { OpenSquareMenu, type SquareAsker } from '../squares/OpenSquareMenu';
import { captionOf } from './captions';
import { ConditionAtMatch } from './ConditionAtMatch';
import styles from './Derivation.module.css';
import { derivationDiagram } from './derivationDiagram';
import { framesOf } from './frames';
import { HostCanvas } from './HostCanvas';
import { Button, ButtonGroup } from '@ui/controls/Button';
import { leadsTo } from '@ui/controlIds';
import { placeOfNumber, stepsOf } from './steps';
import { useIsDiagram } from './useIsDiagram';

export interface ShownDerivation {
  readonly scene: DerivationScene;
  readonly ruleName: string;
  /** The number of the step on which it opens, if that is not the first. */
  readonly opensAt?: number;
  /** The rule's condition at the match, if it is to be explained. */
  readonly lines?: readonly FoundLine[];
}

interface Props {
  readonly shownDerivation: ShownDerivation;
  /** Another match, which is lit on the untouched host for as long as it is given. */
  readonly preview?: Selection;
  readonly askForSquare?: SquareAsker;
  /** Actions on the graph that the canvas shows, which in the middle of the step is neither. They export its `pictures`. */
  readonly actions?: (
    onCanvas: 'host' | 'result' | undefined,
    showResult: () => void,
    pictures: Formats,
  ) => ReactNode;
}

const printing = () => fetched(import('./derivationPictures'));

/** Plays one derivation on the large canvas, or in its two squares. The two take turns, so that each has all the room. */
export function DerivationStage({ shownDerivation, preview, actions, askForSquare }: Props) {
  const { scene, ruleName, opensAt = 1, lines } = shownDerivation;
  const theory = useTheory();
  const [pointed, setPointed] = useState<ElementKey>();
  const steps = useMemo(() => stepsOf(scene), [scene]);
  const captions = useMemo(
    () => steps.map((step) => captionOf(step, scene, ruleName, theory.directed)),
    [steps, scene, ruleName, theory],
  );
  const frames = useMemo(() => framesOf(scene), [scene]);
  const [hasPlayer, hasDiagram] = [!useIsHidden('player'), !useIsHidden('diagram')];
  const isDiagram = useIsDiagram()[0] && hasDiagram;
  const player = usePlayer(
    captions,
    scene,
    !hasPlayer ? 'first' : scene.obstacle ? 'last' : placeOfNumber(steps, opensAt) + 1,
  );
  const { step, progress } = player;
  useReportShow({
    step: step > 0 ? steps[step].number : undefined,
    ...(isDiagram && { picture: 'diagram' }),
  });
  const specAt = useCallback((at: number) => derivationDiagram(scene, at, theory.semantics), [scene, theory]);
  // A line stays lit until the player moves on.
  const [chosenLine, chooseLine] = useStateFor<FoundLine>(useMemo(() => ({ scene, step }), [scene, step]));
  const [previewedLine, previewLine] = useStateFor<FoundLine>(scene);
  const line = previewedLine ?? chosenLine;
  const isOnHost = (preview ?? line) !== undefined;
  const frame = useMemo(
    () => frames(isOnHost ? { step: 0, progress: 0 } : { step, progress }),
    [frames, isOnHost, step, progress],
  );

  const appearances = useCallback(
    (element: Element): Appearance => {
      const key = keyOf(element);
      const appearance = frame.appearanceOf(element);
      if (preview) return { ...appearance, highlight: 'match', halo: Number(preview.has(key)) };
      if (line) return { ...appearance, ...lookIn(line, key) };
      return { ...appearance, pointed: key === pointed && appearance.opacity !== 0 };
    },
    [frame, preview, line, pointed],
  );

  const pictures = {
    ...pictureFormats(async (viewing) => (await printing()).stepPicture(scene, step, viewing)),
    fileName: stepFileName(ruleName, captions, step),
  };
  useExportable('The graph on screen', hasPlayer && actions ? undefined : pictures);
  useExportableSteps(
    'The derivation',
    captions,
    async (viewing) => (await printing()).derivationPictures(scene, viewing),
    hasPlayer,
  );

  const last = captions.length - 1;
  const onCanvas =
    (isOnHost && !isDiagram) || step === 0 || (scene.obstacle && !scene.breach)
      ? 'host'
      : step === last
        ? 'result'
        : undefined;

  return (
    <Maximisable name={isDiagram ? 'the diagram' : 'the graph'} className={styles.stage}>
      <Row className={styles.head}>
        {hasDiagram && <PictureSwitch />}
        {hasPlayer && actions?.(onCanvas, () => player.scrub(captions.length), pictures)}
      </Row>
      {isDiagram ? (
        <div className={styles.diagram}>
          <Diagram
            label="Derivation diagram"
            specAt={specAt}
            moment={player}
            pointed={pointed}
            onPoint={setPointed}
          />
        </div>
      ) : (
        <div className={styles.picture}>
          <HostCanvas
            label="Derivation canvas"
            figure={frame.figure}
            framed={scene.change}
            appearances={appearances}
            onPoint={setPointed}
          />
          {lines && hasPlayer && (
            <ConditionAtMatch
              lines={lines}
              chosen={chosenLine}
              onChoose={chooseLine}
              onPreview={previewLine}
            />
          )}
        </div>
      )}
      {hasPlayer && (
        <PlayerBar player={player}>
          {isDiagram && <CloseUpButton />}
          {isDiagram && askForSquare && <OpenSquareMenu spec={specAt(step)} ask={askForSquare} />}
        </PlayerBar>
      )}
    </Maximisable>
  );
}

/** A line's witnesses or counterexamples stand out, within what it was asked about. */
function lookIn({ verdict, shown, around }: FoundLine, key: ElementKey): Appearance {
  if (shown.has(key)) return verdict === 'fails' ? AT_FAULT : { highlight: 'create', halo: 1 };
  return { highlight: 'match', halo: around.has(key) ? 0.6 : 0 };
}

function PictureSwitch() {
  const [isDiagram, setIsDiagram] = useIsDiagram();
  return (
    <ButtonGroup label="Show the derivation as">
      <Button
        aria-pressed={!isDiagram}
        onClick={() => setIsDiagram(false)}
        {...leadsTo('Derivation canvas', 'Fit', 'Maximise the graph')}
      >
        Graph
      </Button>
      <Button
        aria-pressed={isDiagram}
        onClick={() => setIsDiagram(true)}
        {...leadsTo('Derivation diagram', 'Follow the square up close', 'Maximise the diagram')}
      >
        Squares
      </Button>
    </ButtonGroup>
  );
}
