import { expect, test } from 'vitest';
import { importFaults } from '../../scripts/imports/rules.js';

const faultsIn = (files) => importFaults(new Map(Object.entries(files)));

test('a module may import its own files, the base, and the entrances of those below it', () => {
  const imports = ['./b', '../common/errors', '../backend/host', '../fft/index', '../fft/internal'];
  expect(faultsIn({ 'signal/a.ts': imports.map((path) => `import '${path}.js';`).join('\n') })).toEqual([]);
});

test.each([
  [{ 'fft/a.ts': "import { x } from '../signal/index.js';" }, 'lies above'],
  [{ 'common/a.ts': "import type { X } from '../fft/index.js';" }, 'lies above'],
  [{ 'fft/a.ts': "export { x } from '../index.js';" }, 'lies above'],
  [{ 'signal/a.ts': "import { x } from '../fft/plans.js';" }, 'private to fft'],
  [{ 'signal/a.ts': "import { x } from '../fft/fallback/index.js';" }, 'private to fft'],
  [{ 'cli/a.ts': "const load = () => import('../plot/lines.js');" }, 'private to plot'],
  [{ 'compat/a/b.ts': "import '../c/d.js';" }, 'private to compat/c'],
  [{ 'io/a.ts': "import './b.js';", 'io/b.ts': "import type { A } from './a.js';" }, 'io/a.ts → io/b.ts → io/a.ts'],
  [{ 'io/a.ts': "type B = import('./b.js').B;", 'io/b.ts': "export * from './a.js';" }, 'A cycle'],
  [{ 'common/a.ts': "import '#host';", 'backend/host-node.ts': "import '../common/a.js';" }, 'A cycle'],
  [{ 'io/a.ts': '// biome-ignore lint/suspicious/noImportCycles: why' }, 'suppresses'],
  [{ 'unknown/a.ts': '' }, 'in no module'],
])('%j is refused', (files, reason) => {
  expect(faultsIn(files)).toEqual([expect.stringContaining(reason)]);
});
