// The release that later versions must stay compatible with, and are measured against.
import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root, step } from './shell.js';
import { whenStale } from './stamps.js';

/** Its commit, and the hash that git gives its api/ folder. */
export const RELEASE = {
  commit: '85898db02337f40d1ad00d8bcf118f620ed16d0a',
  apiTree: 'c11fe31938cb4be73e26946d420ddfcfe916e3b1',
};

/**
 * The folder of the release, built: the one that `ARGAND_RELEASE` names, or else one made from the git history.
 * @returns {string}
 */
export function builtRelease() {
  const ready = process.env.ARGAND_RELEASE;
  if (ready) {
    const folder = resolve(process.env.INIT_CWD ?? '.', ready);
    if (existsSync(join(folder, 'dist/index.js'))) return folder;
    throw new Error(`ARGAND_RELEASE must name a built copy of ${RELEASE.commit}, but ${folder} has no dist/index.js.`);
  }
  const output = '.build/release';
  const folder = join(root, output);
  whenStale({ inputs: [], settings: RELEASE.commit, output, stamp: `${output}.stamp` }, () => {
    mkdirSync(folder, { recursive: true });
    const archive = ['git', 'archive', '--output', join(folder, 'source.tar'), RELEASE.commit];
    step('Reading the release from git (a shallow clone needs "git fetch --unshallow" first)', archive);
    step('Unpacking the release', ['tar', '-xf', 'source.tar'], folder);
    step('Building the release', [process.execPath, 'scripts/build.js'], folder);
  });
  return folder;
}
