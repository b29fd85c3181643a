// Peers that are not JavaScript: setting them up, and running them under a time limit.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { root, step } from '../../scripts/setup/shell.js';
import { whenStale } from '../../scripts/setup/stamps.js';
import { ROUND_SECONDS, type Timer } from './timers.js';

/** A folder for the peers' programs and input files. */
export const workFolder = join(root, '.build/bench');
mkdirSync(workFolder, { recursive: true });

// One thread for every peer, and whichever BLAS kernels suit this processor best.
const { OPENBLAS_CORETYPE: _core, OPENBLAS_L2_SIZE: _cache, ...inherited } = process.env;
const env = { ...inherited, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', MKL_NUM_THREADS: '1' };

/** Thrown when a peer passes its time limit. */
export class PeerTimeout extends Error {}

/** Runs a peer's command and gives what it printed. */
export function runPeer([program, ...args]: string[], limitSeconds: number = 120): string {
  const options = {
    env,
    encoding: 'utf8',
    timeout: limitSeconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 28,
  } as const;
  const { status, error, stdout, stderr } = spawnSync(program, args, options);
  if (error && 'code' in error && error.code === 'ETIMEDOUT') {
    throw new PeerTimeout(`${basename(program)} was stopped after ${limitSeconds} s`);
  }
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return stdout;
}

/** Times a program that takes the length of a round as its last argument, and prints the seconds per call. */
export function timedPeer(command: string[], limitSeconds?: number): Timer {
  return (): number => {
    const printed = runPeer([...command, String(ROUND_SECONDS)], limitSeconds);
    if (!(Number(printed) > 0)) throw new Error(`${command[0]} printed no time: ${printed}`);
    return Number(printed);
  };
}

/** Compiles a C++ file of bench/peers/, and gives the program's path. */
export function compiledPeer(file: string, libraries: string[]): string {
  const source = `bench/peers/${file}`;
  const output = `.build/bench/${basename(file, extname(file))}`;
  whenStale({ inputs: [source, 'bench/peers/timing.h'], output, stamp: `${output}.stamp` }, (): void => {
    step(`Compiling ${file}`, ['c++', '-std=c++20', '-O3', '-march=native', source, '-o', output, ...libraries]);
  });
  return join(root, output);
}

/** The command that runs a script of bench/peers/ on the system's Python, or on the one that `PYTHON` names. */
export function pythonPeer(file: string): string[] {
  return [process.env.PYTHON ?? '/usr/bin/python3', fileURLToPath(new URL(`../peers/${file}`, import.meta.url))];
}
