// An output's stamp is a hash of the inputs that it was made from.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './shell.js';

/**
 * Something that is built. Paths start from the root, and an input may be a folder.
 * @typedef {{ inputs: string[], output: string, stamp: string, settings?: string }} Target
 */

/**
 * Calls `make` unless the target is current. If it fails, the output is removed, so that nothing stale can be used.
 * @param {Target} target
 * @param {() => void} make
 * @returns {void}
 */
export function whenStale(target, make) {
  if (isCurrent(target)) return;
  const digest = digestOf(target);
  discard(target);
  try {
    make();
  } catch (error) {
    discard(target);
    throw error;
  }
  stamp(target, digest);
}

/**
 * Whether the output is there, and was made from the inputs as they are now.
 * @param {Target} target
 * @returns {boolean}
 */
export function isCurrent(target) {
  const stampFile = join(root, target.stamp);
  const exists = existsSync(join(root, target.output)) && existsSync(stampFile);
  return exists && readFileSync(stampFile, 'utf8') === digestOf(target);
}

/**
 * Removes the output and its stamp.
 * @param {Target} target
 * @returns {void}
 */
export function discard(target) {
  for (const path of [target.stamp, target.output]) rmSync(join(root, path), { recursive: true, force: true });
}

/**
 * Records that the output was made from the inputs that had this digest.
 * @param {Target} target
 * @param {string} digest
 * @returns {void}
 */
export function stamp(target, digest) {
  mkdirSync(dirname(join(root, target.stamp)), { recursive: true });
  writeFileSync(join(root, target.stamp), digest);
}

/**
 * A hash of the target's settings and inputs.
 * @param {Pick<Target, 'inputs' | 'settings'>} target
 * @returns {string}
 */
export function digestOf({ inputs, settings = '' }) {
  const hash = createHash('sha256').update(settings);
  for (const file of inputs.flatMap(filesIn)) hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/**
 * @param {string} path a file or a folder
 * @returns {string[]}
 */
function filesIn(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesIn(`${path}/${name}`));
}
