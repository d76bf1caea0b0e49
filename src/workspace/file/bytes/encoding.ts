import { FileFault, quoted } from '../fileFault';

const XML_ENCODING = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']*)["']/i;
const DOT_START = /^\s*(?:strict\s+)?(?:di)?graph\b/i;
/** Comments and other quoted text are matched too, so that a `charset` inside them is passed over. */
const DOT_CHARSET =
  /(?:\bcharset|"charset")\s*=\s*"?([\w-]+)"?|"[^"\\]*(?:\\[^][^"\\]*)*"?|\/\*[^]*?(?:\*\/|$)|\/\/.*|#.*/g;
/** Graphviz's spellings that are not those of the web. */
const DOT_NAMES: Partial<Record<string, string>> = { 'latin-1': 'latin1', 'big-5': 'big5' };
/** A declaration stands this early. */
const HEAD_BYTES = 65_536;

/** What XML's `encoding` or DOT's `charset` says. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES));
  if (!DOT_START.test(head.replace(DOT_CHARSET, ' '))) return XML_ENCODING.exec(head)?.[1];
  const charset = [...head.matchAll(DOT_CHARSET)].findLast(([, name]) => name)?.[1].toLowerCase();
  return charset && (DOT_NAMES[charset] ?? charset);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** UTF-16 shows by its byte-order mark, or else by the zero half of its first, ASCII character. */
export function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  const declared = declaredEncoding(bytes);
  // Text that was pasted or saved again is UTF-8 whatever it declares, and legacy text hardly ever passes for it.
  if (!declared || /^utf-?(8|16)/i.test(declared) || isUtf8(bytes)) return 'utf-8';
  try {
    new TextDecoder(declared);
    return declared;
  } catch {
    throw new FileFault('', `the encoding ${quoted(declared)} is unknown. Save the file again as UTF-8.`);
  }
}
