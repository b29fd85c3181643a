// The platforms that get a prebuilt addon.

/** @typedef {{ os: string, arch: string, libc?: string }} Platform */

/** @type {Platform[]} */
export const PLATFORMS = [
  { os: 'linux', arch: 'x64', libc: 'glibc' },
  { os: 'linux', arch: 'x64', libc: 'musl' },
  { os: 'linux', arch: 'arm64', libc: 'glibc' },
  { os: 'linux', arch: 'arm64', libc: 'musl' },
  { os: 'win32', arch: 'x64' },
  { os: 'darwin', arch: 'x64' },
  { os: 'darwin', arch: 'arm64' },
];

/**
 * The platform of this process, which may be none of those above.
 * @returns {Platform}
 */
export function hostPlatform() {
  const { platform: os, arch } = process;
  if (os !== 'linux') return { os, arch };
  const { header } = /** @type {{ header: { glibcVersionRuntime?: string } }} */ (process.report.getReport());
  return { os, arch, libc: header.glibcVersionRuntime ? 'glibc' : 'musl' };
}

/**
 * Such as "linux-x64-musl" or "win32-x64".
 * @param {Platform} platform
 * @returns {string}
 */
export function nameOf({ os, arch, libc }) {
  return libc ? `${os}-${arch}-${libc}` : `${os}-${arch}`;
}

/**
 * A platform's binary. Its stamp lies beside it, so that the two can move between machines together.
 * @param {Platform} platform
 * @returns {import('./stamps.js').Target}
 */
export function prebuildOf({ os, arch, libc }) {
  const output = `prebuilds/${os}-${arch}/${libc ? `argand.${libc}` : 'argand'}.node`;
  return { inputs: ['native', 'binding.gyp', 'scripts/prebuilds/zig.ts'], output, stamp: `${output}.stamp` };
}
