import { FileFault } from '../fileFault';

export const damaged = (what: string): FileFault =>
  new FileFault('', `${what} is damaged or cut short, and cannot be unpacked.`);

/** Gathers unpacked data, and refuses it as soon as it has passed a limit. */
export class Unpacked {
  private readonly chunks: Uint8Array[] = [];
  private length = 0;

  constructor(
    private readonly megabytes: number,
    private readonly what: string,
  ) {}

  add(chunk: Uint8Array): void {
    this.chunks.push(chunk);
    this.length += chunk.length;
    if (this.length > this.megabytes * 1e6)
      throw new FileFault('', `${this.what} unpacks to more than the limit of ${this.megabytes} MB.`);
  }

  whole(): Uint8Array {
    const whole = new Uint8Array(this.length);
    this.chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
    return whole;
  }
}
