import { memo, useEffect, useId, useRef, useState } from 'react';
import type { Matches } from '@engine/graph/matching';
import { withoutTypes } from '@workspace/edits/withoutTypes';
import { setFigure } from '@workspace/edits/workspaceEdits';
import { picturedItem } from '@workspace/figure/display';
import { withMatches } from '@workspace/figure/figure';
import { hasTypeSets, typesIn } from '@workspace/figure/types';
import { plainName } from '@workspace/text/names';
import type { Item } from '@workspace/workspace';
import { FormatItems } from '@parts/export/FormatItems';
import { itemFormats } from '@parts/export/formats';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { matchCountInWords, useMatchCounts } from '@state/jobs/matchCounts';
import {
  deleteItem,
  duplicateItem,
  editItem,
  renameItem,
  reverseRule,
  toggleConstraint,
} from '@state/library';
import { choose, useView } from '@state/view';
import { editWorkspace } from '@state/workspace';
import { MathName } from '@ui/math/Math';
import { MenuChoice, MenuItem, Submenu } from '@ui/controls/Menu';
import { TextField } from '@ui/controls/TextField';
import styles from './Library.module.css';
import own from './LibraryItem.module.css';
import { ActionsMenu } from './ActionsMenu';

const THUMBNAIL = { width: 112, height: 44, radius: 4.6, largestRadius: 8 };

/** In Apply a click chooses what to apply; elsewhere it opens the editor. */
function pick(item: Item): void {
  if (useView.getState().tab === 'Apply' && !item.isConstraint) choose({ [item.kind]: item.key });
  else editItem(item);
}

interface Props {
  readonly item: Item;
  readonly inView: boolean;
  /** Says what the graph breaks. */
  readonly broken?: string;
}

export const LibraryItem = memo(function LibraryItem({ item, inView, broken }: Props) {
  const [renaming, setRenaming] = useState(false);
  const row = useRef<HTMLLIElement>(null);
  const name = plainName(item.name);
  const count = useMatchCounts(({ counts }) => (item.kind === 'rule' ? counts?.get(item.figure) : undefined));
  const note = broken ?? (count && matchCountInWords(count));
  const noteId = useId();
  useEffect(() => {
    if (inView) row.current?.scrollIntoView({ block: 'nearest' });
  }, [inView]);

  return (
    <li ref={row} className={styles.item} data-in-view={inView} data-is-constraint={item.isConstraint}>
      {renaming ? (
        <TextField
          autoFocus
          aria-label={`Name of the ${item.kind}`}
          className={styles.field}
          value={item.name}
          onCommit={(to) => renameItem(item, to)}
          onDone={() => setRenaming(false)}
        />
      ) : (
        <button
          type="button"
          className={styles.pick}
          aria-label={name}
          aria-current={inView}
          aria-describedby={note && noteId}
          title={name}
          onClick={() => pick(item)}
        >
          <span className={styles.name}>
            <MathName name={item.name} />
            {note && (
              <small id={noteId} className={own.note} data-is-broken={broken !== undefined}>
                {note}
              </small>
            )}
          </span>
          <FigurePicture {...picturedItem(item)} room={THUMBNAIL} />
        </button>
      )}
      <ActionsMenu name={name}>
        <MenuItem onSelect={() => editItem(item)}>Edit</MenuItem>
        <MenuItem onSelect={() => setRenaming(true)}>Rename</MenuItem>
        <MenuItem onSelect={() => duplicateItem(item)}>Duplicate</MenuItem>
        {item.kind === 'rule' && !item.isConstraint && (
          <MenuItem onSelect={() => reverseRule(item)}>Reverse</MenuItem>
        )}
        <MenuItem onSelect={() => toggleConstraint(item)}>
          {item.isConstraint ? 'Lift this constraint' : 'Must never occur'}
        </MenuItem>
        <Submenu label="Export">
          <FormatItems title={item.name} formats={itemFormats(item)} />
        </Submenu>
        {item.kind === 'rule' && <OwnMatches item={item} />}
        <StripTypes item={item} />
        <MenuItem onSelect={() => deleteItem(item)}>Delete</MenuItem>
      </ActionsMenu>
    </li>
  );
});

const OwnMatches = ({ item: { key, figure } }: { item: Item }) => (
  <Submenu label="Matches">
    <MenuChoice<Matches | ''>
      label="Matches of this rule"
      value={figure.condition.matches ?? ''}
      options={[
        ['', 'As in the workspace'],
        ['injective', 'Injective'],
        ['any', 'Any'],
      ]}
      onChange={(matches) =>
        editWorkspace((workspace) => setFigure(workspace, key, withMatches(figure, matches || undefined)))
      }
    />
  </Submenu>
);

const StripTypes = ({ item: { key, figure } }: { item: Item }) =>
  (typesIn([figure]).length > 0 || hasTypeSets(figure)) && (
    <MenuItem onSelect={() => editWorkspace((workspace) => setFigure(workspace, key, withoutTypes(figure)))}>
      Strip types
    </MenuItem>
  );
