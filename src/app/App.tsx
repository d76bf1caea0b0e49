import { Tabs } from 'radix-ui';
import type { ComponentType } from 'react';
import styles from './App.module.css';
import { ComposeView } from './compose/ComposeView';
import { useAutosave } from './documents/autosave';
import { FileIntake } from './documents/FileIntake';
import { Library } from './library/Library';
import { Header } from './shell/Header';
import { Hint } from './shell/Hint';
import { Notices } from './shell/Notices';
import { isTab, TABS, useView, type Tab } from './store/view';
import { onDemand } from './ui/onDemand';
import { useStateFor } from './ui/useStateFor';

// The views with a canvas bring Cytoscape, which the first sum need not wait for.
const VIEWS: Record<Tab, ComponentType> = {
  Edit: onDemand(async () => (await import('./edit/EditView')).EditView),
  Apply: onDemand(async () => (await import('./apply/ApplyView')).ApplyView),
  Compose: ComposeView,
  Algebra: onDemand(async () => (await import('./algebra/AlgebraView')).AlgebraView),
  Simulate: onDemand(async () => (await import('./simulate/SimulateView')).SimulateView),
};

export function App() {
  const tab = useView((view) => view.tab);
  const documentId = useAutosave();
  // Once it has been opened, the notebook keeps its results behind other tabs.
  const [hasNotebook, setHasNotebook] = useStateFor<true>(documentId);
  if (tab === 'Algebra' && !hasNotebook) setHasNotebook(true);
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
            <Tabs.Content
              key={name}
              value={name}
              className={styles.view}
              tabIndex={-1}
              hidden={name !== tab}
              forceMount={name === 'Algebra' ? hasNotebook : undefined}
            >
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
