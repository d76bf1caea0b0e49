import {
  LAYOUTS,
  ROLES,
  type Layout,
  type Role,
  type TableOptions,
  type TablePreview,
} from '@workspace/import/table/options';
import { counted } from '@workspace/text/words';
import { Button, ButtonGroup } from '@ui/controls/Button';
import { Muted, Row } from '@ui/layout';
import { Select } from '@ui/controls/Select';
import styles from './TableChoices.module.css';

const LAYOUT_NAMES: Record<Layout, string> = {
  edges: 'An edge in each row',
  vertices: 'A vertex in each row',
  neighbours: 'Adjacency list',
  matrix: 'Adjacency matrix',
};
const ROLE_NAMES: Record<Role, string> = {
  source: 'Source',
  target: 'Target',
  type: 'Type',
  label: 'Label',
  id: 'Id',
  direction: 'Direction',
  attributes: 'Attributes',
  x: 'x',
  y: 'y',
  '-': 'Leave out',
};

/** The column that had the role gets this one's in exchange, so that one choice turns the edges round. */
function withRole(columns: readonly Role[], column: number, role: Role): Role[] {
  return columns.map((old, n) =>
    n === column ? role : old === role && role !== '-' ? columns[column] : old,
  );
}

interface Props {
  readonly table: TablePreview;
  readonly options?: TableOptions;
  readonly onChange: (options: TableOptions) => void;
}

/** The first rows of a table, under the controls that say how to read it. */
export function TableChoices({ table, options, onChange }: Props) {
  const { layout, header, directed, rows, hasMoreRows } = { ...table, ...options };
  const columns = options?.columns ?? table.columns;
  const roles = layout === 'edges' || layout === 'vertices' ? ROLES[layout] : undefined;
  const choose = (more: TableOptions) => onChange({ ...options, ...more });
  return (
    <div className={styles.choices}>
      <Row className={styles.controls}>
        <Select
          isPlain
          label="Layout of the table"
          value={layout}
          options={LAYOUTS.map((option) => [option, LAYOUT_NAMES[option]])}
          onChange={(value) => choose({ layout: value as Layout, columns: undefined })}
        />
        <ButtonGroup label="Direction of the edges">
          {[true, false].map((option) => (
            <Button
              key={String(option)}
              aria-pressed={directed === option}
              onClick={() => choose({ directed: option })}
            >
              {option ? 'Directed' : 'Undirected'}
            </Button>
          ))}
        </ButtonGroup>
        <label>
          <input
            type="checkbox"
            checked={header}
            onChange={({ target }) => choose({ header: target.checked })}
          />{' '}
          First row is a header
        </label>
      </Row>
      <div role="region" aria-label="First rows" tabIndex={0} className={styles.rows}>
        <table>
          {roles && (
            <thead>
              <tr>
                {rows[0].map((_, column) => (
                  <td key={column} data-role={columns[column]}>
                    <Select
                      isPlain
                      label={`Role of column ${column + 1}`}
                      value={columns[column]}
                      options={roles.map((role) => [role, ROLE_NAMES[role]])}
                      onChange={(role) =>
                        choose({ layout, columns: withRole(columns, column, role as Role) })
                      }
                    >
                      {ROLE_NAMES[columns[column]]}
                    </Select>
                  </td>
                ))}
              </tr>
            </thead>
          )}
          <tbody>
            {rows.map((cells, row) => {
              const Cell = header && row === 0 ? 'th' : 'td';
              return (
                <tr key={row}>
                  {cells.map((cell, column) => (
                    <Cell key={column} data-role={roles && columns[column]}>
                      {cell}
                    </Cell>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <Muted>
        {counted(rows[0].length, 'column')}.{hasMoreRows && ' These are the first rows, and all are read.'}
      </Muted>
      {/* Where a table can be read in two ways, the way that was taken is pressed. */}
      {table.questions.map(({ text, answers }) => (
        <div key={text} className={styles.question}>
          {text}
          <ButtonGroup label={text}>
            {answers.map((answer) => (
              <Button
                key={answer.text}
                aria-pressed={isAnswer(answer.options, table)}
                onClick={() => choose(answer.options)}
              >
                {answer.text}
              </Button>
            ))}
          </ButtonGroup>
        </div>
      ))}
    </div>
  );
}

const isAnswer = (answer: TableOptions, taken: TableOptions) =>
  Object.entries(answer).every(
    ([name, value]) => value === undefined || String(value) === String(Reflect.get(taken, name)),
  );
