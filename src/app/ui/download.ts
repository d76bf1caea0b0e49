const REVOKE_AFTER_MS = 60_000;

/** A title as it can stand in the name of a file. */
export const fileStem = (title: string): string => title.match(/[\p{L}\p{N}_]+/gu)?.join('-') ?? 'workspace';

export function download(title: string, extension: string, content: Blob | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    typeof content === 'string' ? new Blob([content], { type: 'application/octet-stream' }) : content,
  );
  link.download = `${fileStem(title)}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}
