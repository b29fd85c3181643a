import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

const BATCH_LENGTH = 2 ** 18;

/**
 * Writes a file whole or not at all: under another name in the same folder, which it takes only at the end. A file
 * that is replaced keeps its permissions and its symbolic links. A device or a pipe is written to directly.
 */
export async function writeWholeFile(path: string, pieces: Iterable<string | Uint8Array>): Promise<void> {
  const existing: Stats | undefined = await stat(path).catch((): undefined => undefined);
  if (existing && !existing.isFile()) return writeFile(path, inBatches(pieces));

  const target = existing ? await realpath(path) : path;
  const draft = join(dirname(target), `.argand-${randomUUID()}.tmp`);
  try {
    await writeFile(draft, inBatches(pieces), { flag: 'wx', mode: existing?.mode });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch((): void => {});
    if (error instanceof Error) error.message = error.message.replace(draft, (): string => path);
    throw error;
  }
}

function* inBatches(pieces: Iterable<string | Uint8Array>): Generator<string | Uint8Array> {
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') text += piece;
    if (typeof piece === 'string' && text.length < BATCH_LENGTH) continue;
    yield text;
    text = '';
    if (typeof piece !== 'string') yield piece;
  }
  yield text;
}
