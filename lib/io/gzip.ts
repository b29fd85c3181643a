// Unpacks gzip as a stream, with the runtime's own zlib.
import type { Gunzip } from 'node:zlib';
import { concatenate, requireBytes } from '../common/arrays.js';
import { formatError, truncatedError } from './errors.js';

/** Chunks of bytes, each of which the next may overwrite. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** How many bytes tell most formats apart. */
export const SIGNATURE_BYTES = 12;

// Deflate expands at most 1032 times, which bounds what one slice can leave waiting.
const SLICE_BYTES = 2 ** 14;
const OUTPUT_BYTES = 2 ** 16;

/** Whether a file starts with gzip's magic number, its one method, and flags that exist. */
export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b && head[2] === 8 && head[3] < 0x20;
}

/** The bytes of a file, unpacked if it is in gzip. */
export async function* unpacked(source: Chunks): AsyncGenerator<Uint8Array, void> {
  const chunks = withWholeSignature(source);
  const { done, value: head } = await chunks.next();
  if (done) return;
  async function* all(first: Uint8Array): AsyncGenerator<Uint8Array, void> {
    yield first;
    yield* chunks;
  }
  try {
    if (!isGzip(head)) return yield* all(head);
    const zlib = globalThis.process?.getBuiltinModule?.('node:zlib');
    const slices = slicesOf(all(head));
    yield* zlib ? inflateInNode(slices, zlib.createGunzip({ chunkSize: OUTPUT_BYTES })) : inflateOnTheWeb(slices);
  } finally {
    await chunks.return();
  }
}

async function* withWholeSignature(source: Chunks): AsyncGenerator<Uint8Array, void> {
  let head: Uint8Array | undefined = new Uint8Array(0);
  for await (const bytes of source) {
    requireBytes('bytes', bytes);
    if (head && head.length + bytes.length < SIGNATURE_BYTES) {
      head = concatenate(Uint8Array, [head, bytes]);
    } else {
      yield head?.length ? concatenate(Uint8Array, [head, bytes]) : bytes;
      head = undefined;
    }
  }
  if (head) yield head;
}

async function* slicesOf(source: Chunks): AsyncGenerator<Uint8Array<ArrayBuffer>, void> {
  for await (const bytes of source) {
    for (let at = 0; at < bytes.length; at += SLICE_BYTES) yield new Uint8Array(bytes.subarray(at, at + SLICE_BYTES));
  }
}

// Node's DecompressionStream reads far ahead, and a pipeline drops what it holds on an error. So each slice is drained
// before the next is written.
async function* inflateInNode(slices: Chunks, gunzip: Gunzip): AsyncGenerator<Uint8Array, void> {
  let wake = (): void => {};
  let isWritten = false;
  for (const event of ['readable', 'error', 'close']) gunzip.on(event, (): void => wake());
  async function* drain(): AsyncGenerator<Uint8Array, void> {
    for (;;) {
      const bytes: Uint8Array | null = gunzip.read();
      if (bytes) yield bytes;
      else if (gunzip.errored) throw gzipError(gunzip.errored);
      else if (isWritten || gunzip.destroyed) break;
      else await new Promise<void>((resolve: () => void): unknown => (wake = resolve));
    }
    isWritten = false;
  }
  try {
    for await (const slice of slices) {
      gunzip.write(slice, (): void => {
        isWritten = true;
        wake();
      });
      yield* drain();
    }
    gunzip.end();
    yield* drain();
  } finally {
    gunzip.destroy();
  }
}

async function* inflateOnTheWeb(slices: AsyncIterator<Uint8Array<ArrayBuffer>>): AsyncGenerator<Uint8Array, void> {
  let ofSource: { error: unknown } | undefined;
  const packed = new ReadableStream<Uint8Array<ArrayBuffer>>({
    async pull(controller: { enqueue(slice: Uint8Array<ArrayBuffer>): void; close(): void }): Promise<void> {
      const { done, value } = await slices.next().catch((error: unknown): never => {
        ofSource = { error };
        throw error;
      });
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
  const reader = packed.pipeThrough<Uint8Array>(new DecompressionStream('gzip')).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch (error) {
    throw ofSource ? ofSource.error : gzipError(error as Error);
  } finally {
    await reader.cancel().catch((): void => {});
  }
}

function gzipError({ message }: Error): SyntaxError {
  if (/unexpected end|truncated/i.test(message)) return truncatedError('its gzip stream has no end');
  return formatError(`the gzip stream is damaged: ${message}`);
}
