import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { folderWith, project } from './support/project.js';
import { serveWithVite } from './support/vite.js';

// Defines `report`, which uses each module once.
const PROGRAM = `
  import 'argand/wasm';
  import { backendInfo, convolve, fft, fftAsync, ntt, PrimeField, roots } from 'argand';
  const report = () => ({
    ...backendInfo(),
    fft: [...fft([1, 2, 3, 4]).real()],
    convolution: [...convolve([1, 2], [3, 4])],
    roots: [...roots([-6, 11, -6, 1]).roots.real()].map((root) => Number(root.toFixed(12))),
    ntt: ntt(new PrimeField(17n).vector([1, 2, 3, 4]), { root: 4n }).toBigInts().map(Number),
  });`;
const ANSWERS = { fft: [10, -2, -2, -2], convolution: [3, 10, 8], roots: [1, 2, 3], ntt: [10, 7, 15, 6] };
const IN_PAGE = `${PROGRAM}
  fftAsync(new Float64Array(2 ** 17).fill(1)).then(({ data }) => { globalThis.outcome = { ...report(), sum: data[0] }; });`;
const FROM_PAGE = { ...ANSWERS, sum: 2 ** 17 };
const HTML = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>';

const newPage = useChromium();

async function bundled(contents) {
  const stdin = { contents, resolveDir: project };
  const { outputFiles, warnings } = await build({ stdin, bundle: true, minify: true, write: false });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

const outcomeOf = async (page) => (await page.waitForFunction(() => globalThis.outcome)).jsonValue();

/** Serves a page whose script is `main.js`, and gives the `outcome` that it sets. */
async function open(page, scripts, policy = undefined) {
  const server = createServer((request, response) => {
    const script = scripts[request.url.slice(1)];
    if (policy) response.setHeader('content-security-policy', policy);
    response.setHeader('content-type', script ? 'text/javascript' : 'text/html').end(script ?? HTML);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return outcomeOf(page);
}

test.each(['build', 'dev'])(
  "through Vite's %s, a page runs in WebAssembly, and its async call in a Worker",
  async (mode) => {
    const { url, complaints, close } = await serveWithVite(
      folderWith({ 'index.html': HTML, 'main.js': IN_PAGE }),
      mode,
    );
    onTestFinished(close);
    const page = await newPage();
    const worker = page.waitForEvent('worker');
    await page.goto(url);
    expect(await outcomeOf(page)).toMatchObject({ kind: 'wasm', ...FROM_PAGE });
    expect((await worker).url()).toMatch(/^blob:/);
    // Vite remarks on any chunk above 500 kB, which all four modules make.
    expect(complaints.filter((text) => !text.includes('larger than 500 kB'))).toEqual([]);
  },
);

test('it runs in a Worker', async () => {
  const scripts = {
    'main.js': `new Worker('worker.js').onmessage = ({ data }) => { globalThis.outcome = data; };`,
    'worker.js': await bundled(`${PROGRAM} postMessage(report());`),
  };
  expect(await open(await newPage(), scripts)).toMatchObject({ kind: 'wasm', ...ANSWERS });
});

test('it runs in an AudioWorklet', async () => {
  const worklet = await bundled(`${PROGRAM}
    registerProcessor('argand', class extends AudioWorkletProcessor {
      process() { this.port.postMessage(report()); return false; }
    });`);
  const main = `
    const context = new OfflineAudioContext(1, 128, 48000);
    await context.audioWorklet.addModule('worklet.js');
    const node = new AudioWorkletNode(context, 'argand');
    node.port.onmessage = ({ data }) => { globalThis.outcome = data; };
    node.connect(context.destination);
    await context.startRendering();`;
  expect(await open(await newPage(), { 'main.js': main, 'worklet.js': worklet })).toMatchObject({
    kind: 'wasm',
    ...ANSWERS,
  });
});

describe('where it is withheld, calls run in TypeScript', () => {
  const fallingBack = (why) => ({ kind: 'typescript', reason: expect.stringMatching(why), ...FROM_PAGE });

  test('by a content security policy', async () => {
    const outcome = await open(await newPage(), { 'main.js': await bundled(IN_PAGE) }, "script-src 'self'");
    expect(outcome).toMatchObject(fallingBack(/WebAssembly did not load either: .*Content Security Policy/i));
  });

  test('by a policy that forbids only the Worker, for async calls alone', async () => {
    const page = await newPage({}, /Content Security Policy/i);
    const outcome = await open(page, { 'main.js': await bundled(IN_PAGE) }, "script-src 'self' 'wasm-unsafe-eval'");
    expect(outcome).toMatchObject({ kind: 'wasm', ...FROM_PAGE });
  });

  test('by a browser that has no WebAssembly', async () => {
    const page = await newPage();
    await page.addInitScript('delete globalThis.WebAssembly');
    expect(await open(page, { 'main.js': await bundled(IN_PAGE) })).toMatchObject(fallingBack(/has none/));
  });

  // Chromium's SIMD cannot be switched off. Its prefix is replaced with a byte that no engine knows either.
  test('by a browser that has no SIMD', async () => {
    const page = await newPage();
    await page.addInitScript(`
      const { Module, validate } = WebAssembly;
      const withoutSimd = (bytes) => bytes.map((byte) => (byte === 0xfd ? 0xff : byte));
      WebAssembly.Module = function (bytes) { return new Module(withoutSimd(bytes)); };
      WebAssembly.validate = (bytes) => validate(withoutSimd(bytes));`);
    expect(await open(page, { 'main.js': await bundled(IN_PAGE) })).toMatchObject(fallingBack(/lacks its .* SIMD/));
  });
});

test('fft with its module is under 100 kB gzipped, and a program that does not import it has none of it', async () => {
  const program = `import { fft } from 'argand/fft'; console.log(fft([1, 2]));`;
  const bytes = gzipSync(await bundled(`import 'argand/wasm/fft'; ${program}`)).length;
  console.log(`esbuild: fft with its WebAssembly takes ${bytes} bytes, gzipped`);
  expect(bytes).toBeLessThan(100_000);
  expect(await bundled(program)).not.toMatch(/byRank|copyIn|Worker/);
});
