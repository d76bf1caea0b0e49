import { legacyHookDecode, normalizeEncoding } from '@exodus/bytes/encoding.js';
import { decodeText } from '../file/bytes/text';
import { FileFault, quoted } from '../file/fileFault';
import { xmlEncoding } from './xml/xml';

const START = /^\s*(?:strict\s+)?(?:di)?graph\b/i;
/** Comments and other quoted text are matched too, so that a `charset` inside them is passed over. */
const CHARSET =
  /(?:\bcharset|"charset")\s*=\s*"?([\w-]+)"?|"[^"\\]*(?:\\[^][^"\\]*)*"?|\/\*[^]*?(?:\*\/|$)|\/\/.*|#.*/g;
/** Graphviz's spellings that are not those of the web. */
const WEB_NAMES: Partial<Record<string, string>> = { 'latin-1': 'latin1', 'big-5': 'big5' };

/** What `charset` says, if this is the start of a DOT file. */
function dotCharset(head: string): string | undefined {
  if (!START.test(head.replace(CHARSET, ' '))) return undefined;
  const charset = [...head.matchAll(CHARSET)].findLast(([, name]) => name)?.[1].toLowerCase();
  return charset && (WEB_NAMES[charset] ?? charset);
}

/** A declaration stands this early. */
const HEAD_BYTES = 65_536;

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = legacyHookDecode(bytes.subarray(0, HEAD_BYTES));
  return xmlEncoding(head) ?? dotCharset(head);
}

/** The text of another tool's file, in the encoding that its format prescribes. */
export function foreignText(bytes: Uint8Array, prescribed = declaredEncoding(bytes)): string {
  // What was pasted or saved again is Unicode whatever it declares, and would be garbled in silence.
  if (!prescribed || /^utf/i.test(prescribed) || !legacyHookDecode(bytes).includes('\ufffd'))
    return decodeText(bytes);
  const encoding = normalizeEncoding(prescribed);
  // The web gives this name to the encodings that it has given up.
  if (!encoding || encoding === 'replacement')
    throw new FileFault('', `the encoding ${quoted(prescribed)} is unknown. Save the file again as UTF-8.`);
  return decodeText(bytes, encoding);
}
