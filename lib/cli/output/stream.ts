import type { Writable } from 'node:stream';
import { inBytes } from '../../io/internal.js';

/** Writes text or bytes in batches, and waits for each, so that a slow reader costs no memory. */
export async function print(stream: Writable, pieces: Iterable<string | Uint8Array>): Promise<void> {
  for (const bytes of inBytes(pieces)) {
    await new Promise((resolve: (value?: unknown) => void, reject: (error: Error) => void): void => {
      stream.write(bytes, (error?: Error | null): void => (error ? reject(error) : resolve()));
    });
  }
}
