import { Link, X } from 'lucide-react';
import { useCallback, useMemo } from 'react';
import type { Bracketing, Triple } from '@engine/rewriting/associativity';
import type { Lease } from '@worker/client/lease';
import type { TripleQuestion } from '@worker/compose/ruleTriple';
import type { Term } from '@worker/listings/tally';
import { factorName } from '@workspace/text/names';
import { counted } from '@workspace/text/words';
import type { Item } from '@workspace/workspace';
import { asFactor } from '@workspace/factors';
import { useExportable } from '@state/exportable';
import { productFormats, productQuestion } from '@parts/export/sumFormats';
import { SemanticsButton } from '@parts/semantics/SemanticsButton';
import { isLong, Sum } from '@parts/sum/Sum';
import { useTerm } from '@parts/sum/useTerm';
import { answerOf, useJob } from '@state/jobs/useJob';
import { useLinked, useReportMoment } from '@state/transient/moment';
import { choose } from '@state/view';
import { useTheory } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { inWords } from '@ui/math/inWords';
import { EmptyState, Muted, Panel, Row, Spacer } from '@ui/layout';
import { InlineMath } from '@ui/math/Math';
import { Maximisable } from '@ui/panes/Maximisable';
import { Panes } from '@ui/panes/Panes';
import { useEscape } from '@ui/input/useEscape';
import { useStateFor } from '@ui/useStateFor';
import { Factors } from '../Factors';
import { Agreement } from './Agreement';
import styles from './Associativity.module.css';
import { formulasOf } from './bracketStory';
import { Gluings } from './Gluings';
import { showChain } from '@state/chain';

function useTripleProduct(question: TripleQuestion, bracketing: Bracketing) {
  return useJob(
    useCallback(
      (lease: Lease) => lease.list((worker) => worker.tripleProduct(question, bracketing)),
      [question, bracketing],
    ),
  );
}

/** The two bracketings of three rules, each computed by a worker of its own, and one gluing that both count. */
export function Associativity(rules: Triple<Item>) {
  const theory = useTheory();
  const [third, second, first] = [rules.third, rules.second, rules.first].map(asFactor);
  const question = useMemo(() => ({ ...theory, third, second, first }), [theory, third, second, first]);
  const sums = { left: useTripleProduct(question, 'left'), right: useTripleProduct(question, 'right') };
  const [left, right] = [answerOf(sums.left), answerOf(sums.right)];

  const [picked, pick] = useStateFor<{ bracketing: Bracketing; term: Term }>(question);
  const linked = useLinked('term', question);
  // Without a choice, the term that is glued most is open.
  const atFirst = useTerm(left, linked?.key ?? left?.summary.lastKey)?.term;
  const term = picked?.term ?? atFirst;
  const bracketing = (picked ?? linked)?.bracketing ?? 'left';
  useReportMoment({ term: term && { bracketing, key: term.key } });
  const factors = [rules.third, rules.second, rules.first];
  const [c, b, a] = factors.map(factorName);
  const names = { third: c, second: b, first: a };
  const leave = () => choose({ third: undefined });
  useEscape(leave);
  const agree = left && right && left.summary.signature === right.summary.signature;
  useExportable(
    'The sum on the left',
    left && productFormats(`(${c} * ${b}) * ${a}`, factors, question, left),
  );
  useExportable(
    'The sum on the right',
    agree ? productFormats(`${c} * (${b} * ${a})`, factors, question, left) : undefined,
  );

  const hasBar = isLong(sums.left.shown);
  const sumOn = (side: Bracketing) => {
    const sum = sums[side].shown;
    // Each side would draw a term after the first gluing that it finds. Equal sums share one drawing.
    const job = right && (agree || !left) ? sums.left : sums[side];
    return (
      <section aria-label={`Brackets on the ${side}`}>
        <p className={styles.title}>
          <InlineMath>{inWords(formulasOf(names, side).whole)}</InlineMath>
          <Muted>{sum && `${counted(sum.summary.pairs, 'gluing')} · ${counted(sum.count, 'term')}`}</Muted>
        </p>
        <Sum
          question={productQuestion(`${c} * ${b} * ${a}`, factors, question)}
          sharesBar={side === 'right'}
          kind="rule"
          job={job}
          rows="all"
          selected={term?.key}
          onSelect={(chosen) => pick({ bracketing: side, term: chosen })}
        />
      </section>
    );
  };

  return (
    <>
      <Row className={styles.factors}>
        <Factors hasThird />
        <Button look="quiet" data-talk="hidden" icon={X} onClick={leave}>
          Back to two rules
        </Button>
        <Button look="quiet" data-talk="hidden" icon={Link} onClick={() => showChain(factors)}>
          As a chain
        </Button>
        <Spacer />
        {agree !== undefined && <Agreement question={question} areEqual={agree} />}
        <SemanticsButton />
      </Row>
      <Panes
        orientation="vertical"
        panes={[
          {
            ...(hasBar ? { name: 'the two long sums', size: '31%' } : { name: 'the two sums', size: '24%' }),
            content: (
              <div className={styles.sums}>
                {sumOn('left')}
                {sumOn('right')}
              </div>
            ),
          },
          {
            name: 'the gluing',
            content: (
              <Maximisable name="the gluing">
                <Panel className={styles.story}>
                  {term && <Gluings question={question} names={names} bracketing={bracketing} term={term} />}
                  {left?.count === 0 && !term && (
                    <EmptyState title="No gluing" text="These three rules cannot act in a row." />
                  )}
                </Panel>
              </Maximisable>
            ),
          },
        ]}
      />
    </>
  );
}
