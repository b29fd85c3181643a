// Runs the files of suites/, each in a process of its own, under a time limit.
//   npm run bench                      the headline comparisons
//   npm run bench -- all               every suite
//   npm run bench -- SUITE [FILTER]    one suite, or those of its rows that match a regular expression
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { backendInfo } from '../dist/index.js';

const SUITE_MINUTES = 30;

const folder = new URL('suites/', import.meta.url);
const suites = readdirSync(folder).map((file: string): string => basename(file, '.ts'));
const [wanted = 'headline', filter = ''] = process.argv.slice(2);
if (wanted !== 'all' && !suites.includes(wanted)) {
  console.error(`There is no suite "${wanted}". Choose from: all, ${suites.join(', ')}.`);
  process.exit(2);
}

// A suite runs on plain Node. A TypeScript loader transfers buffers, after which V8 checks every access to a typed array
// for a detached one. The output lies as deep as the sources, so that their relative paths still hold.
function compiled(suite: string): string {
  const outfile = fileURLToPath(new URL(`.compiled/${suite}.js`, import.meta.url));
  const entryPoints = [fileURLToPath(new URL(`${suite}.ts`, folder))];
  buildSync({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    external: ['./dist/*'],
  });
  return outfile;
}

const { isa, kind } = backendInfo();
console.log(`${cpus()[0].model}, ${cpus().length} cores; Node ${process.versions.node}; argand on ${isa ?? kind}`);
for (const suite of wanted === 'all' ? suites : [wanted]) {
  console.log(`\n${suite}`);
  const { status, error } = spawnSync(process.execPath, ['--expose-gc', compiled(suite), filter], {
    stdio: 'inherit',
    env: { ...process.env, ARGAND_THREADS: '1' },
    timeout: SUITE_MINUTES * 60_000,
  });
  if (error) console.error(`${suite} was stopped: ${error.message}`);
  if (status !== 0) process.exitCode = 1;
}
