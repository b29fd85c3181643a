import type { Addon, Host } from './host.js';
import { builtin, loadAddon } from './load-node.js';
import { optionWarning } from './option-advice.js';

// One listener serves them all, since Node warns of more than ten.
const exitActions = /* @__PURE__ */ new Set<() => void>();

/** Node, Electron, and the runtimes that imitate Node. */
export const host: Host = {
  setting,

  loadAddon: (): Addon => loadAddon(setting),

  defaultThreads: (): number =>
    builtin('node:worker_threads').isMainThread ? builtin('node:os').availableParallelism() : 1,

  warn(message: string): void {
    process.emitWarning(message, { code: 'ARGAND_FALLBACK' });
  },

  // A timer would idle for a millisecond between slices.
  nextTurn: (resume: () => void): unknown => builtin('node:timers').setImmediate(resume),

  unknownOption(caller: string, key: string, options: object, known: readonly string[]): void {
    const message = optionWarning(caller, key, options, known);
    if (message !== undefined) process.emitWarning(message, { code: 'ARGAND_OPTION' });
  },

  onExit(action: () => void): () => void {
    if (exitActions.size === 0) process.on('exit', runExitActions);
    exitActions.add(action);
    return (): void => {
      exitActions.delete(action);
      if (exitActions.size === 0) process.off('exit', runExitActions);
    };
  },
};

function setting(name: string): string | undefined {
  try {
    return process.env[name] || undefined;
  } catch {
    // Deno, without --allow-env.
    return undefined;
  }
}

function runExitActions(): void {
  for (const action of exitActions) action();
}
