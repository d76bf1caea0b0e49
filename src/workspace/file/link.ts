import { formatCount } from '@engine/limits';
import { Refusal } from '@engine/refusal';
import { NEWEST_VERSION, type Version } from './versions';

// A link keeps everything in its fragment, which no server sees:
//
//   #link=1.LENGTH.DATA            or, for an iframe,   #link=1.LENGTH.DATA&embed
//
// 1 is the version of its workspace. DATA is JSON, compressed in the zlib format and written in base64url without
// padding; LENGTH counts its characters, so that a link that was cut short can be told from a damaged one.

export const MAX_LINK_MEGABYTES = 10;
/** Firefox opens an address of up to 2^20 characters, and Chromium one of up to 2^21. */
const LONGEST_LINK = 1_000_000;

/** Refuses to make a link that would not open. */
export async function encodeLink(content: unknown, version: Version, address: string): Promise<string> {
  const text = JSON.stringify(content);
  if (new Blob([text]).size > MAX_LINK_MEGABYTES * 1e6) {
    throw new Refusal(`This workspace is larger than the ${MAX_LINK_MEGABYTES} MB that a link holds.`);
  }
  const packed = new Response(new Blob([text]).stream().pipeThrough(new CompressionStream('deflate')));
  const binary = Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) =>
    String.fromCharCode(byte),
  ).join('');
  const data = btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  const link = `${address}#link=${version}.${data.length}.${data}`;
  if (link.length <= LONGEST_LINK) return link;
  throw new Refusal(
    `A link to this workspace would have ${formatCount(link.length)} characters, and not every browser opens more than ${formatCount(LONGEST_LINK)}.`,
  );
}

export function partsOf(fragment: string) {
  // Mail programs break long lines, and a sentence may end right after the link.
  const [, version = '', length = '', data = ''] =
    /^#link=(\d*)\.?(\d*)\.?([\w-]*)/.exec(fragment.replace(/\s|%(20|0A|0D)/gi, '')) ?? [];
  return { version, length, data };
}

export const isFromLaterRelease = (fragment: string): boolean =>
  Number(partsOf(fragment).version) > NEWEST_VERSION;
