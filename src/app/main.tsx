import '@fontsource-variable/inter';
import '@fontsource/stix-two-text/400.css';
import '@fontsource/stix-two-text/400-italic.css';
import './theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { warmUp } from '../worker/pool';
import { App } from './App';
import { restoreDocument } from './documents/opening';
import { followTheme } from './store/settings';

warmUp();
followTheme();
await restoreDocument();

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
