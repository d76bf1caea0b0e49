import { ListFilter, Tag } from 'lucide-react';
import { measuresOf, type Measure, type SumSetting } from '@engine/algebra/expression/functions';
import { formatCount } from '@engine/limits';
import { EMPTY_FIGURE } from '@workspace/figure/figure';
import { namesIn } from '@workspace/notebook/notebook';
import { filteredSource, hidesTerms, type TermFilter } from '@workspace/sums/termFilter';
import { plainName } from '@workspace/text/names';
import { isSameApproach, SEMANTICS_NAMES } from '@engine/theory';
import { itemsOf, type Item } from '@workspace/workspace';
import type { SumQuestion } from '@worker/algebra/sumFile';
import type { Paged } from '@worker/client/lease';
import type { Hidden } from '@worker/listings/filtered';
import type { Term } from '@worker/listings/tally';
import { useExportable } from '@state/exportable';
import { answerOf, type Job } from '@state/jobs/useJob';
import { editItem } from '@state/library';
import { setTermFilter } from '@state/transient/termFilters';
import { createItem, useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { Menu, MenuItem, MenuSeparator, Submenu } from '@ui/controls/Menu';
import { Select } from '@ui/controls/Select';
import { Muted, Row, Spacer } from '@ui/layout';
import { Polynomial } from '@ui/math/Typeset';
import { expressionFormats } from '../../export/sumFormats';
import { JobStatus } from '../../jobs/JobStatus';
import { shownCoefficient } from '../coefficients';
import { Criteria, type FilterProps } from './Criteria';
import styles from './FilterBar.module.css';
import { nameSum } from './nameSum';
import { MEASURE_WORDS } from './words';

interface Props {
  /** That of the whole sum. */
  readonly question: SumQuestion;
  readonly setting: SumSetting;
  readonly filter: TermFilter;
  /** While the filter does anything. */
  readonly job?: Job<Paged<Hidden, Term>>;
}

const FIRST_LEAST: Partial<Record<Measure, string>> = { coefficient: '2', components: '2' };

/** Filters and sorts a long sum. */
export function FilterBar({ question, setting, filter, job }: Props) {
  const workspace = useWorkspace();
  const change = (part: Partial<TermFilter>) => setTermFilter(question.source, { ...filter, ...part });
  const remaining = job && hidesTerms(filter) ? answerOf(job) : undefined;
  const narrowed = narrowedBy(filter, question, namesIn(workspace));
  const isOfWorkspace = isSameApproach(question.workspace, workspace);
  useExportable(
    `The filtered sum${isOfWorkspace ? '' : ` under ${SEMANTICS_NAMES[question.workspace.semantics]}`}`,
    remaining && expressionFormats(setting.kind === 'rules' ? 'rule' : 'graph', remaining, narrowed),
  );
  return (
    <Row role="group" aria-label="Filter and sort" className={styles.bar} data-talk="hidden">
      <label className={styles.connected}>
        <input
          type="checkbox"
          checked={filter.isConnected ?? false}
          onChange={({ target }) => change({ isConnected: target.checked })}
        />
        Connected
      </label>
      <Criteria filter={filter} setting={setting} onChange={change} />
      <CriterionMenu filter={filter} setting={setting} onChange={change} />
      <OrderSelect filter={filter} setting={setting} onChange={change} />
      <Spacer />
      {job && <JobStatus job={job} doing="Filtering" />}
      <Muted
        role="status"
        aria-label="Hidden terms"
        title="The terms that the filter leaves out, and the sum of their coefficients"
      >
        {job?.shown && hidesTerms(filter) && <HiddenWords {...job.shown.summary} />}
      </Muted>
      {remaining && isOfWorkspace && (
        <Button look="quiet" icon={Tag} title="Make it a line of Algebra" onClick={() => nameSum(narrowed)}>
          Name it
        </Button>
      )}
    </Row>
  );
}

function narrowedBy(
  filter: TermFilter,
  { source, workspace }: SumQuestion,
  names: readonly string[],
): SumQuestion {
  const sought = filter.searches
    .map(({ graph }) => graph)
    .filter(({ name }) => !workspace.items.some((item) => item.name === name));
  return {
    source: filteredSource(source, filter, names),
    workspace: { ...workspace, items: [...workspace.items, ...sought] },
  };
}

function HiddenWords({ count, total }: Hidden) {
  const { isNegative, text, rest } = shownCoefficient(total);
  return (
    <>
      {formatCount(count)} hidden
      {count > 0 && (
        <>
          , adding up to {isNegative && '−('}
          {/^\d+$/.test(text) ? formatCount(BigInt(text)) : text ? <Polynomial text={text} /> : rest || '1'}
          {text && rest && ` … ${rest}`}
          {isNegative && ')'}
        </>
      )}
    </>
  );
}

function CriterionMenu({ filter: { bounds, searches }, setting, onChange }: FilterProps) {
  const graphs = itemsOf(useWorkspace(), 'graph').filter(
    (item) => !searches.some(({ graph }) => graph.key === item.key),
  );
  const seek = (graph: Item) => onChange({ searches: [...searches, { search: 'containing', graph }] });
  const draw = () => {
    const graph = createItem('graph', 'Sought', EMPTY_FIGURE);
    seek(graph);
    editItem(graph);
  };
  return (
    <Menu
      align="start"
      trigger={
        <Button look="quiet" icon={ListFilter}>
          Filter
        </Button>
      }
    >
      <Submenu label="Contains a graph">
        <MenuItem note="in Edit; then come back" onSelect={draw}>
          Draw one
        </MenuItem>
        {graphs.map((graph) => (
          <MenuItem key={graph.key} onSelect={() => seek(graph)}>
            {plainName(graph.name)}
          </MenuItem>
        ))}
      </Submenu>
      <MenuSeparator />
      {measuresOf(setting)
        .filter((measure) => !bounds.some((bound) => bound.measure === measure))
        .map((measure) => (
          <MenuItem
            key={measure}
            note={MEASURE_WORDS[measure][1]}
            onSelect={() =>
              onChange({ bounds: [...bounds, { measure, least: FIRST_LEAST[measure] ?? '1' }] })
            }
          >
            {MEASURE_WORDS[measure][0]}
          </MenuItem>
        ))}
    </Menu>
  );
}

function OrderSelect({ filter, setting, onChange }: FilterProps) {
  const orders = [true, false].flatMap((isDescending) =>
    measuresOf(setting).map((measure) => ({ measure, isDescending })),
  );
  const wordsOf = (order: TermFilter['order']) =>
    order
      ? `${MEASURE_WORDS[order.measure][0]}, ${order.isDescending ? 'most' : 'least'} first`
      : 'By number';
  return (
    <Select
      isPlain
      label="Order of the terms"
      value={wordsOf(filter.order)}
      options={[undefined, ...orders].map((order) => [wordsOf(order), wordsOf(order)])}
      onChange={(words) => onChange({ order: orders.find((order) => wordsOf(order) === words) })}
    />
  );
}
