import { useMemo, useState } from 'react';
import type { Example } from '@content/examples/example';
import { EXAMPLES } from '@content/examples/examples';
import { styleOf } from '@drawing/pictures/style';
import { elementCount } from '@workspace/figure/figure';
import { actingRulesOf, type Item } from '@workspace/workspace';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { openExample } from '@state/storage/opening';
import { Dialog } from '@ui/controls/Dialog';
import { EmptyState, Muted } from '@ui/layout';
import styles from './Gallery.module.css';

const ROOM = { width: 210, height: 84, radius: 6, largestRadius: 10 };

const summaryOf = ({ summary, view }: Example) => summary ?? view.hint;

/** Each word must occur in what a card says, in its group or its tab, or in a name of its library. */
function fits(example: Example, group: string, query: string): boolean {
  const { workspace, view } = example;
  const text = [
    workspace.title,
    summaryOf(example),
    group,
    view.tab,
    ...workspace.items.map(({ name }) => name),
  ];
  const plain = (words: string) => words.toLowerCase().replace(/[–-]/g, ' ');
  return plain(query)
    .split(/\s+/)
    .every((word) => plain(text.join(' ')).includes(word));
}

/** The largest rule tells an example from the others best, unless all are tiny and a graph says more. */
function emblemOf({ workspace }: Example): Item {
  const largest = (items: readonly Item[]) =>
    items.toSorted((a, b) => elementCount(b.figure) - elementCount(a.figure));
  const telling = actingRulesOf(workspace).filter(({ figure }) => elementCount(figure) > 1);
  return largest(telling.length > 0 ? telling : workspace.items)[0];
}

export function Gallery({ onClose }: { onClose: () => void }) {
  const [query, setQuery] = useState('');
  const groups = Object.entries(EXAMPLES)
    .map(([group, examples]) => ({ group, found: examples.filter((example) => fits(example, group, query)) }))
    .filter(({ found }) => found.length > 0);
  const open = (example: Example) => {
    onClose();
    openExample(example);
  };
  return (
    <Dialog title="All examples" onClose={onClose}>
      <input
        type="search"
        aria-label="Search the examples"
        placeholder="Search, such as cloning, DPO or Poisson"
        className={styles.search}
        autoFocus
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      <div className={styles.gallery}>
        {groups.map(({ group, found }) => (
          <section key={group}>
            <h3>{group}</h3>
            <ul aria-label={group}>
              {found.map((example) => (
                <Card key={example.workspace.title} example={example} onOpen={() => open(example)} />
              ))}
            </ul>
          </section>
        ))}
        {groups.length === 0 && (
          <EmptyState title="No example has these words" text="Try fewer, or others." />
        )}
      </div>
    </Dialog>
  );
}

function Card({ example, onOpen }: { example: Example; onOpen: () => void }) {
  const { workspace } = example;
  const [{ kind, figure }, style] = [emblemOf(example), useMemo(() => styleOf(workspace), [workspace])];
  return (
    <li>
      <button type="button" onClick={onOpen}>
        <span className={styles.picture} aria-hidden>
          <FigurePicture kind={kind} figure={figure} room={ROOM} style={style} />
        </span>
        <b>{workspace.title}</b>
        <Muted>{summaryOf(example)}</Muted>
      </button>
    </li>
  );
}
