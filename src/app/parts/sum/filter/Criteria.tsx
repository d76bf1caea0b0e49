import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { searchesOf, type SumSetting } from '@engine/algebra/expression/functions';
import { Refusal } from '@engine/refusal';
import type { Bound, TermFilter } from '@workspace/sums/termFilter';
import { plainName } from '@workspace/text/names';
import { editItem } from '@state/library';
import { IconButton } from '@ui/controls/Button';
import { Select } from '@ui/controls/Select';
import { TextField } from '@ui/controls/TextField';
import { MathName } from '@ui/math/Math';
import { FigurePicture } from '../../pictures/FigurePicture';
import styles from './FilterBar.module.css';
import { MEASURE_WORDS, SEARCH_WORDS } from './words';

const THUMBNAIL = { width: 44, height: 22, radius: 2.6 };

export interface FilterProps {
  readonly filter: TermFilter;
  readonly setting: SumSetting;
  readonly onChange: (change: Partial<TermFilter>) => void;
}

/** The bounds and the sought graphs of a filter, each to be changed in its place. */
export function Criteria({ filter: { bounds, searches }, setting, onChange }: FilterProps) {
  const kinds = searchesOf(setting);
  return (
    <>
      {bounds.map((bound, n) => (
        <Criterion
          key={bound.measure}
          name={MEASURE_WORDS[bound.measure][0]}
          onRemove={() => onChange({ bounds: bounds.toSpliced(n, 1) })}
        >
          <BoundFields bound={bound} onChange={(changed) => onChange({ bounds: bounds.with(n, changed) })} />
        </Criterion>
      ))}
      {searches.map(({ search, graph }, n) => (
        <Criterion
          key={graph.key}
          name={`Contains ${plainName(graph.name)}`}
          onRemove={() => onChange({ searches: searches.toSpliced(n, 1) })}
        >
          {kinds.length === 1 ? (
            SEARCH_WORDS[search]
          ) : (
            <Select
              isPlain
              label="Where to look"
              value={search}
              options={kinds.map((kind) => [kind, SEARCH_WORDS[kind]])}
              onChange={(value) =>
                onChange({
                  searches: searches.with(n, {
                    graph,
                    search: kinds.find((kind) => kind === value) ?? search,
                  }),
                })
              }
            />
          )}
          <button
            type="button"
            className={styles.sought}
            title="Edit this graph"
            onClick={() => editItem(graph)}
          >
            <MathName name={graph.name} />
            <FigurePicture kind="graph" figure={graph.figure} room={THUMBNAIL} />
          </button>
        </Criterion>
      ))}
    </>
  );
}

const Criterion = ({
  name,
  onRemove,
  children,
}: {
  name: string;
  onRemove: () => void;
  children: ReactNode;
}) => (
  <span role="group" aria-label={name} className={styles.criterion}>
    {children}
    <IconButton icon={X} label="Remove this filter" onClick={onRemove} />
  </span>
);

function numberIn(text: string): string {
  if (/^-?\d+(\.\d+)?$/.test(text)) return text;
  throw new Refusal('Give a number, such as 2.');
}

function BoundFields({ bound, onChange }: { bound: Bound; onChange: (bound: Bound) => void }) {
  return (
    <>
      {MEASURE_WORDS[bound.measure][0]} from
      <TextField
        aria-label="Least"
        value={bound.least}
        onCommit={(text) => onChange({ ...bound, least: numberIn(text) })}
      />
      to
      <TextField
        aria-label="Most"
        placeholder="any"
        value={bound.most ?? ''}
        onCommit={(text) => onChange({ ...bound, most: text === '' ? undefined : numberIn(text) })}
      />
    </>
  );
}
