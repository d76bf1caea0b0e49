import { getBOMEncoding, legacyHookDecode, TextDecoder } from '@exodus/bytes/encoding-lite.js';
import { FileFault, lineAndColumn } from '../fileFault';

export const MAX_FILE_MEGABYTES = 200;

/** Call before reading a file, so that an oversized one is never loaded. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_MEGABYTES * 1e6) {
    throw new FileFault('', `the file is larger than the limit of ${MAX_FILE_MEGABYTES} MB.`);
  }
}

/** Decodes as the web does, where a byte-order mark overrules `encoding`. Bytes that do not fit are refused. */
export function decodeText(bytes: Uint8Array, encoding = 'utf-8'): string {
  const decoder = new TextDecoder(getBOMEncoding(bytes) ?? encoding, { fatal: true });
  let text: string;
  try {
    text = decoder.decode(bytes);
  } catch {
    const damaged = legacyHookDecode(bytes, encoding);
    throw new FileFault(
      lineAndColumn(damaged, damaged.indexOf('\ufffd')),
      `this is not ${decoder.encoding.toUpperCase()} text. If the file uses a legacy code page, save it again as UTF-8.`,
    );
  }
  if (text.includes('\0'))
    throw new FileFault(
      '',
      'this is not UTF-8, or UTF-16 with a byte-order mark. Choose a text file, saved as UTF-8.',
    );
  return text;
}

/** Blanks a Markdown code fence round the text. Lines and columns stay as they were. */
export function withoutFence(text: string): string {
  if (!/^\s*(```|~~~)/.test(text.slice(0, 1000))) return text;
  return text.replace(/^[ \t]*(```|~~~).*$/gm, (fence) => ' '.repeat(fence.length));
}
