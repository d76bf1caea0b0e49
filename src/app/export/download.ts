import type { Sheet } from '../../drawing/sheet';
import { toSvg } from '../../drawing/svg';
import { writeWorkspace } from '../../workspace/file/write';
import type { Workspace } from '../../workspace/workspace';

const REVOKE_AFTER_MS = 60_000;
const PNG_SCALE = 3;
/** Browsers refuse much larger canvases. */
const LONGEST_PNG_SIDE = 8000;

export function download(title: string, extension: string, content: Blob | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    typeof content === 'string' ? new Blob([content], { type: 'application/octet-stream' }) : content,
  );
  link.download = `${title.match(/[\p{L}\p{N}_]+/gu)?.join('-') ?? 'workspace'}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}

export const exportWorkspace = (workspace: Workspace): void =>
  download(workspace.title, 'sqpo.json', writeWorkspace(workspace));

export async function toPng(sheet: Sheet): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(toSvg(sheet))}`;
  await image.decode();
  const scale = Math.min(PNG_SCALE, LONGEST_PNG_SIDE / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
