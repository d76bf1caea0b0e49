import { Inflate } from 'pako';
import { FileFault } from '../fileFault';

export const damaged = (what: string): FileFault =>
  new FileFault('', `${what} is damaged or cut short, and cannot be unpacked.`);

/**
 * Unpacks zlib or gzip data, and stops as soon as it has passed a limit. A gzip file may have several members, as `cat`
 * and bgzip make them, of which a browser's own stream takes only one.
 */
export function unpack(packed: Uint8Array, megabytes: number, what: string): Uint8Array {
  const inflater = new Inflate();
  let length = 0;
  inflater.onData = (chunk) => {
    if ((length += chunk.length) > megabytes * 1e6)
      throw new FileFault('', `${what} unpacks to more than the limit of ${megabytes} MB.`);
    Inflate.prototype.onData.call(inflater, chunk);
  };
  // Zeros may pad the file, but pako also stops at them when more follows.
  let stream = { next_in: 0 };
  inflater.onStart = (started) => (stream = started);
  if (!inflater.push(packed, true) || packed.subarray(stream.next_in).some(Boolean)) throw damaged(what);
  return inflater.result;
}
