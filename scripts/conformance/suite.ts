// The staged suite, run on one host and back end at a time.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../setup/shell.js';
import type { Launcher } from './hosts.js';
import type { FileReport } from './runner.js';
import { stage } from './stage.js';

const LIMIT_MILLISECONDS = 3 * 3600_000;
const PROBE = `import { host } from './dist/backend/host-node.js';
console.log(host.loadAddon().instructionSets().join(' '));`;

/** Stages the suite when it is made, and clears up when the process ends. */
export class Suite {
  // A folder of its own, so that several shells can each run a host.
  readonly #folder = join(root, `.build/conformance/${process.pid}`);
  readonly #files: string[];

  /** Tests `tarball`, or else a fresh pack. */
  constructor(tarball?: string) {
    process.on('exit', (): void => rmSync(this.#folder, { recursive: true, force: true }));
    this.#files = stage(this.#folder, tarball);
  }

  /** The instruction sets that the addon finds there, best first. */
  instructionSets(launcher: Launcher): string[] {
    writeFileSync(join(this.#folder, 'probe.js'), PROBE);
    const { ok, printed } = this.#launch(launcher, ['probe.js']);
    if (!ok) throw new Error(`The addon did not load.\n${printed}`);
    return printed.trim().split(' ').reverse();
  }

  /** Runs the files whose paths match `only`, prints the outcome, and tells whether all passed. */
  passes(label: string, launcher: Launcher, backEnd: string, only: RegExp): boolean {
    const isNative = backEnd !== 'typescript' && backEnd !== 'wasm';
    const files = this.#files.filter(
      (file: string): boolean =>
        only.test(file) &&
        (isNative || !file.endsWith('.native.test.js')) &&
        (backEnd === 'wasm' || !file.includes('test/wasm/')),
    );
    if (files.length === 0) throw new Error(`No test file matches ${only}.`);
    const settings = { ARGAND_BACKEND: isNative ? 'native' : backEnd, ARGAND_ISA: isNative ? backEnd : '' };
    const reportFile = join(this.#folder, 'report.txt');
    writeFileSync(reportFile, '');
    const { ok, printed } = this.#launch(launcher, ['scripts/conformance/runner.js', 'report.txt', ...files], settings);

    const lines = readFileSync(reportFile, 'utf8').split('\n').filter(Boolean);
    const reports = lines.map((line: string): FileReport => JSON.parse(line));
    const failures = reports.flatMap((report: FileReport): string[] => report.failures);
    if (!ok || reports.length < files.length) failures.push(`${files[reports.length] ?? 'At exit'}: ${printed}`);
    const total = (key: 'passed' | 'skipped' | 'seconds'): number =>
      reports.reduce((sum: number, report: FileReport): number => sum + report[key], 0);
    const counts = `${total('passed')} passed, ${total('skipped')} skipped, ${failures.length} failed, in ${total('seconds')} s`;
    console.log(`${label.padEnd(10)} ${backEnd.padEnd(12)} ${counts}`);
    for (const failure of failures) console.log(`  ${failure}`);
    return failures.length === 0;
  }

  // Output goes through a file, because Node under Wine cannot write to a pipe.
  #launch({ command, env }: Launcher, args: string[], settings: object = {}): { ok: boolean; printed: string } {
    const log = join(this.#folder, 'printed.txt');
    const descriptor = openSync(log, 'w');
    const { status, signal, error } = spawnSync(command[0], [...command.slice(1), ...args], {
      cwd: this.#folder,
      env: { ...process.env, ...env, ...settings },
      stdio: ['ignore', descriptor, descriptor],
      timeout: LIMIT_MILLISECONDS,
    });
    closeSync(descriptor);
    const ending = status === 0 ? '' : `\nThe process ended with ${error?.message ?? signal ?? `status ${status}`}.`;
    return { ok: status === 0, printed: readFileSync(log, 'utf8') + ending };
  }
}
