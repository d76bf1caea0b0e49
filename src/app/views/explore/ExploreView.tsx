import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { noCloningInDpo } from '../../../engine/notDefined';
import type { PossibleStep } from '../../../worker/explore/stepper';
import { figureClones, isDrawable } from '../../../workspace/figure/figure';
import { plainName } from '../../../workspace/text/names';
import { itemsOf, type Item } from '../../../workspace/workspace';
import { InvalidHost } from '../../parts/derivation/InvalidHost';
import { SemanticsSwitch } from '../../parts/semantics/SemanticsSwitch';
import { editGrammar, useGrammarRules, useStartGraph } from '../../state/grammar';
import { useBreaches } from '../../state/jobs/useBreaches';
import { useIsHidden } from '../../state/lessonPage';
import { newItem } from '../../state/library';
import { setSemantics } from '../../state/semantics';
import { useWorkspace } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { EmptyState, Panel, Row, Spacer } from '../../ui/layout';
import { Maximisable } from '../../ui/Maximisable';
import { Panes } from '../../ui/Panes';
import { useStateFor } from '../../ui/useStateFor';
import { Conflicts } from './conflicts/Conflicts';
import styles from './Explore.module.css';
import { GrammarChoice } from './GrammarChoice';
import { PartialNote } from './PartialNote';
import { Play } from './play/Play';
import { StateSpace } from './space/StateSpace';
import { useGame } from './useGame';

export function ExploreView() {
  const workspace = useWorkspace();
  const [start, rules] = [useStartGraph(), useGrammarRules()];
  const { breaches } = useBreaches(start?.figure);
  if (itemsOf(workspace, 'rule').length === 0) {
    return (
      <EmptyState
        title="There is no rule yet"
        text="Explore lets several rules act on a graph: play them, see all that they reach, and find where they get in each other's way."
      >
        <Button look="primary" icon={Plus} onClick={() => newItem('rule')}>
          Draw a rule
        </Button>
      </EmptyState>
    );
  }
  const refused = rules.filter(({ figure }) => workspace.semantics === 'dpo' && figureClones(figure));
  return (
    <>
      <Row className={styles.choices}>
        <GrammarChoice start={start} rules={rules} />
        <Spacer />
        <SemanticsSwitch />
      </Row>
      {workspace.leftOut && <PartialNote leftOut={workspace.leftOut} />}
      {refused.length > 0 ? (
        <NoCloning rules={rules} cloning={refused[0]} />
      ) : start && !breaches ? (
        <Exploring start={start} rules={rules} />
      ) : (
        <WithoutGame rules={rules}>
          {start && breaches ? <InvalidHost graph={start} breaches={breaches} /> : <NoStart />}
        </WithoutGame>
      )}
    </>
  );
}

function Exploring({ start, rules }: { start: Item; rules: readonly Item[] }) {
  const game = useGame(start, rules);
  const [pointed, point] = useStateFor<PossibleStep>(game.walk);
  const [isWanted, setIsWanted] = useStateFor<true>(start.figure);
  const [hasGame, hasSpace, hasConflicts] = [
    !useIsHidden('game'),
    !useIsHidden('states'),
    !useIsHidden('conflicts'),
  ];
  const space =
    isWanted || isDrawable(start.figure) ? (
      <StateSpace game={game} pointed={pointed} />
    ) : (
      <EmptyState title="The start graph is large" text="Its states may take long to count, and much memory.">
        <Button onClick={() => setIsWanted(true)}>Count the states</Button>
      </EmptyState>
    );
  const play = <Play game={game} pointed={pointed} onPoint={point} />;
  const hasAnalyses = hasSpace || hasConflicts;
  const analyses = (
    <Panes
      orientation="vertical"
      panes={[
        hasSpace && pane('the state space', styles.space, space, hasConflicts ? '58%' : undefined),
        hasConflicts && conflictsPane(rules),
      ]}
    />
  );
  return (
    <Panes
      orientation="horizontal"
      panes={[
        hasGame && pane('the game', styles.play, play, hasAnalyses ? '36%' : undefined),
        hasAnalyses && { name: 'the analyses', content: analyses },
      ]}
    />
  );
}

/** Why there is no game, above the conflicts, which need no graph. */
const WithoutGame = ({ rules, children }: { rules: readonly Item[]; children: ReactNode }) => (
  <Panes orientation="vertical" panes={[{ name: 'the game', content: children }, conflictsPane(rules)]} />
);

const NoStart = () => (
  <Panel>
    <EmptyState
      title="There is no graph yet"
      text="Give the rules a graph to start from, to play them and see its states."
    >
      <Button look="primary" icon={Plus} onClick={() => newItem('graph')}>
        Draw a graph
      </Button>
    </EmptyState>
  </Panel>
);

function NoCloning({ rules, cloning }: { rules: readonly Item[]; cloning: Item }) {
  const others = rules.flatMap((rule) => (rule === cloning ? [] : rule.name));
  return (
    <EmptyState title="DPO cannot clone" text={noCloningInDpo(plainName(cloning.name))}>
      <Button look="primary" onClick={() => setSemantics('sqpo')}>
        Switch to SqPO
      </Button>
      <Button onClick={() => editGrammar({ rules: others })}>Leave {plainName(cloning.name)} out</Button>
    </EmptyState>
  );
}

const conflictsPane = (rules: readonly Item[]) =>
  pane('the conflicts', styles.conflicts, <Conflicts rules={rules} />);

const pane = (name: string, className: string, content: ReactNode, size?: `${number}%`) => ({
  name,
  size,
  content: (
    <Maximisable name={name} className={className}>
      <Panel className={styles.pane}>{content}</Panel>
    </Maximisable>
  ),
});
