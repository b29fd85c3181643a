import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import type { Addon, Host } from './host.js';

// One listener serves them all, since Node warns of more than ten.
const exitActions = /* @__PURE__ */ new Set<() => void>();

/** Node, Electron, and the runtimes that imitate Node. */
export const host: Host = {
  setting: (name: string): string | undefined => process.env[name] || undefined,

  loadAddon(): Addon {
    const root = packageRoot();
    const load: (root: string) => Addon = createRequire(join(root, 'package.json'))('node-gyp-build');
    return load(root);
  },

  defaultThreads: (): number => (isMainThread ? availableParallelism() : 1),

  warn(message: string): void {
    process.emitWarning(message, { code: 'ARGAND_FALLBACK' });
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

function runExitActions(): void {
  for (const action of exitActions) action();
}

// A bundler moves this file out of the package. What lies two folders up is then somebody else's, addon and all.
function packageRoot(): string {
  const root = import.meta.url ? fileURLToPath(new URL('../..', import.meta.url)) : undefined;
  if (root !== undefined && isArgand(join(root, 'package.json'))) return root;
  throw new Error('argand was bundled apart from its addon; mark it as external');
}

function isArgand(manifest: string): boolean {
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).name === 'argand';
}
