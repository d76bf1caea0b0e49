import { FileFault, lineAndColumn } from './fileFault';

export const MAX_FILE_MEGABYTES = 200;

/** Call before reading a file, so that an oversized one is never loaded. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_MEGABYTES * 1e6) {
    throw new FileFault('', `the file is larger than the limit of ${MAX_FILE_MEGABYTES} MB.`);
  }
}

/** UTF-16 shows by its byte-order mark, or else by the zero half of its first, ASCII character. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  const declared = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)["']/i.exec(
    new TextDecoder().decode(bytes.subarray(0, 100)),
  );
  return declared?.[1] ?? 'utf-8';
}

/** Decodes UTF-8 or UTF-16. A legacy code page cannot be told from its bytes, so it is refused unless XML declares it. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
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
