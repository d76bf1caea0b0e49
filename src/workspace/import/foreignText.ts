import { legacyHookDecode, normalizeEncoding } from '@exodus/bytes/encoding.js';
import { decodeText } from '../file/bytes/text';
import { FileFault, quoted } from '../file/fileFault';
import { dotCharset } from './dot/dotCharset';
import { xmlEncoding } from './xml/xml';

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
