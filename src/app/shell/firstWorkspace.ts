import { FIRST_EXAMPLE } from '@content/examples/rewriting';
import { isEmbedded, isLink } from '@state/address';
import { needsReload } from '@state/jobs/needsReload';
import { openExample, restoreWorkspace } from '@state/storage/opening';
import { notify, useNotices } from '@ui/notices';
import { followLink } from './sharing/links';
import { isCancellation } from '@worker/client/cancellation';

/**
 * Opens the link in the address, or else the user's last workspace, or else the first example. Returns whether the
 * page can go on: without its worker it would put the example in the place of what a reload should open.
 */
export async function openFirstWorkspace(): Promise<boolean> {
  if (isLink(location.hash)) await followLink(location.hash, isEmbedded ? undefined : openLastWorkspace);
  else await openLastWorkspace();
  return !useNotices.getState().notices.some(needsReload);
}

async function openLastWorkspace(): Promise<void> {
  try {
    await restoreWorkspace();
  } catch (error) {
    if (!isCancellation(error)) throw error;
    openExample(FIRST_EXAMPLE);
    notify({ kind: 'news', text: 'Your workspace was not opened. It is kept in the File menu.' });
  }
}
