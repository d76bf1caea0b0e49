import { Save } from 'lucide-react';
import type { ComposeQuestion, OverlapCounts } from '../../../worker/compose/rulePair';
import type { CountedTerm } from '../../../worker/listings/tally';
import { briefCount, counted } from '../../../workspace/text/words';
import { useExportable } from '../../state/exportable';
import { itemFormats } from '../../parts/export/formats';
import { JobStatus } from '../../parts/jobs/JobStatus';
import { answerOf } from '../../state/jobs/useJob';
import { saveItem } from '../../state/library';
import { chooseOverlap } from '../../state/transient/composeChoice';
import { Button } from '../../ui/Button';
import { Muted, Panel, Row, Spacer } from '../../ui/layout';
import { Maximisable } from '../../ui/Maximisable';
import { onDemand } from '../../ui/onDemand';
import type { RuleNames } from './composition/rejection';
import { CompositionStage } from './composition/CompositionStage';
import { Glue } from './glue/Glue';
import { ModeButtons, type Mode } from './ModeButtons';
import { RejectedList, TermMatchList } from './overlapLists';
import styles from './Product.module.css';
import type { OpenOverlap } from './useOpenOverlap';

// It brings Cytoscape.
const SplitSteps = onDemand(async () => (await import('./SplitSteps')).SplitSteps);

interface Props {
  readonly question: ComposeQuestion;
  readonly names: RuleNames;
  readonly counts: OverlapCounts;
  readonly open: OpenOverlap;
  readonly mode: Mode;
  readonly onMode: (mode: Mode) => void;
  readonly onToggle: (mode: Mode) => void;
}

const CHARACTERS_IN_CHIPS = 64;

/** The matches that are offered without their list: all of them if they fit, and otherwise one. */
function chipsOf({ matches, samples }: CountedTerm) {
  const length = samples.reduce((sum, { text }) => sum + text.length, 0);
  return matches > samples.length || length > CHARACTERS_IN_CHIPS ? samples.slice(0, 1) : samples;
}

export function TermDetail({ question, names, counts, open, mode, onMode, onToggle }: Props) {
  const { overlap, job, found } = open;
  const { rejected } = counts;
  const composite = answerOf(job)?.scene.term?.figure;
  useExportable(
    'The composite',
    composite && itemFormats({ kind: 'rule', name: 'Composite', figure: composite }),
  );
  const term = found?.term;
  const chips = term ? chipsOf(term) : [];

  return (
    <div className={styles.opened}>
      <Row className={styles.actions}>
        {term && (
          <Row className={styles.samples} role="group" aria-label="Matches of the term">
            <Muted>{counted(term.matches, 'match gives', 'matches give')} this term</Muted>
            {chips.map((sample) => (
              <button
                key={sample.text}
                type="button"
                className={styles.chip}
                title={[sample.text, sample.note].filter(Boolean).join('\n')}
                aria-pressed={sample.text === overlap?.text}
                onClick={() => {
                  chooseOverlap(question, { overlap: sample, termKey: term.key });
                  if (mode === 'glue') onMode('diagram');
                }}
              >
                {sample.text}
              </button>
            ))}
            {term.matches > chips.length && (
              <Button aria-pressed={mode === 'matches'} onClick={() => onToggle('matches')}>
                List all {briefCount(term.matches)}
              </Button>
            )}
          </Row>
        )}
        {mode === 'rejected' && (
          <Muted>An overlap is rejected when the two steps cannot follow each other that way.</Muted>
        )}
        <Spacer />
        <ModeButtons counts={counts} mode={mode} onToggle={onToggle} />
        <Button
          data-talk="hidden"
          icon={Save}
          disabled={!composite}
          onClick={() => composite && saveItem('rule', composite)}
        >
          Save as rule
        </Button>
      </Row>
      <Maximisable name="the diagram" className={styles.frame}>
        <Panel className={styles.detail}>
          {mode === 'matches' && term && (
            <TermMatchList
              question={question}
              term={term}
              chosen={overlap}
              overlaps={counts.admissible + rejected}
            />
          )}
          {mode === 'rejected' && <RejectedList question={question} count={rejected} chosen={overlap} />}
          {mode === 'glue' && (
            <Glue question={question} names={names} found={found} onShowDiagram={() => onMode('diagram')} />
          )}
          {mode === 'analysis' && overlap && composite && (
            <SplitSteps question={question} names={names} overlap={overlap} composite={composite} />
          )}
          {mode !== 'glue' && <JobStatus job={job} doing="Composing" />}
          {mode !== 'glue' && mode !== 'analysis' && job.shown && (mode !== 'rejected' || rejected > 0) && (
            <CompositionStage open={job.shown} names={names} />
          )}
        </Panel>
      </Maximisable>
    </div>
  );
}
