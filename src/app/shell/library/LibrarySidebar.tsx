import { PanelLeftClose, PanelLeftOpen } from 'lucide-react';
import { CrashGuard } from '@parts/CrashGuard';
import { useSaving } from '@state/storage/autosave';
import { useView } from '@state/view';
import { Button } from '@ui/controls/Button';
import { useMediaQuery } from '@ui/useMediaQuery';
import { useStateFor } from '@ui/useStateFor';
import { Library } from './Library';
import styles from './LibrarySidebar.module.css';

/** The library beside the views. It can be folded away, and starts so where a lesson needs the room. */
export function LibrarySidebar() {
  const workspaceId = useSaving((saving) => saving.id);
  const isLearning = useView(({ learn }) => learn !== undefined);
  const isCrowded = useMediaQuery('(width < 1600px)') && isLearning;
  const [isOpen = !isCrowded, setIsOpen] = useStateFor<boolean>(isCrowded);
  return (
    <aside aria-label="Sidebar" className={styles.sidebar} data-is-open={isOpen}>
      {isOpen && (
        <CrashGuard key={workspaceId}>
          <Library />
        </CrashGuard>
      )}
      <Button
        look="quiet"
        icon={isOpen ? PanelLeftClose : PanelLeftOpen}
        className={styles.toggle}
        data-on-hover={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      >
        <span>{isOpen ? 'Hide the library' : 'Show the library'}</span>
      </Button>
    </aside>
  );
}
