import type { Writable } from 'node:stream';

const BATCH_LENGTH = 2 ** 16;

/** Writes pieces of text in batches, and waits for each, so that a slow reader costs no memory. */
export async function print(stream: Writable, pieces: Iterable<string>): Promise<void> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    await write(stream, batch);
    batch = '';
  }
  await write(stream, batch);
}

function write(stream: Writable, text: string): Promise<void> {
  return new Promise((resolve: () => void, reject: (error: Error) => void): void => {
    stream.write(text, (error?: Error | null): void => (error ? reject(error) : resolve()));
  });
}
