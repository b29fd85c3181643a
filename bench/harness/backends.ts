// Measuring on another back end, or with more threads.
import { spawnSync } from 'node:child_process';
import { setThreads } from '../../dist/index.js';
import type { Timer } from './timers.js';

/** The back ends, as `ARGAND_BACKEND` names them. */
export const BACKENDS = ['native', 'typescript'] as const;

const TIME_LIMIT_MINUTES = 10;

/** In a process that {@link measureApart} started, what it is to measure. */
export const assignment: string | undefined = process.env.ARGAND_BENCH_ASSIGNMENT;

/** Runs this suite again in a new process, with `task` as its {@link assignment}, and gives the JSON that it prints. */
export function measureApart<Result>(task: string, backend: (typeof BACKENDS)[number], threads: number = 1): Result {
  const { status, stdout, error } = spawnSync(process.execPath, [...process.execArgv, process.argv[1]], {
    env: { ...process.env, ARGAND_BENCH_ASSIGNMENT: task, ARGAND_BACKEND: backend, ARGAND_THREADS: String(threads) },
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
    timeout: TIME_LIMIT_MINUTES * 60_000,
  });
  if (status !== 0) throw new Error(`"${task}" failed on ${backend}`, { cause: error });
  return JSON.parse(stdout);
}

/** `timer`, with this many threads during each round. */
export function onThreads(count: number, timer: Timer): Timer {
  return async (): Promise<number> => {
    setThreads(count);
    const seconds = await timer();
    setThreads(1);
    return seconds;
  };
}
