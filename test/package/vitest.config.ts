// Tests of the tarball, as a user meets it. scripts/check-package.ts runs them.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { electron: fileURLToPath(new URL('support/electron.ts', import.meta.url)) } },
  test: {
    globalSetup: 'support/install.ts',
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
