// How the addon's background jobs share the process. Each job here would take minutes, so no test depends on a clock.
import { expect, test } from 'vitest';
import { runProgram } from '../support/backend.js';

const ENDLESS = `() => argand.welchAsync(new Float64Array(2 ** 20), { segmentLength: 2 ** 14, hop: 1, signal })`;

function outputOf(body: string, poolSize: string) {
  const { stdout, stderr, status } = runProgram(
    `import { once } from 'node:events';
    import { readFile } from 'node:fs/promises';
    import { createRequire } from 'node:module';
    import { Worker } from 'node:worker_threads';
    import * as argand from 'argand';
    const controller = new AbortController();
    const { signal } = controller;
    let finished = 0;
    const startLong = () => (${ENDLESS})().then(() => finished++, () => {});
    ${body}`,
    { env: { UV_THREADPOOL_SIZE: poolSize, ARGAND_THREADS: '1' }, flags: ['--single-threaded'] },
  );
  expect([stderr, status]).toEqual(['', 0]);
  return stdout.trim();
}

test.each(['1', '4'])('a file is read behind more jobs than a pool of %s has threads', (poolSize) => {
  const body = `
    for (let job = 0; job < 5; job++) startLong();
    await readFile('package.json');
    console.log(finished);
    controller.abort();`;
  expect(outputOf(body, poolSize)).toBe('0');
});

test("a Worker's jobs leave the pool free too, and end with the Worker", () => {
  const body = `
    const worker = new Worker(\`
      const { parentPort, workerData } = require('node:worker_threads');
      const [argand, signal] = [require(workerData)];
      for (let job = 0; job < 3; job++) (${ENDLESS})();
      parentPort.postMessage(0);\`,
      { eval: true, execArgv: [], workerData: createRequire(process.cwd() + '/').resolve('argand') });
    await once(worker, 'message');
    await readFile('package.json');
    await worker.terminate();
    console.log((await argand.fftAsync([1, 3])).at(1).re);`;
  expect(outputOf(body, '2')).toBe('-2');
});

test('a job that waits for its turn ends as soon as it is cancelled', () => {
  const body = `
    startLong();
    const { host } = await import('./dist/backend/host-node.js');
    const waiting = host.loadAddon().fft.start(2, false, 1, new Float64Array(4));
    await readFile('package.json');
    waiting.cancel();
    console.log(await waiting.result.catch((error) => error.code), finished);
    controller.abort();`;
  expect(outputOf(body, '1')).toBe('ERR_ARGAND_CANCELLED 0');
});

test('process.exit does not wait for jobs', () => {
  expect(outputOf("startLong(); await readFile('package.json'); console.log(finished); process.exit();", '4')).toBe(
    '0',
  );
});
