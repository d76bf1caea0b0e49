import { Plus } from 'lucide-react';
import { NotAState } from '@parts/derivation/NotAState';
import { isDefinedIn } from '@workspace/figure/figure';
import { hasTypeSets } from '@workspace/figure/types';
import { panelShown, panelsLeftBy } from '@workspace/sheets/explorePanel';
import { plainName } from '@workspace/text/names';
import { actingRulesOf, type Item } from '@workspace/workspace';
import { InvalidHost } from '@parts/derivation/InvalidHost';
import { SemanticsButton } from '@parts/semantics/SemanticsButton';
import { NoCloning } from '@parts/semantics/NoCloning';
import { editGrammar, useGrammarRules, useStartGraph } from '@state/grammar';
import { useBreaches } from '@state/jobs/useBreaches';
import { useHidden } from '@state/lessonPage';
import { newItem } from '@state/library';
import { useView } from '@state/view';
import { useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { EmptyState, Panel, Row, Spacer } from '@ui/layout';
import { Conflicts } from './conflicts/Conflicts';
import styles from './Explore.module.css';
import { Exploring } from './Exploring';
import { GrammarChoice } from './GrammarChoice';
import { PanelChoice } from './PanelChoice';
import { PartialNote } from './PartialNote';

export function ExploreView() {
  const workspace = useWorkspace();
  const [start, rules] = [useStartGraph(), useGrammarRules()];
  const isPattern = start !== undefined && hasTypeSets(start.figure);
  const { breaches } = useBreaches(isPattern ? undefined : start?.figure);
  const hidden = useHidden();
  const panel = panelShown(
    useView(({ explore = 'states' }) => explore),
    hidden,
  );
  if (actingRulesOf(workspace).length === 0) {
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
  const refused = rules.filter(({ figure }) => !isDefinedIn(workspace, figure));
  return (
    <>
      <Row className={styles.choices}>
        <PanelChoice panels={panelsLeftBy(hidden)} shown={panel} />
        <GrammarChoice start={start} rules={rules} />
        <Spacer />
        <SemanticsButton />
      </Row>
      {workspace.leftOut && <PartialNote leftOut={workspace.leftOut} />}
      {refused.length > 0 ? (
        <CloningRefused rules={rules} cloning={refused[0]} />
      ) : start && !breaches && !isPattern ? (
        panel && <Exploring {...{ panel, start, rules }} />
      ) : panel && panel !== 'states' ? (
        <Panel className={styles.table}>
          <Conflicts relation={panel} />
        </Panel>
      ) : isPattern ? (
        <NotAState graph={start} />
      ) : start && breaches ? (
        <InvalidHost graph={start} breaches={breaches} />
      ) : (
        <NoStart />
      )}
    </>
  );
}

const NoStart = () => (
  <Panel className={styles.pane}>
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

function CloningRefused({ rules, cloning }: { rules: readonly Item[]; cloning: Item }) {
  const others = rules.flatMap((rule) => (rule === cloning ? [] : rule.name));
  return (
    <NoCloning rule={cloning}>
      <Button onClick={() => editGrammar({ rules: others })}>Leave {plainName(cloning.name)} out</Button>
    </NoCloning>
  );
}
