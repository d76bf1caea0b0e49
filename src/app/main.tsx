import '@fontsource-variable/inter';
import '@fontsource/stix-two-text/400.css';
import '@fontsource/stix-two-text/400-italic.css';
import { startAutosave } from './documents/autosave';
import { workOffline } from './offline';
import { isEmbedded, isLink } from './sharing/address';
import { followLink } from './sharing/links';
import { CrashGuard } from './shell/CrashGuard';
import './theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { warmUp } from '../worker/pool';
import { App } from './App';
import { catchUp, restoreDocument } from './documents/opening';
import { followTheme } from './store/settings';

warmUp();
followTheme();
const firstDocument = isLink(location.hash) ? followLink(location.hash) : restoreDocument();
// A link may be pasted while the first document is still opening.
addEventListener(
  'hashchange',
  () => void firstDocument.then(() => (isLink(location.hash) ? followLink(location.hash) : undefined)),
);
await firstDocument;
if (!isEmbedded) {
  startAutosave((id) => void catchUp(id));
  workOffline();
}

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <CrashGuard>
        <App />
      </CrashGuard>
    </StrictMode>,
  );
}
