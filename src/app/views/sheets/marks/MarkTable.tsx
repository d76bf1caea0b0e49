import { Check, CircleHelp, Minus, TriangleAlert, X } from 'lucide-react';
import { Fragment, useEffect, useMemo, useRef, type KeyboardEvent } from 'react';
import { byLesson, questionLabel } from '@workspace/answers/questions';
import type { ClassMarks } from '@workspace/marking/classMarks';
import { scoreOf, verdictOf, type Verdict } from '@workspace/marking/verdict';
import { plainWords } from '@workspace/prose/plainWords';
import { counted } from '@workspace/text/words';
import { useMirrored } from '@state/user/settings';
import { useWorkspace } from '@state/workspace';
import { useSize } from '@ui/useSize';
import { ARROW_DIRECTIONS } from '@ui/input/useKeys';
import styles from './Marks.module.css';
import { useInView } from './useInView';

export interface Cell {
  readonly row: number;
  readonly column: number;
}

interface Props {
  readonly marks: ClassMarks;
  readonly chosen: Cell | undefined;
  readonly onChoose: (cell: Cell) => void;
}

const ICONS = { right: Check, wrong: X, unanswered: Minus, unmarked: CircleHelp } satisfies Record<
  Verdict,
  unknown
>;

const HEAD_ROWS = 2;
// In pixels.
const ROW_HEIGHT = 33;
const HEAD_HEIGHT = 48;
const NARROWEST_MARK = 38;
const WIDEST_NAME = 220;
const SCORE_WIDTH = 84;

const SkippedRows = ({ count }: { count: number }) =>
  count > 0 && <tr aria-hidden style={{ height: count * ROW_HEIGHT }} />;
const SkippedCells = ({ count }: { count: number }) => count > 0 && <td colSpan={count} />;

/** Students against exercises. Only the marks in view are drawn. */
export function MarkTable({ marks: { questions, marked }, chosen, onChoose }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const { width } = useSize(scroller);
  const nameWidth = Math.min(WIDEST_NAME, Math.floor(width / 3));
  const markWidth = Math.max(
    NARROWEST_MARK,
    Math.floor((width - nameWidth - SCORE_WIDTH) / questions.length),
  );
  const stop = chosen ?? { row: 0, column: 0 };
  const rows = useInView(scroller, {
    count: marked.length,
    size: ROW_HEIGHT,
    start: HEAD_HEIGHT,
    kept: stop.row,
  });
  const columns = useInView(scroller, {
    count: questions.length,
    size: markWidth,
    start: nameWidth,
    kept: stop.column,
    horizontal: true,
  });
  const totals = useMemo(
    () => questions.map((_, column) => marked.filter(({ marks }) => marks[column]?.isRight).length),
    [questions, marked],
  );

  // The table is one stop for Tab, and the arrow keys go from mark to mark.
  const stopButton = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (!chosen) return;
    stopButton.current?.focus({ preventScroll: true });
    stopButton.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [chosen]);
  const move = (event: KeyboardEvent) => {
    const step = ARROW_DIRECTIONS[event.key];
    if (!step) return;
    event.preventDefault();
    const [row, column] = [stop.row + step.y, stop.column + step.x];
    if (row in marked && column in questions) onChoose({ row, column });
  };

  const markAt = (row: number, column: number) => {
    const { student, marks } = marked[row];
    const verdict = verdictOf(marks[column]);
    const Icon = ICONS[verdict];
    const isStop = stop.row === row && stop.column === column;
    return (
      <button
        ref={isStop ? stopButton : undefined}
        type="button"
        aria-label={`${student}, ${questionLabel(questions[column])}: ${verdict}`}
        aria-current={isStop && chosen !== undefined}
        data-verdict={verdict}
        tabIndex={isStop ? 0 : -1}
        onFocus={() => onChoose(isStop ? stop : { row, column })}
        onClick={() => onChoose({ row, column })}
        onKeyDown={move}
      >
        <Icon size={15} aria-hidden />
      </button>
    );
  };

  return (
    <div
      ref={scroller}
      className={styles.scroller}
      style={{ scrollPaddingTop: HEAD_HEIGHT, scrollPaddingInline: `${nameWidth}px ${SCORE_WIDTH}px` }}
    >
      <table
        aria-label="Marks"
        aria-rowcount={HEAD_ROWS + marked.length + 1}
        className={styles.table}
        style={{ width: nameWidth + questions.length * markWidth + SCORE_WIDTH }}
      >
        <colgroup>
          <col style={{ width: nameWidth }} />
          <col span={questions.length} style={{ width: markWidth }} />
          <col style={{ width: SCORE_WIDTH }} />
        </colgroup>
        <Head questions={questions} />
        <tbody>
          {rows.drawn.map(({ index: row, skipped }) => {
            const { student, fileName, warnings } = marked[row];
            return (
              <Fragment key={row}>
                <SkippedRows count={skipped} />
                <tr aria-rowindex={HEAD_ROWS + row + 1} style={{ height: ROW_HEIGHT }}>
                  <th scope="row" title={[fileName, ...warnings].join('\n')}>
                    <span className={styles.student}>
                      <bdi>{student}</bdi>
                      {warnings.length > 0 && (
                        <TriangleAlert size={14} role="img" aria-label="has a warning" />
                      )}
                    </span>
                  </th>
                  {columns.drawn.map(({ index: column, skipped }) => (
                    <Fragment key={column}>
                      <SkippedCells count={skipped} />
                      <td>{markAt(row, column)}</td>
                    </Fragment>
                  ))}
                  <SkippedCells count={columns.rest} />
                  <td className={styles.score}>
                    {scoreOf(marked[row]) ?? '?'} of {questions.length}
                  </td>
                </tr>
              </Fragment>
            );
          })}
          <SkippedRows count={rows.rest} />
        </tbody>
        <tfoot>
          <tr aria-rowindex={HEAD_ROWS + marked.length + 1}>
            <th scope="row">Right, of {counted(marked.length, 'file')}</th>
            {totals.map((total, column) => (
              <td key={column}>{total}</td>
            ))}
            <td className={styles.score} />
          </tr>
        </tfoot>
      </table>
    </div>
  );
}

function Head({ questions }: Pick<ClassMarks, 'questions'>) {
  const [{ parameters }, mirrored] = [useWorkspace(), useMirrored()];
  const titles = useMemo(
    () => questions.map(({ exercise }) => plainWords(exercise.text, parameters, mirrored)),
    [questions, parameters, mirrored],
  );
  return (
    <thead>
      <tr aria-rowindex={1}>
        <th scope="col" rowSpan={HEAD_ROWS}>
          Student
        </th>
        {byLesson(questions).map(([{ lesson }, ...others]) => (
          <th
            key={lesson}
            scope="colgroup"
            colSpan={others.length + 1}
            title={lesson}
            className={styles.lesson}
          >
            {lesson}
          </th>
        ))}
        <th scope="col" rowSpan={HEAD_ROWS} className={styles.score}>
          Right
        </th>
      </tr>
      <tr aria-rowindex={2}>
        {questions.map(({ number }, column) => (
          <th key={column} scope="col" title={titles[column]}>
            {number}
          </th>
        ))}
      </tr>
    </thead>
  );
}
