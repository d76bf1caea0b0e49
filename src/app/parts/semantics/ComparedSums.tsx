import { SEMANTICS_NAMES, type Theory } from '@engine/theory';
import type { SumQuestion } from '@worker/algebra/sumFile';
import { ignoreCancellation } from '@worker/client/cancellation';
import type { Paged } from '@worker/client/lease';
import type { CountedTerm } from '@worker/listings/tally';
import { briefCount } from '@workspace/text/words';
import type { ItemKind } from '@workspace/workspace';
import { useExportable, type Formats } from '@state/exportable';
import { answerOf, type Job } from '@state/jobs/useJob';
import { Muted } from '@ui/layout';
import { Sum } from '../sum/Sum';
import { findTerm } from '../sum/useTerm';
import styles from './Semantics.module.css';

type CountedSum = Paged<unknown, CountedTerm>;
type Asked = Pick<Theory, 'semantics'>;

interface OtherSum<Question> {
  readonly question: Question;
  readonly job: Job<CountedSum>;
}

interface Props<Question> {
  readonly kind: ItemKind;
  readonly sqpo: Job<CountedSum>;
  /** None if a rule clones, and SPO's only if it may differ from SqPO's. */
  readonly others: readonly OtherSum<Question>[];
  readonly formatsOf: (question: Question, sum: CountedSum) => Formats;
  readonly rows: number | 'all';
  readonly question: SumQuestion;
  readonly selected?: string;
  readonly focused?: string;
  readonly onSelect: (term: CountedTerm) => void;
  /** For a term that SqPO's sum lacks, with the question that has it. */
  readonly onSelectOther: (term: CountedTerm, question: Question) => void;
}

function badgeOf({ matches, sqpoOnly }: CountedTerm): string | undefined {
  if (sqpoOnly === 0n) return undefined;
  return sqpoOnly === matches ? 'Not in DPO' : `${briefCount(sqpoOnly)} of ${briefCount(matches)} not in DPO`;
}

/** One sum under the three semantics. */
export function ComparedSums<Question extends Asked>(props: Props<Question>) {
  const { sqpo, others, formatsOf, onSelectOther, ...shared } = props;
  return (
    <div className={styles.sums} data-rows={shared.rows}>
      <section aria-label="Under SqPO">
        <h3>SqPO{others.length === 1 && <small> and SPO</small>}</h3>
        <Sum {...shared} job={sqpo} badgeOf={badgeOf} />
      </section>
      {others.map((other) => (
        <OtherRow key={other.question.semantics} {...shared} {...{ other, formatsOf, onSelectOther, sqpo }} />
      ))}
      {others.length === 0 && (
        <section aria-label="Under DPO">
          <h3>
            DPO<small> and SPO</small>
          </h3>
          <Muted>DPO does not define cloning, nor does SPO.</Muted>
        </section>
      )}
    </div>
  );
}

function OtherRow<Question extends Asked>(
  props: Omit<Props<Question>, 'others'> & { other: OtherSum<Question> },
) {
  const { other, formatsOf, sqpo, question, onSelect, onSelectOther, ...grid } = props;
  const { semantics } = other.question;
  const [name, answer] = [SEMANTICS_NAMES[semantics], answerOf(other.job)];
  useExportable(`The sum under ${name}`, answer && formatsOf(other.question, answer));
  const select = async (term: CountedTerm) => {
    const shared = sqpo.shown && (await findTerm(sqpo.shown, term.key));
    if (shared) onSelect(shared.term);
    else onSelectOther(term, other.question);
  };
  return (
    <section aria-label={`Under ${name}`}>
      <h3>{name}</h3>
      <Sum
        {...grid}
        isUnnumbered
        question={{ source: question.source, workspace: { ...question.workspace, semantics } }}
        job={other.job}
        onSelect={(term) => void select(term).catch(ignoreCancellation)}
        sizedLike={sqpo.shown}
      />
    </section>
  );
}
