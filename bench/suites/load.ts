// How long a new process takes to import argand, or to run its command, beside the first release.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtRelease } from '../../scripts/setup/release.js';
import { root } from '../../scripts/setup/shell.js';
import { compare, type Pair } from '../harness/compare.js';
import { workFolder } from '../harness/external.js';
import type { Timer } from '../harness/timers.js';

const ROUNDS = 9;
const IMPORTS: [string, number?][] = [['argand', 4], ['argand/fft', 3], ['argand/roots'], ['argand/field']];
const COMMANDS = [['info'], ['roots', 'x^5 - x - 1'], ['spectrum', join(root, 'examples/data/sunspots.csv')]];
const PROGRAM = `const start = performance.now();
await import(process.argv[2]);
const seconds = (performance.now() - start) / 1000;
console.log(seconds);`;

function runNode(args: string[]): string {
  // Variables such as NODE_EXTRA_CA_CERTS slow Node's own start.
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env: {}, encoding: 'utf8', timeout: 60_000 });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${stderr}`);
  return stdout;
}

// A project that has this copy of argand installed.
function projectWith(name: string, copy: string): string {
  const project = join(workFolder, name);
  rmSync(project, { recursive: true, force: true });
  mkdirSync(join(project, 'node_modules'), { recursive: true });
  symlinkSync(copy, join(project, 'node_modules/argand'), 'junction');
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(project, 'load.js'), PROGRAM);
  return project;
}

function timedImport(project: string, entry: string): Timer {
  return (): number => Number(runNode([join(project, 'load.js'), entry]));
}

function timedCommand(project: string, args: string[]): Timer {
  return (): number => {
    const start = performance.now();
    runNode([join(project, 'node_modules/argand/dist/cli/main.js'), ...args]);
    return (performance.now() - start) / 1000;
  };
}

const today = projectWith('load-today', root);
const release = projectWith('load-release', builtRelease());
for (const [entry, target] of IMPORTS) {
  const prepare = (): Pair => ({ ours: timedImport(today, entry), theirs: timedImport(release, entry) });
  await compare({ work: `import '${entry}'`, peer: 'the release', target, rounds: ROUNDS, prepare });
}
for (const args of COMMANDS) {
  const prepare = (): Pair => ({ ours: timedCommand(today, args), theirs: timedCommand(release, args) });
  await compare({ work: `argand ${args[0]}, the whole process`, peer: 'the release', rounds: ROUNDS, prepare });
}
