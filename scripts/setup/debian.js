import { spawnSync } from 'node:child_process';
import { step } from './shell.js';

/**
 * Installs Debian packages that are missing, if this user may; otherwise says what to install.
 * @param {string[]} names
 * @returns {void}
 */
export function requireDebianPackages(...names) {
  const missing = names.filter(isMissing);
  if (missing.length === 0) return;
  if (process.getuid?.() !== 0) throw new Error(`This needs: sudo apt-get install ${missing.join(' ')}`);
  step('Updating the package lists', ['apt-get', 'update']);
  step(`Installing ${missing.join(', ')}`, ['apt-get', 'install', '-y', '--no-install-recommends', ...missing]);
}

/**
 * Where there is no dpkg, nothing counts as missing, and the program that needs the package says what it lacks.
 * @param {string} name
 * @returns {boolean}
 */
function isMissing(name) {
  return spawnSync('dpkg', ['--status', name], { encoding: 'utf8' }).stdout?.includes('ok installed') === false;
}
