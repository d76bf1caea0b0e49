import { Save } from 'lucide-react';
import { useRef, type RefObject } from 'react';
import type { ComposeQuestion, OverlapCounts } from '@worker/compose/ruleProduct';
import { variantWords } from '@workspace/answers/namedOverlap';
import { withGuardsFolded } from '@workspace/figure/patterns';
import { capitalised } from '@workspace/text/words';
import { itemFormats } from '@parts/export/formats';
import { JobStatus } from '@parts/jobs/JobStatus';
import { useExportable } from '@state/exportable';
import { answerOf } from '@state/jobs/useJob';
import { saveRule } from '@state/library';
import { Button, ButtonGroup } from '@ui/controls/Button';
import { Muted, Panel, Row, Spacer } from '@ui/layout';
import { Maximisable } from '@ui/panes/Maximisable';
import { onDemand } from '@ui/panes/onDemand';
import { DiagramStage } from './composition/DiagramStage';
import type { RuleNames } from './composition/rejection';
import { Count } from './count/Count';
import { Glue } from './glue/Glue';
import { CountButton, ModeButtons } from './ModeButtons';
import { RejectedList, TermMatchList } from './overlapLists';
import styles from './Product.module.css';
import { GLUED_STEP } from './story/compositionStory';
import { Story } from './story/Story';
import type { Detail } from './useDetail';

// It brings Cytoscape.
const SplitSteps = onDemand(async () => (await import('./SplitSteps')).SplitSteps);

interface Props {
  readonly question: ComposeQuestion;
  readonly names: RuleNames;
  readonly counts: OverlapCounts;
  readonly detail: Detail;
  /** The pane of the sum. */
  readonly sum: RefObject<HTMLElement | null>;
}

export function TermDetail({ question, names, counts, detail, sum }: Props) {
  const { open, mode, picture, opensAt, isTold, choose, tell } = detail;
  const { overlap, job, found } = open;
  const composite = answerOf(job)?.scene.term?.figure;
  useExportable(
    'The composite',
    composite && itemFormats({ kind: 'rule', name: 'Composite', figure: composite }),
  );
  const term = found?.term;
  useExportable(
    'The term',
    term && itemFormats({ kind: 'rule', name: 'Term', figure: term.figure }, term.coefficient),
  );
  const storyButton = useRef<HTMLButtonElement>(null);
  const goOn = () => {
    tell('story', GLUED_STEP);
    storyButton.current?.focus({ preventScroll: true });
  };
  const save = () => {
    if (!composite || !overlap) return;
    saveRule(composite, async (worker) => {
      const scene = await worker.composition({ ...question, constraints: [] }, overlap.mapping);
      // The type graph has given it guards all the same.
      return withGuardsFolded(scene.term?.figure ?? composite);
    });
  };
  const shown = isTold ? job.shown : undefined;

  return (
    <div className={styles.opened}>
      <Row className={styles.actions}>
        {overlap && (
          <ButtonGroup label="How the overlap is shown">
            <Button
              ref={storyButton}
              aria-pressed={isTold && picture === 'story'}
              onClick={() => tell('story')}
            >
              Story
            </Button>
            <Button aria-pressed={isTold && picture === 'diagram'} onClick={() => tell('diagram')}>
              Diagram
            </Button>
          </ButtonGroup>
        )}
        {shown?.scene.variants && (
          <Muted role="note">{capitalised(variantWords(shown.scene.variants))}</Muted>
        )}
        <Spacer />
        <CountButton mode={mode} onToggle={detail.toggle} />
        <ModeButtons counts={counts} mode={mode} onToggle={detail.toggle} />
        <Button data-talk="hidden" icon={Save} disabled={!composite} onClick={save}>
          Save as rule
        </Button>
      </Row>
      <Maximisable name="the picture" className={styles.frame}>
        <Panel className={styles.detail}>
          {mode === 'matches' && found && (found.term.matches > 1n || found.term.sqpoOnly > 0n) && (
            <TermMatchList
              question={question}
              term={found.term}
              chosen={overlap}
              overlaps={counts.admissible + counts.rejected}
              onChoose={choose}
            />
          )}
          {mode === 'rejected' && (
            <RejectedList
              question={question}
              names={names}
              count={counts.rejected}
              chosen={overlap}
              onChoose={choose}
            />
          )}
          {mode === 'count' && (
            <Count question={question} names={names} opensAt={opensAt} onOpen={detail.chooseFromCount} />
          )}
          {mode === 'glue' && <Glue question={question} names={names} found={found} onGoOn={goOn} />}
          {mode === 'analysis' && overlap && composite && (
            <SplitSteps question={question} names={names} overlap={overlap} composite={composite} />
          )}
          {overlap && mode !== 'glue' && <JobStatus job={job} doing="Composing" />}
          {shown && picture === 'story' && <Story open={shown} names={names} sum={sum} opensAt={opensAt} />}
          {shown && picture === 'diagram' && (
            <DiagramStage
              open={shown}
              names={names}
              opensAt={opensAt}
              askForSquare={
                overlap && ((worker, corners) => worker.compositionSquare(question, overlap.mapping, corners))
              }
            />
          )}
        </Panel>
      </Maximisable>
    </div>
  );
}
