import { useCallback, useState } from 'react';
import type { Lease } from '@worker/client/lease';
import type { Pairing } from '@worker/naming/pairing';
import { agreeingWith, namedMatch } from '@workspace/sheets/namedMatch';
import { counted } from '@workspace/text/words';
import type { Item } from '@workspace/workspace';
import { highlighted } from '@workspace/figure/highlights';
import { useNoMatchReason } from '@parts/derivation/useNoMatchReason';
import { WhyNoMatch } from '@parts/derivation/WhyNoMatch';
import { FittedPicture } from '@parts/pictures/FittedPicture';
import { countOfMatches, MatchList } from '@parts/sum/MatchList';
import { isLong } from '@parts/sum/Sum';
import { useResults } from '@parts/sum/useSums';
import { useTerm } from '@parts/sum/useTerm';
import { answerOf, useJob } from '@state/jobs/useJob';
import { useIsHidden, useReportShow, useShow } from '@state/lessonPage';
import { useComparedTheory } from '@state/semantics';
import {
  chooseMatch,
  chooseTerm,
  useChosenMatch,
  useHeldMatch,
  useChosenTerm,
} from '@state/transient/applyChoice';
import type { Trace } from '@state/transient/trace';
import { useVisit } from '@state/user/visit';
import { Button } from '@ui/controls/Button';
import { EmptyState, Panel } from '@ui/layout';
import { Maximisable } from '@ui/panes/Maximisable';
import { Panes } from '@ui/panes/Panes';
import { useEscape } from '@ui/input/useEscape';
import { useStateFor } from '@ui/useStateFor';
import styles from './Apply.module.css';
import { NoStep, StepAtMatch } from './Outcome';
import { Results } from './Results';
import { Comparison } from './Comparison';
import { Diamond } from './Diamond';
import { Holding } from './Holding';

/** One rule on the trace's current graph: its matches, the chosen derivation, and the sum of all results. */
export function Rewriting({ rule, hostName, trace }: { rule: Item; hostName: string; trace: Trace }) {
  const results = useResults(rule.figure, trace.host, useComparedTheory());
  const { question } = results;
  const termKey = useChosenTerm(rule.figure, trace.host);
  const term = useTerm(answerOf(results.job), termKey)?.term;
  const showAll = () => chooseTerm(rule.figure, trace.host, undefined);
  useEscape(termKey === undefined ? undefined : showAll);
  const choice = useChosenMatch(question);
  const [preview, setPreview] = useStateFor<Pairing>(question);

  const matches = useJob(
    useCallback(
      (lease: Lease) => lease.list((worker) => worker.matches(question, termKey)),
      [question, termKey],
    ),
  );
  const listing = answerOf(matches);
  const taken = trace.steps.at(trace.position);
  const isMeant = agreeingWith(useShow('rule', 'graph').match ?? {}, rule.figure, trace.host);
  const atFirst = listing?.firstPage.find(({ mapping }) => isMeant(mapping)) ?? listing?.firstPage.at(0);
  const match = choice?.match ?? (taken?.rule === rule ? taken.match : atFirst);
  useReportShow({
    match: match && trace.position === 0 ? namedMatch(match.mapping, rule.figure, trace.host) : undefined,
  });
  const hasSum = !useIsHidden('sum');
  const isFolded = useVisit(({ isSumFolded }) => isSumFolded);
  const [toggledFor, setToggledFor] = useState<typeof question>();
  const isAllBlocked = listing && listing.count > 0 && listing.count === listing.summary.blocked;
  const whyBlocked = answerOf(useNoMatchReason(isAllBlocked ? question : undefined));

  const held = useHeldMatch(trace.host);
  const chosen = match && !match.isBlocked ? { rule, match } : undefined;
  const isPaired = chosen && (held?.rule !== rule || held.match.text !== chosen.match.text);
  const { identified } = preview ?? match ?? {};

  const list = (
    <Maximisable name="the matches" className={styles.matches}>
      <div className={styles.rule}>
        <FittedPicture
          kind="rule"
          figure={rule.figure}
          largestRadius={13}
          marks={identified && { highlights: highlighted('forbid', identified) }}
        />
      </div>
      <MatchList
        label="Matches"
        job={matches}
        fills
        heading={(shown) =>
          termKey === undefined
            ? countOfMatches(shown)
            : `${term ? counted(term.matches, 'match', 'matches') : 'Matches'} for this term`
        }
        above={
          termKey === undefined ? (
            whyBlocked && <WhyNoMatch reason={whyBlocked} />
          ) : (
            <Button title="Escape" onClick={showAll}>
              Show all matches
            </Button>
          )
        }
        chosen={match}
        onChoose={(other) => chooseMatch(question, other)}
        onPreview={setPreview}
        below={<Holding host={trace.host} held={held} chosen={chosen} />}
      />
    </Maximisable>
  );
  const common = { rule, hostName, trace, question };
  const step = () => {
    if (held && isPaired) return <Diamond host={trace.host} held={held} chosen={chosen} />;
    if (held)
      return (
        <EmptyState
          title="Choose a second match"
          text="It may be of this rule or of another, but not blocked."
        />
      );
    if (question.compares && match) return <Comparison question={question} match={match} />;
    return <StepAtMatch {...common} match={match} preview={preview} />;
  };
  const rewriting = (
    <Panel className={styles.rewriting}>
      {matches.shown?.count === 0 ? (
        <NoStep {...common} />
      ) : (
        <Panes
          orientation="horizontal"
          panes={[
            { name: 'the matches', size: '20%', content: list },
            { name: 'the step', content: step() },
          ]}
        />
      )}
    </Panel>
  );
  const toggle = () => {
    setToggledFor(question);
    useVisit.setState({ isSumFolded: !isFolded });
  };
  const sum = hasSum && (
    <Results
      {...{ rule, hostName, results, isFolded }}
      onToggle={toggle}
      takesFocus={toggledFor === question}
    />
  );
  return (
    <>
      <Panes
        orientation="vertical"
        panes={[
          { name: 'the rewriting', content: rewriting },
          hasSum && !isFolded && { ...sumPaneFor(results), content: sum },
        ]}
      />
      {isFolded && sum}
    </>
  );
}

/** A long sum needs room for its bar too. */
function sumPaneFor({ question, others, job: { shown } }: ReturnType<typeof useResults>): {
  name: string;
  size: `${number}px`;
} {
  if (others.length > 1)
    return isLong(shown)
      ? { name: 'the three long sums', size: '380px' }
      : { name: 'the three sums', size: '270px' };
  if (question.compares)
    return isLong(shown) ? { name: 'the long sums', size: '290px' } : { name: 'the sums', size: '200px' };
  return isLong(shown) ? { name: 'the long sum', size: '160px' } : { name: 'the sum', size: '112px' };
}
