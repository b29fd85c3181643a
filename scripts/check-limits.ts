// Under a cap of 1 GB on memory, checks that every limit in docs/limits.md is refused within a second, and that a call
// which runs out of memory says so and leaves the library usable. It needs Linux, where `ulimit -d` covers all the heap.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { CAP_BYTES } from './limits/cap.js';
import { REFUSALS } from './limits/refusals.js';

const TIME_LIMIT_MILLISECONDS = 300_000;
// V8 aborts if it cannot grow its own heap, so its young generation has a fixed size.
const NODE_FLAGS = ['--expose-gc', '--min-semi-space-size=2', '--max-semi-space-size=2', '--import', 'tsx'];
// Freed memory goes straight back to the system, so that what is left below the cap can be told.
const MALLOC_SETTINGS = { MALLOC_MMAP_THRESHOLD_: '131072', MALLOC_ARENA_MAX: '1' };

// The first cell of each row of each table, apart from the heading and the rule below it.
function documentedRows(): string[] {
  const tables = readFileSync(new URL('../docs/limits.md', import.meta.url), 'utf8').match(/(?:^\|.*\n)+/gm) ?? [];
  return tables.flatMap((table: string): string[] =>
    table
      .trimEnd()
      .split('\n')
      .slice(2)
      .map((row: string): string => row.split('|')[1].trim()),
  );
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

const rows = documentedRows();
for (const row of rows) if (!REFUSALS[row]?.length) fail(`scripts/limits/refusals.ts has no case for "${row}"`);
for (const row of Object.keys(REFUSALS)) if (!rows.includes(row)) fail(`docs/limits.md has no row "${row}"`);

async function runCapped(part: 'refusals' | 'shortages', backend: string, threads: number): Promise<void> {
  const program = [process.execPath, ...NODE_FLAGS, fileURLToPath(new URL('limits/capped.ts', import.meta.url))];
  const child = spawn('sh', ['-c', `ulimit -d ${CAP_BYTES / 1024} && exec "$@"`, 'sh', ...program, part], {
    env: { ...process.env, ...MALLOC_SETTINGS, ARGAND_BACKEND: backend, ARGAND_THREADS: String(threads) },
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: TIME_LIMIT_MILLISECONDS,
  });
  let output = '';
  child.stdout.on('data', (chunk: Buffer): void => {
    output += chunk;
  });
  const [status] = await once(child, 'close');
  // The child names each case as it starts, and ends with a summary.
  const report = `${part} on ${backend} with ${threads} thread(s): ${output.trimEnd().split('\n').at(-1)}`;
  if (status === 0) console.log(report);
  else fail(`FAILED: ${report}`);
}

await Promise.all([runCapped('refusals', 'native', 1), runCapped('refusals', 'typescript', 1)]);
await Promise.all([
  runCapped('shortages', 'native', 1),
  runCapped('shortages', 'native', 4),
  runCapped('shortages', 'typescript', 1),
]);
