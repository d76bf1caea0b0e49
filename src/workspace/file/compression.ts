import { FileFault } from './fileFault';

/** Unpacks gzip or zlib data, and stops as soon as it has passed a limit. */
export async function unpack(
  packed: Uint8Array<ArrayBuffer>,
  format: CompressionFormat,
  megabytes: number,
  what: string,
): Promise<Uint8Array> {
  const reader = inPieces(packed).pipeThrough(new DecompressionStream(format)).getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (;;) {
    const { value } = await reader.read().catch(() => {
      throw new FileFault('', `${what} is damaged or cut short, and cannot be unpacked.`);
    });
    if (!value) break;
    chunks.push(value);
    length += value.length;
    if (length <= megabytes * 1e6) continue;
    await reader.cancel();
    throw new FileFault('', `${what} unpacks to more than the limit of ${megabytes} MB.`);
  }
  const whole = new Uint8Array(length);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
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
