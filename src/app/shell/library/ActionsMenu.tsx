import { EllipsisVertical } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@ui/controls/Button';
import { Menu } from '@ui/controls/Menu';
import styles from './Library.module.css';

/** What can be done with one row of the library. */
export const ActionsMenu = ({ name, children }: { name: string; children: ReactNode }) => (
  <Menu
    align="start"
    trigger={
      <IconButton
        icon={EllipsisVertical}
        label={`Actions for ${name}`}
        className={styles.more}
        data-on-hover
      />
    }
  >
    {children}
  </Menu>
);
