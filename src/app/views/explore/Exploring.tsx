import type { ReactNode } from 'react';
import type { PossibleStep } from '@worker/explore/stepper';
import type { ExplorePanel } from '@workspace/view';
import type { Item } from '@workspace/workspace';
import { useIsHidden } from '@state/lessonPage';
import { Panel, Row } from '@ui/layout';
import { Maximisable } from '@ui/panes/Maximisable';
import { Panes } from '@ui/panes/Panes';
import { useStateFor } from '@ui/useStateFor';
import { Conflicts } from './conflicts/Conflicts';
import styles from './Explore.module.css';
import { Play } from './play/Play';
import { Counts } from './space/Counts';
import { StateSpace } from './space/StateSpace';
import { useSurvey } from './space/useSurvey';
import { useGame } from './useGame';

interface Props {
  readonly panel: ExplorePanel;
  readonly start: Item;
  readonly rules: readonly Item[];
}

/** A grammar that has a start: its game beside its states, or its table. The count of states goes on through both. */
export function Exploring({ panel, start, rules }: Props) {
  const [hasGame, hasSpace] = [!useIsHidden('game'), !useIsHidden('states')];
  const game = useGame(start, rules);
  const survey = useSurvey(game, hasSpace);
  const [pointed, point] = useStateFor<PossibleStep>(game.walk);
  if (panel !== 'states') {
    return (
      <Panel className={styles.table}>
        <Conflicts relation={panel} />
        {hasSpace && (
          <Row className={styles.foot}>
            <Counts survey={survey} />
          </Row>
        )}
      </Panel>
    );
  }
  const play = <Play game={game} pointed={pointed} onPoint={point} />;
  return (
    <Panes
      orientation="horizontal"
      panes={[
        hasGame && pane('the game', styles.play, play, hasSpace ? '32%' : undefined),
        hasSpace && pane('the state space', styles.space, <StateSpace {...{ game, survey, pointed }} />),
      ]}
    />
  );
}

const pane = (name: string, className: string, content: ReactNode, size?: `${number}%`) => ({
  name,
  size,
  content: (
    <Maximisable name={name} className={className}>
      <Panel className={styles.pane}>{content}</Panel>
    </Maximisable>
  ),
});
