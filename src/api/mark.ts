import { Meter } from '@engine/meter';
import { SheetMarker, type MarkedFile } from '@workspace/marking/sheetMarker';
import { countUnmarked } from '@workspace/marking/verdict';
import type { Workspace } from '@workspace/workspace';
import type { Client } from './client';
import type { MarkResult } from './public';

// For a client that lists the files of a class.
export { MOST_FILES_OF_CLASS, unreadableFile } from '@workspace/answers/gather';

export const openSheet = (workspace: Workspace, client: Client): SheetMarker =>
  new SheetMarker(workspace, new Meter(undefined, client.onProgress));

export function markResult(file: MarkedFile): MarkResult {
  const { student, right, marks, warnings } = file;
  const unmarked = countUnmarked(file);
  return {
    student,
    right,
    total: marks.length,
    exercises: marks.map((mark) => mark?.isRight ?? null),
    ...(unmarked > 0 && { unmarked }),
    ...(warnings.length > 0 && { warnings: [...warnings] }),
  };
}
