import { Tabs } from 'radix-ui';
import type { ComponentType } from 'react';
import styles from './App.module.css';
import { ComposeView } from './compose/ComposeView';
import { FileIntake } from './documents/FileIntake';
import { useAutosave } from './documents/autosave';
import { Library } from './library/Library';
import { Header } from './shell/Header';
import { Hint } from './shell/Hint';
import { Notices } from './shell/Notices';
import { isTab, TABS, useView, type Tab } from './store/view';
import { onDemand } from './ui/onDemand';

// The views with a canvas bring Cytoscape, which the first sum need not wait for.
const VIEWS: Record<Tab, ComponentType> = {
  Edit: onDemand(async () => (await import('./edit/EditView')).EditView),
  Apply: onDemand(async () => (await import('./apply/ApplyView')).ApplyView),
  Compose: ComposeView,
};

export function App() {
  const tab = useView((view) => view.tab);
  const documentId = useAutosave();
  return (
    <Tabs.Root
      className={styles.app}
      value={tab}
      onValueChange={(next) => isTab(next) && useView.setState({ tab: next })}
    >
      <Header />
      <Library />
      <main className={styles.main}>
        <Hint />
        {TABS.map((name) => {
          const View = VIEWS[name];
          return (
            <Tabs.Content key={name} value={name} className={styles.view} tabIndex={-1}>
              <View key={documentId} />
            </Tabs.Content>
          );
        })}
      </main>
      <Notices />
      <FileIntake />
    </Tabs.Root>
  );
}
