import { formatCount } from '@engine/limits';
import { Refusal } from '@engine/refusal';
import { unpack } from './bytes/unpack';
import { parseJson } from './json/json';
import { decodeText } from './bytes/text';
import { NEWEST_VERSION } from './versions';
import { isFromLaterRelease, MAX_LINK_MEGABYTES, partsOf } from './link';

export function decodeLink(fragment: string): unknown {
  const { version, length, data } = partsOf(fragment);
  if (isFromLaterRelease(fragment))
    throw new Refusal(
      `This release reads links up to version ${NEWEST_VERSION}, not ${version}. Update SqPO Playground.`,
    );
  if (data === '' || data.length < Number(length)) {
    const extent =
      data && `: it has ${formatCount(data.length)} of its ${formatCount(Number(length))} characters`;
    throw new Refusal(`The link was cut short${extent}. Copy it again, whole.`);
  }
  const base64 = data.slice(0, Number(length)).replaceAll('-', '+').replaceAll('_', '/');
  const packed = Uint8Array.from(base64.length % 4 === 1 ? '' : atob(base64), (character) =>
    character.charCodeAt(0),
  );
  return parseJson(decodeText(unpack(packed, MAX_LINK_MEGABYTES, 'The link')));
}
