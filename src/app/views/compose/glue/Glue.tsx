import { useCallback, useLayoutEffect, useMemo } from 'react';
import type { Tracing } from '../../../../engine/rewriting/tracing';
import type { Lease } from '../../../../worker/client/lease';
import type { ComposeQuestion, Verdict } from '../../../../worker/compose/rulePair';
import { toldApart } from '../../../../workspace/edits/distinctIds';
import { keyOf, type Element, type ElementKey } from '../../../../workspace/figure/figure';
import { sideOf } from '../../../../workspace/figure/sides';
import { answerOf, useJob } from '../../../state/jobs/useJob';
import { chooseOverlap } from '../../../state/transient/composeChoice';
import { useStateFor } from '../../../ui/useStateFor';
import type { RuleNames } from '../composition/rejection';
import type { OpenOverlap } from '../useOpenOverlap';
import { GlueBoard, type GluedPairs, type ClickedElement } from './GlueBoard';
import { GlueVerdict } from './GlueVerdict';

const NOTHING_GLUED: GluedPairs = new Map();

/** The pairs after a click. `pending` was clicked before, and waits for a partner. */
function afterClick(
  pairs: GluedPairs,
  pending: ClickedElement | undefined,
  clicked: ClickedElement,
): { pairs: GluedPairs; pending?: ClickedElement } {
  if (pending?.side === clicked.side && pending.key === clicked.key) return { pairs };
  const completesPair = pending && pending.side !== clicked.side && pending.key[0] === clicked.key[0];
  if (!completesPair) return { pairs, pending: clicked };
  const [from, to] = pending.side === 'input' ? [pending.key, clicked.key] : [clicked.key, pending.key];
  return { pairs: new Map(pairs).set(from, to) };
}

interface Props {
  readonly question: ComposeQuestion;
  readonly names: RuleNames;
  readonly found: OpenOverlap['found'];
  readonly onShowDiagram: () => void;
}

/** An overlap made by pairing elements, checked after each pair. */
export function Glue({ question, names, found, onShowDiagram }: Props) {
  const [input, output] = useMemo(() => {
    const [first, second] = toldApart([question.first, question.second]);
    return [sideOf(second, 'input'), sideOf(first, 'output')];
  }, [question]);
  const [state, setState] = useStateFor<{ pairs: GluedPairs; pending?: ClickedElement }>(question);
  const pairs = state?.pairs ?? NOTHING_GLUED;
  const [tracing, setTracing] = useStateFor<Tracing>(useMemo(() => ({ question, pairs }), [question, pairs]));

  const job = useJob(
    useCallback(
      async (lease: Lease) => {
        const partners = (from: readonly Element[], to: readonly Element[]) =>
          from.map((element) => to.findIndex((partner) => keyOf(partner) === pairs.get(keyOf(element))));
        const pairing = {
          vertices: partners(input.vertices, output.vertices),
          edges: partners(input.edges, output.edges),
          tracing,
        };
        return {
          input,
          output,
          pairing,
          verdict: await lease.call<Verdict>((worker) => worker.judge(question, pairing)),
        };
      },
      [question, input, output, pairs, tracing],
    ),
  );
  const verdict = answerOf(job)?.verdict;
  // A plain effect may run after a click has turned a lesson's page, and leave its overlap on the next.
  useLayoutEffect(() => {
    if (verdict)
      chooseOverlap(
        question,
        verdict.fault ? undefined : { overlap: verdict.overlap, termKey: verdict.scene.term?.key },
      );
  }, [question, verdict]);

  const unglue = (key: ElementKey) =>
    setState({ pairs: new Map([...pairs].filter(([from]) => from !== key)) });
  return (
    <>
      <GlueBoard
        input={input}
        output={output}
        names={names}
        pairs={pairs}
        pending={state?.pending}
        onPick={(clicked) => setState(afterClick(pairs, state?.pending, clicked))}
        onUnglue={unglue}
      />
      <GlueVerdict job={job} names={names} found={found} onTrace={setTracing} onShowDiagram={onShowDiagram} />
    </>
  );
}
