import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { runProgram } from '../../lib/cli/program.js';
import { repository } from './backend.js';

/** The built command. */
export const bin = join(repository, 'dist/cli/main.js');

/** A stream that keeps what is written to it. */
export function recorder(isTTY = false) {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  return Object.assign(stream, { isTTY, columns: 80, text: () => Buffer.concat(chunks).toString() });
}

/** Runs `argand ...args` in this process. With `terminal`, both outputs claim to be one. */
export async function argand(args: string[], { stdin = '' as string | Uint8Array, terminal = false } = {}) {
  const stdout = recorder(terminal);
  const stderr = recorder(terminal);
  const status = await runProgram(args, { stdin: Readable.from([Buffer.from(stdin)]), stdout, stderr });
  return { status, stdout: stdout.text(), stderr: stderr.text() };
}

/** What `argand ...args --json` prints, parsed. Throws unless the command succeeds. */
export async function argandJson(args: string[], options?: Parameters<typeof argand>[1]) {
  const { status, stdout, stderr } = await argand([...args, '--json'], options);
  if (status !== 0) throw new Error(`exit status ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

/** Runs the built command in a process of its own. It is slow: use it only where a real process matters. */
export function spawnArgand(args: string[], { stdin = '' as string | Uint8Array, env = {} } = {}) {
  return spawnSync(process.execPath, [bin, ...args], {
    input: stdin,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    timeout: 100_000,
  });
}

/** A new folder, which is removed when the current test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'argand-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
