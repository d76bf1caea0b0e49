import { useCallback, useLayoutEffect, useMemo } from 'react';
import { isPicturable } from '@drawing/pictures/drawing';
import type { Lease } from '@worker/client/lease';
import type { ComposeQuestion, Verdict } from '@worker/compose/rulePair';
import { toldApart } from '@workspace/edits/distinctIds';
import { joined, keyOf, type Element, type ElementKey } from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import { highlightsOf, sentence } from '@workspace/text/sentence';
import { answerOf, useJob } from '@state/jobs/useJob';
import { chooseOverlap, setGluing, useGluing } from '@state/transient/composeChoice';
import type { Gluing } from '@state/transient/store';
import { useMirrored } from '@state/user/settings';
import { inWords } from '@ui/math/inWords';
import { EmptyState } from '@ui/layout';
import { rejectionOf, type RuleNames } from '../composition/rejection';
import type { OpenOverlap } from '../useOpenOverlap';
import type { GluedPairs } from './board';
import styles from './Glue.module.css';
import { GlueBoard } from './GlueBoard';
import { GluedList } from './GluedList';
import { GlueVerdict } from './GlueVerdict';

const NOTHING_GLUED: GluedPairs = new Map();

interface Props {
  readonly question: ComposeQuestion;
  readonly names: RuleNames;
  readonly found: OpenOverlap['found'];
  readonly onGoOn: () => void;
}

/** An overlap made by pairing elements, checked after each pair. */
export function Glue({ question, names, found, onGoOn }: Props) {
  const state = useGluing(question);
  const setState = (gluing: Gluing) => setGluing(question, gluing);
  const mirrored = useMirrored();
  const [input, output] = useMemo(() => {
    const [first, second] = toldApart([question.first, question.second]);
    return [sideOf(second, 'input'), sideOf(first, 'output')];
  }, [question]);
  const pairs = state?.pairs ?? NOTHING_GLUED;
  const edgeOrigins = state?.edgeOrigins;

  const job = useJob(
    useCallback(
      async (lease: Lease) => {
        const partners = (from: readonly Element[], to: readonly Element[]) =>
          from.map((element) => to.findIndex((partner) => keyOf(partner) === pairs.get(keyOf(element))));
        const pairing = {
          vertices: partners(input.vertices, output.vertices),
          edges: partners(input.edges, output.edges),
          edgeOrigins,
        };
        return {
          input,
          output,
          pairing,
          isDefault: pairs === NOTHING_GLUED,
          verdict: await lease.call<Verdict>((worker) => worker.judge(question, pairing)),
        };
      },
      [question, input, output, pairs, edgeOrigins],
    ),
  );
  const verdict = answerOf(job)?.verdict;
  const isDefault = answerOf(job)?.isDefault;
  // A plain effect may run after a click has turned a lesson's page, and leave its overlap on the next.
  useLayoutEffect(() => {
    if (verdict)
      chooseOverlap(
        question,
        verdict.fault
          ? undefined
          : { overlap: verdict.overlap, termKey: verdict.scene.term?.key, isGlued: true, isDefault },
      );
  }, [question, verdict, isDefault]);

  const rejection =
    verdict && !verdict.fault ? rejectionOf(verdict.scene, names, question.directed) : undefined;
  const glue = (own: ElementKey, partner?: ElementKey) => {
    const others = [...pairs].filter(([glued]) => glued !== own);
    setState({ pairs: new Map(partner ? [...others, [own, partner]] : others) });
  };
  const titles = [
    sentence`What ${{ name: names.second }} needs, ${{ object: 'secondInput' }}`,
    sentence`What ${{ name: names.first }} leaves, ${{ object: 'firstOutput' }}`,
  ];
  if (!isPicturable(input) || !isPicturable(output))
    return <EmptyState title="Too large to glue by hand" text="Choose a term above to see its matches." />;
  return (
    <>
      <div className={styles.glue}>
        <div className={styles.titles}>
          {(mirrored ? titles.toReversed() : titles).map((title, n) => (
            <h3 key={n}>{inWords(title)}</h3>
          ))}
        </div>
        <GlueBoard
          input={input}
          output={output}
          pairs={pairs}
          atFault={rejection && highlightsOf(rejection.sentence)}
          pending={state?.pending}
          onPending={(pending) => setState({ pairs, edgeOrigins, pending })}
          onGlue={glue}
        />
        <GluedList both={joined(input, output)} pairs={pairs} pending={state?.pending} onUnglue={glue} />
      </div>
      <GlueVerdict
        job={job}
        names={names}
        found={found}
        onTrace={(chosen) => setState({ pairs, edgeOrigins: chosen })}
        onGoOn={onGoOn}
      />
    </>
  );
}
