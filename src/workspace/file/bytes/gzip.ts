import { Inflate } from 'pako';
import { damaged, Unpacked } from './unpacked';

/** Unpacks all members of a gzip file, as `cat` and bgzip make them. A browser's own stream takes only one. */
export function gunzip(packed: Uint8Array, megabytes: number, what: string): Uint8Array {
  const unpacked = new Unpacked(megabytes, what);
  const inflater = new Inflate();
  inflater.onData = (chunk) => unpacked.add(chunk);
  // Zeros may pad the file, but pako also stops at them when more follows.
  let rest = packed;
  inflater.onStart = (stream) => {
    inflater.onEnd = () => (rest = packed.subarray(stream.next_in));
  };
  if (!inflater.push(packed, true) || rest.some(Boolean)) throw damaged(what);
  return unpacked.whole();
}
