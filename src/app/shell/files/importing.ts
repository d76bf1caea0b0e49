import { explain } from '@engine/refusal';
import { isCancellation } from '@worker/client/cancellation';
import { orMissing } from '@worker/client/missingCode';
import type { ChosenFile, UnreadTable } from '@worker/files/opening';
import type { Import } from '@workspace/import/importFile';
import type { Tab } from '@workspace/view';
import { actingRulesOf } from '@workspace/workspace';
import { markFiles } from '@state/answers/handedIn';
import type { Intent } from '@state/filePicker';
import { runOnce } from '@state/jobs/runOnce';
import { useView, withLessonOpen } from '@state/view';
import { notify } from '@ui/notices';
import { openWorkspace } from '@state/storage/opening';
import { stopPresenting } from '@state/user/settings';
import type { Choice } from './chosenFiles';

/** Another tool's grammar opens where it can be played, and a sum where it is shown. */
function tabFor({ workspace, foreignFormat }: Import): Tab {
  const hasRules = actingRulesOf(workspace).length > 0;
  if (foreignFormat && workspace.definitions.size > 0) return 'Algebra';
  if (foreignFormat) return hasRules && workspace.grammar?.start ? 'Explore' : 'Edit';
  return hasRules || workspace.cells.length > 0 ? useView.getState().tab : 'Edit';
}

/** What has been read, while the user chooses where it goes. */
export interface PendingImport {
  readonly name: string;
  readonly chosen: Blob | readonly ChosenFile[];
  readonly intent: Intent;
  readonly reading: Import | UnreadTable;
}

async function open(reading: Import, { isKept }: { isKept: boolean }): Promise<void> {
  const { workspace, drafts } = reading;
  const view = withLessonOpen({ tab: tabFor(reading), chosen: {} }, workspace);
  if (!workspace.forStudents && !drafts) return openWorkspace(workspace, view, { edited: isKept });
  const { openSheet } = await orMissing(import('@state/storage/openSheet'));
  stopPresenting();
  await openSheet({ workspace, drafts: drafts ?? {} }, view, { edited: isKept });
}

/** What was previewed may have been pasted, and be in no file, so it is kept even if it is never edited. */
export const openAsNew = (reading: Import): void =>
  void open(reading, { isKept: true }).catch((error: unknown) =>
    notify({ kind: 'error', text: explain(error) }),
  );

/** What was said of one file must not cover the preview of the next. */
let dismissLastNotice: (() => void) | undefined;

/**
 * Answers are marked, and a workspace file that is to be opened opens at once, unless a rule in it leaves a
 * choice. For any other the user says where it goes.
 */
export async function openFile(
  { name, content }: Choice,
  intent: Intent,
  preview: (pending: PendingImport) => void,
): Promise<void> {
  dismissLastNotice?.();
  try {
    const chosen = content instanceof Blob ? content : await content();
    const files = chosen instanceof Blob ? [{ path: name, blob: chosen }] : chosen;
    const isForMarks =
      intent.action === 'mark' || (await runOnce(`Opening ${name}`, (worker) => worker.areAnswers(files)));
    if (isForMarks) return await markFiles(files, name);
    const reading = await runOnce<Import | UnreadTable>(`Opening ${name}`, (worker) =>
      chosen instanceof Blob ? worker.openBlob(chosen, name) : worker.openFolder(chosen),
    );
    if (intent.action !== 'open' || 'fault' in reading || reading.foreignFormat || reading.remade?.length)
      return preview({ name, chosen, intent, reading });
    await open(reading, { isKept: false });
    if (reading.warnings.length > 0)
      dismissLastNotice = notify({
        kind: 'warning',
        text: `${name} is open, but may not be what you meant.`,
        details: reading.warnings,
      });
  } catch (error) {
    if (isCancellation(error)) return;
    dismissLastNotice = notify({
      kind: 'error',
      text: `${name} ${content instanceof Blob ? 'was not' : 'could not be'} opened, and your work is as it was.`,
      details: [explain(error)],
    });
  }
}
