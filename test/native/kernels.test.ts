import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nativeTests } from '../../scripts/setup/targets.js';
import { repository } from '../support/backend.js';

test('the C++ tests pass without Node', () => {
  const { status, stdout } = spawnSync(join(repository, nativeTests()), [process.env.ARGAND_ISA], { encoding: 'utf8' });
  expect(stdout).toMatch(/^[1-9]\d* passed, 0 failed\n$/);
  expect(status).toBe(0);
});
