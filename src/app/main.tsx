import '@fontsource-variable/inter';
import '@fontsource/stix-two-text/400.css';
import '@fontsource/stix-two-text/400-italic.css';
import { CrashGuard } from '@parts/CrashGuard';
import { workOffline } from './shell/offline';
import { followLink } from './shell/sharing/links';
import { isEmbedded, isLink } from '@state/address';
import { keepEmbeddedAnswers } from '@state/answers/embeddedAnswers';
import { watchDrawings } from '@state/work';
import { startAutosave, useSaving } from '@state/storage/autosave';
import '@ui/theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { ignoreCancellation } from '@worker/client/cancellation';
import { pool } from '@worker/client/webWorkers';
import { App } from './shell/App';
import { openFirstWorkspace } from './shell/firstWorkspace';
import { Starting } from './shell/Starting';
import { catchUp } from '@state/storage/opening';
import { followTheme } from '@state/user/settings';
import { keepFocusNearby } from '@ui/input/focus';
import { leaveKeysToInputMethod } from '@ui/input/inputMethod';

pool.spawn();
followTheme();
leaveKeysToInputMethod();
keepFocusNearby();
const container = document.getElementById('root');
const root = container && createRoot(container);
root?.render(<Starting />);

const firstWorkspace = openFirstWorkspace();
// A link may be pasted while the first workspace is still opening.
addEventListener('hashchange', () => {
  void firstWorkspace.then(async (isOpen) => {
    if (isOpen && isLink(location.hash)) await followLink(location.hash);
  });
});
// No top-level await: opening may load code that imports this module's chunk, and would wait for ever.
void firstWorkspace.then((isOpen) => {
  if (!isOpen) return;
  watchDrawings(() => useSaving.getState().copyId);
  if (isEmbedded) keepEmbeddedAnswers();
  else {
    startAutosave((id) => void catchUp(id).catch(ignoreCancellation));
    workOffline();
  }

  root?.render(
    <StrictMode>
      <CrashGuard>
        <App />
      </CrashGuard>
    </StrictMode>,
  );
});
