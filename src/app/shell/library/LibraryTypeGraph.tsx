import type { TypeGraph } from '@workspace/typing/typeGraph';
import { FormatItems } from '@parts/export/FormatItems';
import { typeGraphFormats } from '@parts/typeGraph/typeGraphFormats';
import { TypeGraphPicture } from '@parts/typeGraph/TypeGraphPicture';
import { deleteTypeGraph, openTypeGraph, useOpenTypeGraph } from '@state/typeGraph';
import { useView } from '@state/view';
import { MenuItem, Submenu } from '@ui/controls/Menu';
import { ActionsMenu } from './ActionsMenu';
import styles from './Library.module.css';

const THUMBNAIL = { width: 84, height: 44 };

export function LibraryTypeGraph({ typeGraph }: { typeGraph: TypeGraph }) {
  const isOpen = useOpenTypeGraph() !== undefined;
  const inView = useView(({ tab }) => tab === 'Edit') && isOpen;
  return (
    <li className={styles.item} data-in-view={inView}>
      <button
        type="button"
        className={styles.pick}
        aria-label="Type graph"
        aria-current={inView}
        onClick={openTypeGraph}
      >
        <span className={styles.words}>Type graph</span>
        <TypeGraphPicture typeGraph={typeGraph} room={THUMBNAIL} />
      </button>
      <ActionsMenu name="the type graph">
        <MenuItem onSelect={openTypeGraph}>Edit</MenuItem>
        <Submenu label="Export">
          <FormatItems title="Type graph" formats={typeGraphFormats(typeGraph)} />
        </Submenu>
        <MenuItem onSelect={deleteTypeGraph}>Delete</MenuItem>
      </ActionsMenu>
    </li>
  );
}
