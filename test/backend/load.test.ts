import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { libcIn, prebuildsFor } from '../../lib/backend/binaries.js';
import { VERSION } from '../../lib/backend/version.js';
import { repository, runProgram } from '../support/backend.js';

const mapping = (path) => `7f2a4c000000-7f2a4c028000 r-xp 00000000 08:01 1234      ${path}\n`;
const pretend = (platform, arch) =>
  `Object.defineProperties(process, { platform: { value: '${platform}' }, arch: { value: '${arch}' } });`;

// The package with no addon, but for these files of junk.
function copyWith(...junk) {
  const copy = mkdtempSync(join(tmpdir(), 'argand-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const path of ['package.json', 'dist/backend', 'dist/chunks', 'dist/fft']) {
    cpSync(join(repository, path), join(copy, path), { recursive: true });
  }
  for (const path of junk) {
    mkdirSync(dirname(join(copy, path)), { recursive: true });
    writeFileSync(join(copy, path), 'This is not a shared library. '.repeat(10));
  }
  return copy;
}

function warningsIn(cwd, prelude, settings = {}) {
  const program = `import { fft, ifft } from 'argand/fft'; ${prelude} console.log(ifft(fft([1, 2])).at(1).re);`;
  const env = { ARGAND_BACKEND: '', ARGAND_PREBUILD: '', PREBUILDS_ONLY: '', ...settings };
  const { stdout, stderr } = runProgram(program, { cwd, env });
  expect(stdout).toBe('2\n');
  return stderr.match(/ARGAND_FALLBACK.*/g);
}

test('the version that a bundle carries is that of package.json', () => {
  expect(VERSION).toBe(JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8')).version);
});

test.each([
  [['/usr/lib/x86_64-linux-gnu/libc.so.6', '/usr/lib/x86_64-linux-gnu/ld-linux-x86-64.so.2'], 'glibc'],
  [['/usr/lib64/libc-2.17.so'], 'glibc'],
  [['/usr/lib/libstdc++.so.6.0.32', '/lib/ld-musl-aarch64.so.1'], 'musl'],
  [['/lib/ld-musl-x86_64.so.1', '/lib/libc.so.6'], 'musl'],
  [['/opt/ld-musl-tools/node', '/lib/libc.so.6'], 'glibc'],
  [['/usr/lib/libc.so', '/usr/lib/libcrypto.so.3'], undefined],
])('a process that maps %j has the C library %s', (paths, libc) => {
  expect(libcIn(paths.map(mapping).join(''))).toBe(libc);
});

test.each([
  [{ platform: 'win32', arch: 'x64' }, ['win32-x64/argand.node']],
  [{ platform: 'darwin', arch: 'arm64' }, ['darwin-arm64/argand.node']],
  [{ platform: 'linux', arch: 'arm64', libc: 'musl' }, ['linux-arm64/argand.musl.node']],
  [{ platform: 'linux', arch: 'x64', libc: 'glibc' }, ['linux-x64/argand.glibc.node']],
  [{ platform: 'linux', arch: 'x64' }, ['linux-x64/argand.glibc.node', 'linux-x64/argand.musl.node']],
])('%j tries %j', (target, files) => {
  expect(prebuildsFor(target)).toEqual(files.map((file) => `prebuilds/${file}`));
});

test('on a platform with no binary, calls fall back after one warning that names it', () => {
  expect(warningsIn(copyWith('prebuilds/darwin-x64/argand.node'), pretend('freebsd', 'x64'))).toEqual([
    expect.stringMatching(/no binary for freebsd-x64 in .*argand-.*how to build one/),
  ]);
});

test('a binary that does not load is named, and a local build is not passed over for a prebuild', () => {
  const copy = copyWith('build/Release/argand.node', 'prebuilds/freebsd-x64/argand.node');
  const [local] = warningsIn(copy, pretend('freebsd', 'x64'));
  expect(local).toMatch(/did not load: build\/Release\/argand.node: \S/);
  expect(local).not.toContain('prebuilds');
  const [prebuilt] = warningsIn(copy, pretend('freebsd', 'x64'), { PREBUILDS_ONLY: '1' });
  expect(prebuilt).toMatch(/did not load: prebuilds\/freebsd-x64\/argand.node: \S/);
});

test('ARGAND_PREBUILD names another folder to look in', () => {
  const [warning] = warningsIn(copyWith(), '', { ARGAND_PREBUILD: copyWith('build/Debug/argand.node') });
  expect(warning).toContain('did not load: build/Debug/argand.node');
});
