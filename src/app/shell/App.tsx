import { Tabs } from 'radix-ui';
import { createElement, useLayoutEffect, useRef, type ComponentType, type ReactNode } from 'react';
import { isTab, TABS, type Tab } from '@workspace/view';
import { CrashGuard } from '@parts/CrashGuard';
import { isEmbedded } from '@state/address';
import { useSaving } from '@state/storage/autosave';
import { useTransient } from '@state/transient/store';
import { useIsPresenting, useMirrored } from '@state/user/settings';
import { useView } from '@state/view';
import { dialogOnDemand, onDemand } from '@ui/panes/onDemand';
import { useIsPhone } from '@ui/useMediaQuery';
import { useStateFor } from '@ui/useStateFor';
import { ComposeView } from '../views/compose/ComposeView';
import { useGivenAway } from '@state/lessonPage';
import { Button } from '@ui/controls/Button';
import { EmptyState } from '@ui/layout';
import { MirroredContext } from '@ui/math/notation';
import styles from './App.module.css';
import { showDialog, useVisit } from '@state/user/visit';
import { EmbeddedFooter } from './EmbeddedFooter';
import { FileDrop } from './files/FileDrop';
import { Header } from './Header';
import { Hint } from './Hint';
import { LibrarySidebar } from './library/LibrarySidebar';
import { Notices } from './Notices';
import { useIsWelcoming, Welcome } from './Welcome';

const DIALOGS = {
  About: dialogOnDemand(async () => (await import('./About')).About),
  Keys: dialogOnDemand(async () => (await import('./Keys')).Keys),
  'All workspaces': dialogOnDemand(async () => (await import('./files/StoredWorkspaces')).StoredWorkspaces),
  Gallery: dialogOnDemand(async () => (await import('./Gallery')).Gallery),
  Library: dialogOnDemand(async () => (await import('./library/LibraryDialog')).LibraryDialog),
  Marks: dialogOnDemand(async () => (await import('../views/sheets/marks/Marks')).Marks),
  Print: dialogOnDemand(async () => (await import('../views/sheets/print/PrintDialog')).PrintDialog),
};

const close = () => showDialog(undefined);

/** Whichever dialog has been asked for with `showDialog`. */
function Dialogs() {
  const name = useVisit((visit) => visit.dialog);
  return name && createElement(DIALOGS[name], { onClose: close });
}

// The views with a canvas bring Cytoscape, which the first sum need not wait for.
const VIEWS: Record<Tab, ComponentType> = {
  Edit: onDemand(async () => (await import('../views/edit/EditView')).EditView),
  Apply: onDemand(async () => (await import('../views/apply/ApplyView')).ApplyView),
  Compose: ComposeView,
  Algebra: onDemand(async () => (await import('../views/algebra/AlgebraView')).AlgebraView),
  Explore: onDemand(async () => (await import('../views/explore/ExploreView')).ExploreView),
  Simulate: onDemand(async () => (await import('../views/simulate/SimulateView')).SimulateView),
};

const Learn = onDemand(async () => (await import('../views/sheets/Learn')).Learn);

export const App = () => (
  <MirroredContext value={useMirrored()}>
    <Page />
  </MirroredContext>
);

function Page() {
  const tab = useView((view) => view.tab);
  const learn = useView((view) => view.learn);
  const isPresenting = useIsPresenting();
  const setUps = useTransient((transient) => transient.setUps);
  const isPhone = useIsPhone();
  const isWelcoming = useIsWelcoming();
  const workspaceId = useSaving((saving) => saving.id);
  // Once it has been opened, the notebook keeps its results behind other tabs.
  const [hasNotebook, setHasNotebook] = useStateFor<true>(workspaceId);
  if (tab === 'Algebra' && !hasNotebook) setHasNotebook(true);
  // On a small screen the views share one scroller, and each starts at its top.
  const main = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    main.current?.scrollTo({ top: 0 });
  }, [tab, setUps, workspaceId]);

  return (
    <Tabs.Root
      className={styles.app}
      data-is-presenting={isPresenting}
      data-is-learning={learn !== undefined}
      value={tab}
      onValueChange={(next) => isTab(next) && useView.setState({ tab: next })}
    >
      {!isEmbedded && <Header />}
      {!isEmbedded && !isPresenting && !isPhone && <LibrarySidebar />}
      <main ref={main} className={styles.main}>
        {isWelcoming ? <Welcome /> : <Hint />}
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
                key={name === 'Compose' || name === 'Apply' ? `${workspaceId} ${setUps}` : workspaceId}
              >
                <AnswerCover>
                  <View />
                </AnswerCover>
              </CrashGuard>
            </Tabs.Content>
          );
        })}
        {isEmbedded && <EmbeddedFooter />}
      </main>
      {learn && (
        <aside aria-label="Learn" className={styles.learn} data-is-writing={learn.isWriting}>
          <CrashGuard>
            <Learn />
          </CrashGuard>
        </aside>
      )}
      <Notices />
      <Dialogs />
      {!isEmbedded && <FileDrop />}
    </Tabs.Root>
  );
}

/** Stands in for a view that would display the answer to a student's open exercise, until they ask to see it. */
function AnswerCover({ children }: { children: ReactNode }) {
  const question = useGivenAway();
  const [isAsked, setIsAsked] = useStateFor<true>(useView((view) => view.learn));
  if (!question || isAsked) return children;
  return (
    <EmptyState
      title={`This view shows the answer to exercise ${question.number}`}
      text="Work it out first. Once you have it right, the view is back."
    >
      <Button onClick={() => setIsAsked(true)}>Show it now</Button>
    </EmptyState>
  );
}
