import { hasAnswers, type Work } from '@workspace/answers/keptAnswers';
import { jsonText } from '@workspace/file/jsonLayout';
import { withDrafts, workspaceJson } from '@workspace/file/write';
import { authored } from '@workspace/copies/given';
import type { Workspace } from '@workspace/workspace';
import { download } from '@ui/download';
import { notify } from '@ui/notices';
import { currentWork } from './work';

/** Saves a workspace as a file, with all the answers that were given in it. */
export const downloadWork = ({ workspace, drafts }: Work): void =>
  download(workspace.title, 'sqpo.json', jsonText(withDrafts(workspaceJson(workspace), drafts)));

export const downloadWorkspace = (workspace: Workspace): void => downloadWork({ workspace, drafts: {} });

/** An author passes their sheet on, so what they have answered in trying it stays out. */
export function exportWorkspace(): void {
  const work = currentWork();
  if (work.workspace.forStudents) return downloadWork(work);
  downloadWorkspace(authored(work.workspace));
  if (hasAnswers(work))
    notify({
      kind: 'news',
      text: 'The file holds the sheet, without what has been answered or drawn in its exercises here.',
      action: { label: 'Download with the answers', run: () => downloadWork(work) },
    });
}
