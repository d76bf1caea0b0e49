import { isDeadEnd, type DrawnState } from '@drawing/pictures/states/stateGraph';
import type { PossibleStep } from '@worker/explore/stepper';
import { counted } from '@workspace/text/words';
import { JobStatus } from '@parts/jobs/JobStatus';
import { StateGraph } from '@parts/states/StateGraph';
import { answerOf } from '@state/jobs/useJob';
import { graphsOf, walkTo } from '@state/transient/walk';
import { Button } from '@ui/controls/Button';
import { EmptyState, Row } from '@ui/layout';
import { Spinner } from '@ui/controls/Spinner';
import { useStateFor } from '@ui/useStateFor';
import type { Game } from '../useGame';
import { Counts } from './Counts';
import { Endless } from './Endless';
import { FindMenu, SearchStatus } from './Find';
import styles from './StateSpace.module.css';
import { useDrawnSpace, type DrawnSpace } from './useDrawnSpace';
import type { Survey } from './useSurvey';
import type { WayStep } from '@engine/analysis/exploration';
import { Runs } from './Runs';

const MOST_DRAWN_ON_REQUEST = 400;

interface Props {
  readonly game: Game;
  readonly survey: Survey;
  readonly pointed?: PossibleStep;
}

/** All that the grammar reaches: counted, drawn and searched. */
export function StateSpace({ game, survey, pointed }: Props) {
  const { count, begin, suspects, search, find, dismiss } = survey;
  const counts = answerOf(count);
  return (
    <>
      <Row className={styles.header}>
        <Counts survey={survey} />
        <FindMenu walk={game.walk} onFind={find} />
      </Row>
      {counts && !suspects && <Runs game={game} counts={counts} />}
      {search && <SearchStatus search={search} onDismiss={dismiss} />}
      {begin ? (
        <EmptyState
          title="The start graph is large"
          text="Its states may take long to count, and much memory."
        />
      ) : suspects ? (
        !['starting', 'working'].includes(count.status) && <Endless game={game} growing={suspects} />
      ) : (
        <DrawnStates {...{ game, survey, pointed }} />
      )}
    </>
  );
}

function DrawnStates({ game, survey, pointed }: Props) {
  const { question, walk } = game;
  const counts = answerOf(survey.count);
  const canDrawAll = counts && !counts.cutOffBy && counts.states <= MOST_DRAWN_ON_REQUEST;
  const [mostWhole, setMostWhole] = useStateFor<number>(question);
  const drawing = useDrawnSpace(game, mostWhole);
  const space = ['cancelled', 'failed'].includes(drawing.status) ? undefined : drawing.shown;
  return (
    <div className={styles.picture}>
      {!space && <JobStatus job={drawing} doing="Drawing the states" />}
      {space && (
        <SpacePicture
          space={space}
          pointed={pointed}
          onChoose={(key) => space.walk === walk && goTo(game, space, key)}
        />
      )}
      {space && (!space.isWhole || mostWhole) && (
        <Row className={styles.note}>
          {drawing.status === 'working' && <Spinner label="Drawing the states" />}
          {!space.isWhole && 'Drawn around the current state'}
          {canDrawAll && (
            <Button onClick={() => setMostWhole(mostWhole ? undefined : counts.states)}>
              {mostWhole ? 'Draw only the nearest' : 'Draw all'}
            </Button>
          )}
        </Row>
      )}
    </div>
  );
}

function SpacePicture({
  space: { states, keys, way, walk },
  pointed,
  onChoose,
}: {
  space: DrawnSpace;
  pointed?: PossibleStep;
  onChoose: (key: string) => void;
}) {
  const indices = new Map(states.map(({ key }, index) => [key, index]));
  // A state on the way looks as the walk has met it, which may be another of its symmetric forms.
  const graphs = graphsOf(walk);
  const met = new Map(keys.map((key, position) => [key, graphs[position]]));
  return (
    <StateGraph
      name="state space"
      states={states}
      way={way.map((key) => indices.get(key) ?? -1)}
      pointed={pointed && indices.get(pointed.key)}
      noteOf={(state) => noteOn(states[state], keys[0])}
      figureOf={(state) => met.get(states[state].key)}
      onChoose={(state) => onChoose(states[state].key)}
    />
  );
}

function noteOn(state: DrawnState, startKey: string): string {
  const hidden = state.jumps.reduce((sum, { to, matches }) => (to === undefined ? sum + matches : sum), 0);
  const notes = [
    state.key === startKey && 'start',
    isDeadEnd(state) && 'dead end',
    hidden > 0 && `+ ${counted(hidden, 'step')}`,
  ];
  return notes.filter(Boolean).join(', ');
}

/** Goes back along the walk, or else on by one step, or else by a shortest way from the start if that is drawn. */
function goTo({ rules, walk, follow }: Game, { states, keys, isWhole }: DrawnSpace, key: string): void {
  if (keys.includes(key)) return walkTo(walk, keys.lastIndexOf(key));
  const names = rules.map(({ name }) => name);
  const onward = wayBetween(states, names, keys[walk.position], key);
  if (onward && (onward.length === 1 || !isWhole)) follow(walk.position, onward);
  else follow(0, wayBetween(states, names, keys[0], key) ?? []);
}

/** A shortest way along the drawn arrows, if there is one. `rules` are the names of the grammar's rules. */
function wayBetween(
  states: readonly DrawnState[],
  rules: readonly string[],
  from: string,
  to: string,
): WayStep[] | undefined {
  const stepsFrom = new Map(
    states.map(({ key, jumps }) => [
      key,
      jumps.flatMap((jump) =>
        jump.to === undefined ? [] : { rule: rules.indexOf(jump.rule), key: states[jump.to].key },
      ),
    ]),
  );
  const ways = new Map<string, WayStep[]>([[from, []]]);
  for (const [key, way] of ways)
    for (const step of stepsFrom.get(key) ?? []) if (!ways.has(step.key)) ways.set(step.key, [...way, step]);
  return ways.get(to);
}
