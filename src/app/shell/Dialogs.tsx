import { createElement } from 'react';
import { showDialog, useVisit } from '@state/user/visit';
import { dialogOnDemand } from '@ui/panes/onDemand';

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
export function Dialogs() {
  const name = useVisit((visit) => visit.dialog);
  return name && createElement(DIALOGS[name], { onClose: close });
}
