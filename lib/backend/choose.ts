// Decides, from the host and its environment variables, which kernels to run.
import { requireChoice, requireInteger } from '../common/checks.js';
import { outOfRange, rangeError } from '../common/errors.js';
import type { Addon, Host, InstructionSet } from './host.js';

/** The addon, set up and ready, or the reason why it is not in use. */
export type Backend = { addon: Addon; isa: InstructionSet; threads: number } | { addon: undefined; reason: string };

const MAX_THREADS = 256;
const WEAKEST_FIRST: readonly InstructionSet[] = ['baseline', 'neon', 'avx2', 'avx512', 'avx512ifma'];

/** A number of threads that the addon accepts. */
export function requireThreadCount(name: string, count: unknown): number {
  return requireInteger(name, count, 1, MAX_THREADS);
}

/** Loads the addon if the settings and the host allow it. */
export function chooseBackend(host: Host): Backend {
  const wanted = choiceOf(host, 'ARGAND_BACKEND', ['native', 'typescript']);
  const ceiling = WEAKEST_FIRST.indexOf(choiceOf(host, 'ARGAND_ISA', WEAKEST_FIRST) ?? 'avx512ifma');
  const threads = threadsOf(host);
  if (wanted === 'typescript') return { addon: undefined, reason: 'ARGAND_BACKEND is "typescript"' };

  try {
    const addon = host.loadAddon();
    const sets = addon.instructionSets();
    const rank = sets.findLastIndex((set: InstructionSet): boolean => WEAKEST_FIRST.indexOf(set) <= ceiling);
    addon.useInstructionSet(rank);
    addon.setThreads(threads);
    return { addon, isa: sets[rank], threads };
  } catch (error) {
    const reason = (error instanceof Error ? error.message : String(error)).split('\n')[0].trim();
    if (wanted === 'native') {
      throw rangeError('ERR_ARGAND_BACKEND', `ARGAND_BACKEND is "native", but the addon did not load: ${reason}`);
    }
    host.warn(`argand is using its slower TypeScript kernels, because the addon did not load: ${reason}`);
    return { addon: undefined, reason };
  }
}

function choiceOf<const T extends string>(host: Host, name: string, choices: readonly T[]): T | undefined {
  const text = host.setting(name);
  return text === undefined ? undefined : requireChoice(name, text, choices);
}

function threadsOf(host: Host): number {
  const text = host.setting('ARGAND_THREADS');
  if (text === undefined) return Math.min(host.defaultThreads(), MAX_THREADS);
  if (!/^\d+$/.test(text)) throw outOfRange('ARGAND_THREADS', 'a whole number', text);
  return requireThreadCount('ARGAND_THREADS', Number(text));
}
