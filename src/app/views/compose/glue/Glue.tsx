import { useCallback, useLayoutEffect, useMemo } from 'react';
import { isPicturable } from '@drawing/pictures/drawing';
import type { Lease } from '@worker/client/lease';
import type { Verdict } from '@worker/compose/rulePair';
import type { ComposeQuestion } from '@worker/compose/ruleProduct';
import { areSameVariants } from '@workspace/answers/namedOverlap';
import type { VariantPair } from '@workspace/answers/variantPairs';
import { joined, keyOf, type Element, type ElementKey } from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import { highlightsOf, sentence } from '@workspace/text/sentence';
import { JobStatus } from '@parts/jobs/JobStatus';
import { answerOf, useJob } from '@state/jobs/useJob';
import { chooseOverlap, setGluing, useGluing } from '@state/transient/composeChoice';
import type { Gluing } from '@state/transient/store';
import { useMirrored } from '@state/user/settings';
import { useCall } from '@state/jobs/useCall';
import { inWords } from '@ui/math/inWords';
import { EmptyState } from '@ui/layout';
import { rejectionOf, type RuleNames } from '../composition/rejection';
import type { OpenOverlap } from '../useOpenOverlap';
import type { GluedPairs } from './board';
import styles from './Glue.module.css';
import { GlueBoard } from './GlueBoard';
import { GluedList } from './GluedList';
import { GlueVerdict } from './GlueVerdict';
import { VariantChoice } from './VariantChoice';

const NOTHING_GLUED: GluedPairs = new Map();

interface Props {
  readonly question: ComposeQuestion;
  readonly names: RuleNames;
  readonly found: OpenOverlap['found'];
  readonly onGoOn: () => void;
}

/** An overlap made by pairing elements, checked after each pair. */
export function Glue(props: Props) {
  const job = useJob(useCall('variantPairs', props.question));
  const [choices, wanted] = [answerOf(job), useGluing(props.question)?.variants];
  if (!choices) return <JobStatus job={job} doing="Composing" />;
  const chosen = choices.find(({ variants }) => areSameVariants(variants, wanted)) ?? choices.at(0);
  if (!chosen)
    return (
      <EmptyState
        title="There is nothing to glue"
        text="One of the rules has no admissible match in any graph."
      />
    );
  return <GlueVariants {...props} choices={choices} chosen={chosen} />;
}

function GlueVariants(props: Props & { choices: readonly VariantPair[]; chosen: VariantPair }) {
  const { question, names, found, onGoOn, choices, chosen } = props;
  const { variants } = chosen;
  const state = useGluing(question);
  const setState = (gluing: Gluing) => setGluing(question, { variants, ...gluing });
  const mirrored = useMirrored();
  const [input, output] = useMemo(
    () => [sideOf(chosen.second, 'input'), sideOf(chosen.first, 'output')],
    [chosen],
  );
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
          variants,
        };
        return {
          input,
          output,
          pairing,
          isDefault: pairs === NOTHING_GLUED,
          verdict: await lease.call<Verdict>((worker) => worker.judge(question, pairing)),
        };
      },
      [question, input, output, pairs, edgeOrigins, variants],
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
    ['second', sentence`What ${{ name: names.second }} needs, ${{ object: 'secondInput' }}`],
    ['first', sentence`What ${{ name: names.first }} leaves, ${{ object: 'firstOutput' }}`],
  ] as const;
  if (!isPicturable(input) || !isPicturable(output))
    return <EmptyState title="Too large to glue by hand" text="Choose a term above to see its matches." />;
  return (
    <>
      <div className={styles.glue}>
        <div className={styles.titles}>
          {(mirrored ? titles.toReversed() : titles).map(([factor, title]) => (
            <h3 key={factor}>
              {inWords(title)}{' '}
              <VariantChoice
                factor={factor}
                pairs={choices}
                chosen={chosen}
                onChoose={(pair) => setState({ pairs: NOTHING_GLUED, variants: pair.variants })}
              />
            </h3>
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
        onTrace={(origins) => setState({ pairs, edgeOrigins: origins })}
        onGoOn={onGoOn}
      />
    </>
  );
}
