import { Tabs } from 'radix-ui';
import type { ComponentType } from 'react';
import { TABS } from '../workspace/lessons/lesson';
import styles from './App.module.css';
import { ComposeView } from './compose/ComposeView';
import { useSaving } from './documents/autosave';
import { FileIntake } from './documents/FileIntake';
import { Library } from './library/Library';
import { isEmbedded } from './sharing/address';
import { CrashGuard } from './shell/CrashGuard';
import { Header } from './shell/Header';
import { Hint } from './shell/Hint';
import { Keys } from './shell/Keys';
import { Notices } from './shell/Notices';
import { useSettings } from './store/settings';
import { isTab, useSetUps, useView, type Tab } from './store/view';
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

const Learn = onDemand(async () => (await import('./learn/Learn')).Learn);

export function App() {
  const tab = useView((view) => view.tab);
  const learn = useView((view) => view.learn);
  const isPresenting = useSettings((settings) => settings.isPresenting);
  const setUps = useSetUps();
  const documentId = useSaving((saving) => saving.id);
  // Once it has been opened, the notebook keeps its results behind other tabs.
  const [hasNotebook, setHasNotebook] = useStateFor<true>(documentId);
  if (tab === 'Algebra' && !hasNotebook) setHasNotebook(true);

  return (
    <Tabs.Root
      className={styles.app}
      data-is-presenting={isPresenting}
      data-is-learning={learn !== undefined}
      value={tab}
      onValueChange={(next) => isTab(next) && useView.setState({ tab: next })}
    >
      {!isEmbedded && <Header />}
      {!isEmbedded && !isPresenting && (
        <div className={styles.library}>
          <CrashGuard key={documentId}>
            <Library />
          </CrashGuard>
        </div>
      )}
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
              {...(isEmbedded && { 'aria-label': name, 'aria-labelledby': undefined })}
            >
              <CrashGuard
                key={name === 'Compose' || name === 'Apply' ? `${documentId} ${setUps}` : documentId}
              >
                <View />
              </CrashGuard>
            </Tabs.Content>
          );
        })}
        {isEmbedded && (
          <a
            className={styles.whole}
            href={location.href.replace('&embed', '')}
            target="_blank"
            rel="noreferrer"
          >
            Open in SqPO Playground
          </a>
        )}
      </main>
      {learn && (
        <aside aria-label="Learn" className={styles.learn}>
          <CrashGuard>
            <Learn />
          </CrashGuard>
        </aside>
      )}
      <Notices />
      <Keys />
      {!isEmbedded && <FileIntake />}
    </Tabs.Root>
  );
}
