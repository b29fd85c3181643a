// The WebAssembly modules, as the JavaScript files that `#wasm/NAME` stands for in lib/wasm/.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.js';
import { TOOLCHAIN_INPUTS } from './toolchain.js';

/** @type {import('./stamps.js').Target} */
export const WASM = {
  inputs: [
    'native',
    'lib/wasm',
    'lib/common/arrays.ts',
    'lib/common/errors.ts',
    'scripts/setup/wasm.js',
    ...TOOLCHAIN_INPUTS,
  ],
  output: 'prebuilds/wasm32',
  stamp: 'prebuilds/wasm32/modules.stamp',
};

/**
 * The files of native/entry/ that define a module, without their extension.
 * @returns {string[]}
 */
export function moduleNames() {
  return readdirSync(join(root, 'native/entry'))
    .filter((file) => /^const Module /m.test(readFileSync(join(root, 'native/entry', file), 'utf8')))
    .map((file) => file.replace('.cpp', ''));
}

/**
 * Writes the file that gives `value` as its default export.
 * @param {string} name
 * @param {unknown} value
 * @returns {void}
 */
export function embed(name, value) {
  mkdirSync(join(root, WASM.output), { recursive: true });
  writeFileSync(join(root, WASM.output, `${name}.js`), `export default ${JSON.stringify(value)};\n`);
}

/**
 * Puts a reason in the place of each module, so that `import 'argand/wasm'` works and `backendInfo` can say it.
 * @param {string} reason
 * @returns {void}
 */
export function embedAbsence(reason) {
  for (const name of moduleNames()) embed(name, { reason });
  embed('worker', '');
}
