import { damaged, Unpacked } from './unpacked';

/** Unpacks gzip or zlib data, and stops as soon as it has passed a limit. */
export async function unpack(
  packed: Uint8Array<ArrayBuffer>,
  format: CompressionFormat,
  megabytes: number,
  what: string,
): Promise<Uint8Array> {
  if (format === 'gzip') return (await import('./gzip')).gunzip(packed, megabytes, what);
  const reader = inPieces(packed).pipeThrough(new DecompressionStream(format)).getReader();
  const unpacked = new Unpacked(megabytes, what);
  for (;;) {
    const { value } = await reader.read().catch(() => {
      throw damaged(what);
    });
    if (!value) return unpacked.whole();
    unpacked.add(value);
  }
}

const PIECE = 16_384;

/** A stream unpacks all of a piece at once, so small pieces keep the limit close. */
function inPieces(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull: (stream) =>
      at < bytes.length ? stream.enqueue(bytes.subarray(at, (at += PIECE))) : stream.close(),
  });
}

export async function pack(text: string): Promise<Uint8Array> {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'));
  return new Uint8Array(await new Response(packed).arrayBuffer());
}
