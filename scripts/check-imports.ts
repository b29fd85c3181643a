// Checks every import in lib/, those of types and dynamic ones included, against the rules in docs/architecture.md.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { importFaults } from './imports/rules.js';
import { root } from './setup/shell.js';

const lib = join(root, 'lib');
const sources = new Map<string, string>();
for (const file of readdirSync(lib, { recursive: true, encoding: 'utf8' })) {
  if (file.endsWith('.ts')) sources.set(file.replaceAll('\\', '/'), readFileSync(join(lib, file), 'utf8'));
}

const faults = importFaults(sources);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
