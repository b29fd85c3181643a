// Runs within npm version, after package.json has changed and before the commit.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, step } from './setup/shell.js';

const file = join(root, 'lib/backend/version.ts');
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
writeFileSync(file, readFileSync(file, 'utf8').replace(/VERSION = '.*'/, `VERSION = '${version}'`));
step('Staging the version', ['git', 'add', file]);
