import { Box, CirclePlus, MousePointer2, Spline } from 'lucide-react';
import { useMemo, useState } from 'react';
import { squarePicture } from '@drawing/diagram/squareDiagram';
import { SQUARE_KINDS, type SquareKind } from '@engine/squares/square';
import type { ConstructionStep } from '@worker/squares/constructionSteps';
import { isEmpty } from '@workspace/figure/figure';
import { triedProperty, type Square } from '@workspace/square';
import { counted } from '@workspace/text/words';
import { pictureFormats } from '@parts/export/formats';
import { JobStatus } from '@parts/jobs/JobStatus';
import { PlayerBar } from '@parts/player/PlayerBar';
import { usePlayer } from '@parts/player/usePlayer';
import { useExportable } from '@state/exportable';
import { useIsHidden, useReportShow, useShow } from '@state/lessonPage';
import { Button, ButtonGroup } from '@ui/controls/Button';
import { useKeys } from '@ui/input/useKeys';
import { Muted, Panel, Row } from '@ui/layout';
import shared from '../Edit.module.css';
import { Board, type Emphasised } from './Board';
import { Cube } from './Cube';
import { Kinds, Mediation, Solutions, Verdict } from './Findings';
import { SpotInspector } from './SpotInspector';
import styles from './Square.module.css';
import { removeSpot, type Spot } from './squareActions';
import type { Solving } from './useSolving';
import type { Tool } from './useGestures';

const TOOLS = [
  { tool: 'Select', icon: MousePointer2, advice: 'Drag a vertex to move it' },
  { tool: 'Vertex', icon: CirclePlus, advice: 'Click in a corner to add a vertex' },
  { tool: 'Edge', icon: Spline, advice: 'Drag from vertex to vertex to add an edge' },
] as const;

const WAITING: readonly Pick<ConstructionStep, 'title' | 'text'>[] = [{ title: '', text: '' }];

/** The board, with all that follows from what is drawn on it. */
export function SquareEditor({ square, solving }: { square: Square; solving: Solving }) {
  const [tool, setTool] = useState<Tool>(Object.values(square.corners).every(isEmpty) ? 'Vertex' : 'Select');
  const [selected, setSelected] = useState<Spot>();
  const [wantedKind, setKind] = useState<SquareKind>();
  const { picture } = useShow();
  const [wantsCube, setWantsCube] = useState(picture === 'diagram');
  useReportShow({ picture: wantsCube ? 'diagram' : undefined });
  const { faults, job, scene, wantedIndex, setIndex } = solving;
  const { steps, verdicts, trial, cube, whole, count = 0 } = scene ?? {};

  const captions = useMemo(
    () => (steps ?? WAITING).map(({ title, text }) => ({ title, sentence: [text] })),
    [steps],
  );
  const player = usePlayer(captions, steps, 'last');
  const hasPlayer = !useIsHidden('player');
  const kind = verdicts && [wantedKind, ...SQUARE_KINDS].find((one) => one && verdicts[one]);
  const finding = scene?.whyNone ?? trial?.whyNone ?? (kind && verdicts[kind]);
  const step = steps && player.step < steps.length - 1 ? steps[player.step] : undefined;
  const emphasised: Emphasised | undefined = step ?? (finding && { lit: finding.lit, highlight: 'forbid' });
  const property = triedProperty(square);

  useExportable('The square', {
    ...pictureFormats((viewing) => squarePicture(whole ?? square, viewing)),
    fileName: square.name,
  });
  useKeys((chord) =>
    selected && (chord === 'Delete' || chord === 'Backspace')
      ? () => removeSpot(square, selected)
      : undefined,
  );

  return (
    <Panel className={styles.editor}>
      <Row className={shared.toolbar} data-talk="hidden">
        <ButtonGroup label="Tool">
          {TOOLS.map((one) => (
            <Button
              key={one.tool}
              icon={one.icon}
              aria-pressed={tool === one.tool}
              onClick={() => setTool(one.tool)}
            >
              {one.tool}
            </Button>
          ))}
        </ButtonGroup>
        <Muted className={shared.advice}>
          {TOOLS.find((one) => one.tool === tool)?.advice}. Equal names map to each other; for any other
          image, drag an element onto it.
        </Muted>
      </Row>
      {cube && whole && wantsCube ? (
        <Cube bottom={whole} top={cube.top} />
      ) : (
        <Board {...{ square, scene, faults, emphasised, tool, selected }} onSelect={setSelected} />
      )}
      <div className={styles.findings}>
        <JobStatus job={job} doing="Constructing" />
        {faults.length > 0 && (
          <p role="status" aria-label="Faults">
            <Verdict holds={false}>
              {faults[0].text}{' '}
              {faults.length > 1 && <Muted>And {counted(faults.length - 1, 'more fault')}.</Muted>}
            </Verdict>
          </p>
        )}
        {scene && square.find && (
          <Solutions
            find={square.find}
            scene={scene}
            isOutdated={job.status !== 'done'}
            index={Math.min(wantedIndex, count - 1)}
            onIndex={setIndex}
          />
        )}
        {verdicts && <Kinds verdicts={verdicts} chosen={kind} onChoose={setKind} />}
        {cube && (
          <Row>
            <Button aria-pressed={wantsCube} icon={Box} onClick={() => setWantsCube(!wantsCube)}>
              Cube
            </Button>
            <p role="status" aria-label="Van Kampen">
              <Verdict holds={!cube.whyNoPushout}>
                Pulled back along X → D, the square is {cube.whyNoPushout ? 'no' : 'a'} pushout.
              </Verdict>
            </p>
          </Row>
        )}
        {property && trial && <Mediation property={property} trial={trial} />}
      </div>
      <div className={styles.foot}>
        <SpotInspector square={square} spot={selected} onSelect={setSelected} />
      </div>
      {square.find && hasPlayer && (
        <div className={styles.player} inert={!steps}>
          <PlayerBar player={player} />
        </div>
      )}
    </Panel>
  );
}
