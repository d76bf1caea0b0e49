import { GraduationCap, MonitorX, PanelLeft } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { MouseEvent } from 'react';
import { TABS } from '@workspace/view';
import { togglePresenting, useIsPresenting } from '@state/user/settings';
import { showDialog } from '@state/user/visit';
import { useView } from '@state/view';
import { toggleLearning } from '@state/lessonPage';
import { useWorkspace } from '@state/workspace';
import { Spacer } from '@ui/layout';
import { useKeys } from '@ui/input/useKeys';
import { useIsPhone } from '@ui/useMediaQuery';
import { ExportMenu } from './ExportMenu';
import styles from './Header.module.css';
import { HeaderButton } from './HeaderButton';
import { ExamplesMenu, FileMenu, SettingsMenu } from './menus';
import { Share } from './sharing/Share';
import { UndoButtons } from './UndoButtons';
import { WorkspaceTitle } from './WorkspaceTitle';

const showKeys = () => showDialog('Keys');

const PAGE_KEYS: Partial<Record<string, () => void>> = {
  '?': showKeys,
  'Shift+?': showKeys,
  'Shift+P': togglePresenting,
};

/** A tab that kept the focus after a click would take the arrow keys from the player. */
const leaveAfterPointer = ({ detail, currentTarget }: MouseEvent<HTMLElement>) =>
  detail > 0 && currentTarget.blur();

export function Header() {
  const { title } = useWorkspace();
  const isPhone = useIsPhone();
  const isPresenting = useIsPresenting();
  useKeys((chord) => PAGE_KEYS[chord]);
  const isLearning = useView(({ learn }) => learn !== undefined);
  return (
    <header className={styles.header}>
      <title>{`${title} · SqPO Playground`}</title>
      <h1 className={styles.brand}>
        <img src="./icon.svg" alt="" width={22} height={22} />
        <span>SqPO Playground</span>
      </h1>
      <Tabs.List aria-label="Views" className={styles.tabs}>
        {TABS.map((tab) => (
          <Tabs.Trigger key={tab} value={tab} className={styles.tab} onClick={leaveAfterPointer}>
            {tab}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Spacer />
      <div className={styles.title} data-talk="hidden">
        <WorkspaceTitle />
      </div>
      <div className={styles.actions}>
        {(isPhone || isPresenting) && (
          <HeaderButton icon={PanelLeft} label="Library" onClick={() => showDialog('Library')} />
        )}
        <UndoButtons />
        <HeaderButton icon={GraduationCap} label="Learn" aria-pressed={isLearning} onClick={toggleLearning} />
        <ExamplesMenu /> <FileMenu /> <ExportMenu /> <Share />
        {isPresenting && (
          <HeaderButton
            icon={MonitorX}
            label="Leave presentation"
            title="Shift+P"
            onClick={togglePresenting}
          />
        )}
        <SettingsMenu />
      </div>
    </header>
  );
}
