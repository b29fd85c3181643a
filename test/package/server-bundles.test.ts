import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { program, reportOn } from './support/program.js';
import { folderWith, installed, node, plan, project, readJson, run } from './support/project.js';

const { version } = readJson(join(installed, 'package.json'));

// What many projects put before an ES bundle, for the sake of their CommonJS dependencies.
const BANNER = `import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
const require = createRequire(import.meta.url), __filename = fileURLToPath(import.meta.url), __dirname = dirname(__filename);`;

async function bundle(format, options = {}) {
  const stdin = { contents: program(), resolveDir: project };
  const { outputFiles, warnings } = await build({
    stdin,
    format,
    platform: 'node',
    bundle: true,
    write: false,
    ...options,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

describe.each([
  ['esm', 'dist/server/main.mjs'],
  ['cjs', 'dist/server/main.cjs'],
])('a server bundle in %s', async (format, file) => {
  const inside = await bundle(format);

  async function expectAddon(folder) {
    const { stdout, stderr } = await run([node, join(folder, file)], plan.scratch);
    expect([JSON.parse(stdout), stderr]).toMatchObject([reportOn('native'), '']);
  }

  async function expectFallback(folder, reason) {
    const { stdout, stderr } = await run([node, join(folder, file)], project);
    expect(JSON.parse(stdout)).toMatchObject(reportOn('typescript'));
    expect(JSON.parse(stdout).backend.reason).toMatch(reason);
    expect(stderr.match(/ARGAND_FALLBACK.*/g)).toEqual([expect.stringMatching(reason)]);
  }

  // The bundle away from the project, with a working binary in a package of this name and version.
  function deployWith(place, manifest) {
    const folder = folderWith({ [file]: inside, [`${place}/package.json`]: JSON.stringify(manifest) }, plan.scratch);
    cpSync(join(installed, 'prebuilds'), join(folder, place, 'prebuilds'), { recursive: true });
    return folder;
  }

  test('with argand external finds the addon', async () => {
    await expectAddon(folderWith({ [file]: await bundle(format, { external: ['argand'] }) }));
  });

  test('with argand inside finds the addon of the installed package', async () => {
    await expectAddon(folderWith({ [file]: inside }));
  });

  test('does so when minified', async () => {
    await expectAddon(folderWith({ [file]: await bundle(format, { minify: true }) }));
  });

  test.runIf(format === 'esm')('does so under a banner that defines require', async () => {
    await expectAddon(folderWith({ [file]: await bundle(format, { banner: { js: BANNER } }) }));
  });

  test("needs only argand's package.json and prebuilds", async () => {
    await expectAddon(deployWith('node_modules/argand', readJson(join(installed, 'package.json'))));
  });

  test('alone falls back, with the reason', async () => {
    await expectFallback(folderWith({ [file]: inside }, plan.scratch), /bundled apart .* no argand is installed/);
  });

  test("does not take another version's binary", async () => {
    const folder = deployWith('node_modules/argand', { name: 'argand', version: '99.0.0' });
    await expectFallback(folder, new RegExp(`argand ${version} was bundled apart .* is 99.0.0`));
  });

  test.each(['.', 'node_modules/argand'])("does not take the binary of another package in '%s'", async (place) => {
    await expectFallback(deployWith(place, { name: 'other', version }), /no argand is installed/);
  });
});
