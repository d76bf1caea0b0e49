import { ArrowLeft, ArrowLeftRight } from 'lucide-react';
import { NO_CLONE_OF_MERGED_VERTEX, NO_MERGING_WITH_MERGED_EDGES } from '@engine/notDefined';
import type { OverlapCounts } from '@worker/compose/ruleProduct';
import type { CountedTerm } from '@worker/listings/tally';
import { factorName } from '@workspace/text/names';
import { briefCount, counted } from '@workspace/text/words';
import type { Item } from '@workspace/workspace';
import { asFactor } from '@workspace/factors';
import { useExportable } from '@state/exportable';
import { productFormats, productQuestion } from '@parts/export/sumFormats';
import { Legend } from '@parts/Legend';
import { ComparedSums } from '@parts/semantics/ComparedSums';
import { SemanticsButton } from '@parts/semantics/SemanticsButton';
import { ProductFormula } from '@parts/sum/formulas';
import { isLong, Sum } from '@parts/sum/Sum';
import { useProduct } from '@parts/sum/useSums';
import { answerOf } from '@state/jobs/useJob';
import { setSemantics, useComparedTheory } from '@state/semantics';
import { choose } from '@state/view';
import { Button } from '@ui/controls/Button';
import { explained } from '@ui/glossary/explained';
import { EmptyState, Muted, Row, Spacer } from '@ui/layout';
import { onDemand } from '@ui/panes/onDemand';
import { Factors } from './Factors';
import { CountButton, RejectedButton } from './ModeButtons';
import { MoreMenu } from './MoreMenu';
import styles from './Product.module.css';
import { useDetail } from './useDetail';
import { showChain } from '@state/chain';

const OpenProduct = onDemand(async () => (await import('./OpenProduct')).OpenProduct);

/** After a rule that clones or merges, one overlap can be several matches. */
function countsInWords({ overlaps, admissible, rejected }: OverlapCounts): string {
  const matches =
    admissible + rejected > overlaps
      ? counted(admissible, 'match', 'matches')
      : `${briefCount(admissible)} admissible`;
  return `${counted(overlaps, 'overlap')} · ${matches}`;
}

/** Two rules and their whole product, until a term is opened. */
export function Product({ second, first }: { second: Item; first: Item }) {
  const { question, job, others } = useProduct(asFactor(second), asFactor(first), useComparedTheory());
  const detail = useDetail(question, job);
  const product = job.shown;
  const isOpen = product !== undefined && detail.isOpen;

  const names = { second: factorName(second), first: factorName(first) };
  const source = `${names.second} * ${names.first}`;
  const answer = answerOf(job);
  useExportable('The sum', answer && productFormats(source, [second, first], question, answer));

  const shared = {
    kind: 'rule',
    rows: 'all',
    question: productQuestion(source, [second, first], question),
    selected: detail.open.termKey,
    focused: detail.visited,
    onSelect: ({ key, sample }: CountedTerm) => detail.choose(sample, key),
  } as const;
  const sum = question.compares ? (
    <ComparedSums
      {...shared}
      sqpo={job}
      others={others}
      onSelectOther={({ key, sample }, asked) => {
        setSemantics(asked.semantics);
        detail.choose(sample, key, asked);
      }}
      formatsOf={(asked, terms) => productFormats(source, [second, first], asked, terms)}
    />
  ) : (
    <Sum {...shared} job={job} />
  );
  const words = product && `${countsInWords(product.summary)} · ${counted(product.count, 'term')}`;
  const counts = product && (
    <Muted role="status" aria-label="Counts">
      {isOpen ? explained(words) : words}
    </Muted>
  );

  return (
    <>
      <Row className={styles.heading} data-is-open={isOpen}>
        {isOpen && (
          <Button
            look="primary"
            icon={ArrowLeft}
            title="Back to the whole sum (Escape)"
            onClick={detail.close}
          >
            All terms
          </Button>
        )}
        <Factors isPictured={!isOpen} />
        <Row className={styles.settings}>
          <Button
            icon={ArrowLeftRight}
            data-talk="hidden"
            disabled={first === second}
            onClick={() => choose({ second: first.key, first: second.key })}
          >
            Swap
          </Button>
          <Spacer />
          {isOpen && counts}
          <SemanticsButton canCompare={isOpen || question.compares} />
          {!isOpen && (
            <MoreMenu
              counts={product?.summary}
              onOpen={detail.toggle}
              onMakeChain={() => showChain([second, first])}
              onAddThird={() => choose({ third: second.key })}
            />
          )}
        </Row>
      </Row>
      {isOpen ? (
        <OpenProduct
          sum={sum}
          sumCount={question.compares ? Math.max(2, 1 + others.length) : 1}
          hasBar={isLong(product)}
          question={question}
          names={names}
          counts={product.summary}
          detail={detail}
        />
      ) : (
        <>
          <Row className={styles.summary}>
            <span className={styles.formula} data-talk="large">
              <ProductFormula {...names} />
            </span>
            {counts}
            {product && <CountButton mode={detail.mode} onToggle={detail.toggle} />}
            {product && (
              <RejectedButton counts={product.summary} mode={detail.mode} onToggle={detail.toggle} />
            )}
            {product && (
              <span data-talk="hidden">
                {product.count > 0
                  ? 'Click a term to see why.'
                  : 'No overlap is admissible, so the product is 0. The rejected overlaps say why.'}
              </span>
            )}
            <Spacer />
            <Legend figures={[second, first, ...(product?.firstPage ?? [])].map(({ figure }) => figure)} />
          </Row>
          {job.status === 'failed' &&
          [NO_CLONE_OF_MERGED_VERTEX, NO_MERGING_WITH_MERGED_EDGES].includes(job.message) ? (
            <EmptyState title="This product is not defined" text={job.message} />
          ) : (
            sum
          )}
        </>
      )}
    </>
  );
}
