import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { program, reportOn } from './support/program.js';
import { folderWith, project } from './support/project.js';
import { serveWithVite } from './support/vite.js';

const PAGE = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>';
const FFT_ALONE = `import { fft } from 'ENTRY'; console.log(JSON.stringify([...fft([1, 2, 3, 4]).real()]));`;
// One program keeps every export of every entry point, which is more than Vite expects of a page.
const WHOLE_PACKAGE_KILOBYTES = 700;
const newPage = useChromium();

async function loggedBy(load) {
  const page = await newPage();
  const [message] = await Promise.all([
    page.waitForEvent('console', (message) => message.type() === 'log'),
    load(page),
  ]);
  return JSON.parse(message.text());
}

async function throughVite(source, mode) {
  const root = folderWith({ 'index.html': PAGE, 'main.js': source });
  const { url, complaints, close } = await serveWithVite(root, mode, WHOLE_PACKAGE_KILOBYTES);
  onTestFinished(close);
  const logged = await loggedBy((page) => page.goto(url));
  expect(complaints).toEqual([]);
  const assets = join(root, 'dist/assets');
  return {
    logged,
    code:
      mode === 'build' &&
      readdirSync(assets)
        .map((file) => readFileSync(join(assets, file)))
        .join(''),
  };
}

async function throughEsbuild(contents) {
  const stdin = { contents, resolveDir: project };
  const { outputFiles, warnings } = await build({ stdin, bundle: true, minify: true, write: false });
  expect(warnings).toEqual([]);
  const code = outputFiles[0].text;
  return { logged: await loggedBy((page) => page.addScriptTag({ content: code })), code };
}

const bundlers = {
  esbuild: throughEsbuild,
  'vite build': (source) => throughVite(source, 'build'),
  "Vite's dev server": (source) => throughVite(source, 'dev'),
};

test.each(Object.keys(bundlers))('through %s, every entry point runs on the fallback with no warning', async (name) => {
  expect((await bundlers[name](program())).logged).toMatchObject(reportOn('typescript'));
});

test.for([
  ['esbuild', 'argand/fft'],
  ['esbuild', 'argand'],
  ['vite build', 'argand/fft'],
  ['vite build', 'argand'],
])('through %s, fft alone from %s is under 15 kB gzipped', async ([name, entry]) => {
  const { logged, code } = await bundlers[name](FFT_ALONE.replace('ENTRY', entry));
  const bytes = gzipSync(code).length;
  console.log(`${name}: fft from ${entry} takes ${bytes} bytes, gzipped`);
  expect(logged).toEqual([10, -2, -2, -2]);
  expect(bytes).toBeLessThan(15_000);
});
