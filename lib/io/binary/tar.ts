// The files in a POSIX tar archive, which each follow a header and fill whole blocks.
import { formatError, truncatedError } from '../errors.js';
import { GrowingArray } from '../growing-array.js';
import { MAX_HEADER_BYTES } from '../limits.js';
import { latin1 } from './frames.js';

/** The size of a header. */
export const TAR_BLOCK = 512;

/** Some of the bytes of one file. */
export interface Piece {
  name: string;
  bytes: Uint8Array;
  isLast: boolean;
}

/** Whether `head` starts with a tar header. */
export function isTar(head: Uint8Array): boolean {
  return /^ustar(?:\0| {2}\0)/.test(latin1(head, 257, 8));
}

/** Takes an archive apart as it comes. */
export class TarSplitter {
  readonly #header = new GrowingArray<Uint8Array>(Uint8Array);
  #name = '';
  #left = 0;
  #padding = 0;
  /** Whether this entry holds attributes of the next, and those attributes. */
  #isExtension = false;
  #extension = '';

  /** The pieces of files in `chunk`, as views of it. */
  *push(chunk: Uint8Array): Generator<Piece> {
    for (let at = 0; at < chunk.length; ) {
      const bytes = chunk.subarray(at, at + (this.#left || this.#padding || TAR_BLOCK - this.#header.length));
      at += bytes.length;
      if (this.#left > 0) {
        this.#left -= bytes.length;
        if (this.#isExtension) this.#extension += latin1(bytes, 0, bytes.length);
        else yield { name: this.#name, bytes, isLast: this.#left === 0 };
      } else if (this.#padding > 0) {
        this.#padding -= bytes.length;
      } else {
        this.#header.append(bytes);
        if (this.#header.length === TAR_BLOCK) this.#open(this.#header.take());
      }
    }
  }

  /** Refuses an archive that ends inside a file. */
  finish(): void {
    if (this.#left > 0) throw truncatedError(`its archive promises ${this.#left} more bytes`);
  }

  #open(header: Uint8Array): void {
    if (header.every((byte: number): boolean => byte === 0)) return;
    const attribute = (key: string): string | undefined =>
      new RegExp(`^\\d+ ${key}=(.*)`, 'm').exec(this.#extension)?.[1];
    const size = Number(attribute('size') ?? Number.parseInt(latin1(header, 124, 12), 8));
    this.#name = attribute('path') ?? latin1(header, 0, 100).split('\0')[0];
    this.#isExtension = latin1(header, 156, 1) === 'x';
    if (!isTar(header) || !Number.isSafeInteger(size) || size < 0 || (this.#isExtension && size > MAX_HEADER_BYTES))
      throw formatError('a header of the tar archive is damaged');
    this.#extension = '';
    this.#left = size;
    this.#padding = (TAR_BLOCK - (size % TAR_BLOCK)) % TAR_BLOCK;
  }
}
