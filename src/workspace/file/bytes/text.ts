import { encodingOf } from './encoding';
import { FileFault, lineAndColumn } from '../fileFault';

export const MAX_FILE_MEGABYTES = 200;

/** Call before reading a file, so that an oversized one is never loaded. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_MEGABYTES * 1e6) {
    throw new FileFault('', `the file is larger than the limit of ${MAX_FILE_MEGABYTES} MB.`);
  }
}

/** Decodes UTF-8 or UTF-16. A legacy code page cannot be told from its bytes, so it is refused unless it is declared. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node takes Windows-1252 for Latin-1, and loses such signs as the euro.
    text = decoder.decode(bytes, { stream: decoder.encoding === 'windows-1252' });
  } catch {
    const damaged = new TextDecoder(encoding).decode(bytes);
    throw new FileFault(
      lineAndColumn(damaged, damaged.indexOf('\ufffd')),
      `this is not ${encoding.toUpperCase()} text. If the file uses a legacy code page, save it again as UTF-8.`,
    );
  }
  if (text.includes('\0'))
    throw new FileFault('', 'this is not UTF-8 or UTF-16 text. Choose a text file, saved as UTF-8.');
  return text;
}

/** Blanks a Markdown code fence round the text. Lines and columns stay as they were. */
export function withoutFence(text: string): string {
  if (!/^\s*(```|~~~)/.test(text.slice(0, 1000))) return text;
  return text.replace(/^[ \t]*(```|~~~).*$/gm, (fence) => ' '.repeat(fence.length));
}
