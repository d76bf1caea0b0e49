import type { KeyboardEvent } from 'react';
import { clamp } from '@drawing/geometry';
import type { Relation } from '@engine/analysis/cases';
import { plainName } from '@workspace/text/names';
import { briefCount, counted } from '@workspace/text/words';
import type { Item } from '@workspace/workspace';
import { useIsPresenting } from '@state/user/settings';
import { MathName } from '@ui/math/Math';
import styles from './Conflicts.module.css';
import { digitSize, measureTable } from './tableMeasures';
import type { Counts } from './useCounts';

export interface Cell {
  readonly row: number;
  readonly column: number;
}

const MOVES: Partial<Record<string, readonly [down: number, right: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

const LARGEST_FONT = { usual: 15, inTalk: 20 };

interface Props {
  readonly relation: Relation;
  readonly rules: readonly Item[];
  readonly counts: Counts;
  /** The width that it may take, in pixels. */
  readonly room: number;
  readonly open?: Cell;
  readonly onOpen: (cell: Cell) => void;
}

/** Rule against rule. It is one stop for Tab, and the arrow keys open the neighbouring cells. */
export function CountTable({ relation, rules, counts, room, open, onOpen }: Props) {
  const names = rules.map(({ name }) => plainName(name));
  const measures = measureTable(
    names,
    room,
    LARGEST_FONT[useIsPresenting() ? 'inTalk' : 'usual'],
    counts.flat().map(({ count }) => briefCount(count)),
  );
  const { fontSize, isNumbered } = measures;
  const current = open ?? { row: 0, column: 0 };

  const move = (event: KeyboardEvent<HTMLTableElement>) => {
    const [down, right] = MOVES[event.key] ?? [];
    if (down === undefined || right === undefined) return;
    event.preventDefault();
    const [row, column] = [current.row + down, current.column + right].map((n) =>
      clamp(n, 0, rules.length - 1),
    );
    event.currentTarget.tBodies[0].rows[row].cells[column + 1].focus();
  };

  return (
    <table
      role="grid"
      aria-label={relation === 'conflicts' ? 'Conflicts' : 'Dependencies'}
      className={styles.table}
      data-relation={relation}
      data-is-narrow={digitSize(String(rules.length), measures) < fontSize}
      style={{ fontSize, width: measures.names + rules.length * measures.column }}
      onKeyDown={move}
    >
      <thead>
        <tr>
          <td style={{ width: measures.names }} />
          {rules.map(({ key, name }, column) => (
            <th
              key={key}
              scope="col"
              title={names[column]}
              aria-label={names[column]}
              data-is-open={column === open?.column}
            >
              {isNumbered ? column + 1 : <MathName name={name} />}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rules.map((first, row) => (
          <tr key={first.key} style={{ height: measures.row }}>
            <th scope="row" title={names[row]} data-is-open={row === open?.row}>
              <div>
                <MathName name={first.name} />
                {isNumbered && <span aria-hidden>{row + 1}</span>}
              </div>
            </th>
            {rules.map((second, column) => {
              const { count, isUpperBound } = counts.at(row)?.[column] ?? {};
              const isCurrent = row === current.row && column === current.column;
              const cases =
                count === undefined
                  ? 'not counted yet'
                  : (isUpperBound ? 'at most ' : '') + counted(count, 'case');
              const text = count === undefined ? '…' : (isUpperBound ? '≤' : '') + briefCount(count);
              return (
                <td
                  key={second.key}
                  role="gridcell"
                  title={`${names[row]} against ${names[column]}: ${cases}`}
                  aria-selected={isCurrent && open !== undefined}
                  tabIndex={isCurrent ? 0 : -1}
                  style={{ fontSize: digitSize(text, measures) }}
                  data-first={first.name}
                  data-second={second.name}
                  data-count={count}
                  onFocus={() => onOpen({ row, column })}
                >
                  {text}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
