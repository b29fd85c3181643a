import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/setup/shell.js';
import { copyExample, node, run } from './support/project.js';

const example = copyExample('worker-pool', [join(root, 'node_modules/piscina')]);

// The example's jobs, in a worker that tells, when asked, what is left of the last buffer that it was given.
writeFileSync(
  join(example, 'watched.js'),
  `import * as jobs from './worker.js';
  import { backendInfo } from 'argand';
  const reports = new BroadcastChannel('reports');
  let buffer;
  reports.onmessage = () => reports.postMessage({ bytesLeft: buffer.byteLength, kind: backendInfo().kind });
  export function fftJob(data) {
    buffer = data.buffer;
    return jobs.fftJob(data);
  }
  export function nttJob(message) {
    buffer = message.argandFieldVector.words.buffer;
    return jobs.nttJob(message);
  }`,
);

async function withPool(body, env = {}) {
  const source = `import { once } from 'node:events';
    import { ComplexArray, PrimeField } from 'argand';
    import { TransformPool } from './pool.js';
    // Unless atomics are disabled, an idle worker blocks and cannot answer.
    const oneThread = { minThreads: 1, maxThreads: 1, atomics: 'disabled' };
    const pool = new TransformPool({ filename: new URL('watched.js', import.meta.url).href, ...oneThread });
    const reports = new BroadcastChannel('reports');
    async function askWorker() {
      reports.postMessage('report');
      return (await once(reports, 'message'))[0].data;
    }
    console.log(JSON.stringify(await (async () => { ${body} })()));
    reports.close();
    await pool.close();`;
  writeFileSync(join(example, 'test.js'), source);
  return JSON.parse((await run([node, 'test.js'], example, env)).stdout);
}

test('the example runs, and its answers are right', async () => {
  const { stdout, stderr } = await run([node, 'main.js'], example);
  expect(stdout.match(/a tone of (\d+) cycles peaks in bin \1; bytes left in the input: 0/g)).toHaveLength(3);
  expect(stdout.match(/matches its closed form/g)).toHaveLength(3);
  expect(stderr).toBe('');
});

// A copy would leave bytes behind, and so would a result in any buffer but the one that came.
test.each(['native', 'typescript'])('on the %s back end, one buffer moves to the worker and back', async (kind) => {
  const body = `
    const signal = ComplexArray.from([1, 2, 3, 4]);
    const spectrum = [...(await pool.fft(signal)).data];
    const fft = { result: spectrum, caller: signal.data.buffer.byteLength, worker: await askWorker() };
    const vector = new PrimeField(17n, { generator: 6n }).vector([1, 2, 3, 4]);
    const [buffer] = vector.toMessage().transfer;
    const values = (await pool.ntt(vector)).toBigInts().map(Number);
    return { fft, ntt: { result: values, caller: buffer.byteLength, worker: await askWorker() } };`;
  const moved = { caller: 0, worker: { bytesLeft: 0, kind } };
  expect(await withPool(body, { ARGAND_BACKEND: kind })).toEqual({
    fft: { result: [10, 0, -2, 2, -2, 0, -2, -2], ...moved },
    // The root of order 4 is 6^4 = 4 (mod 17).
    ntt: { result: [10, 7, 15, 6], ...moved },
  });
});

test('a bad job rejects with its cause, and the pool goes on', async () => {
  const body = `
    const field = new PrimeField(17n);
    const message = await pool.ntt(field.vector([1, 2, 3])).catch((error) => error.message);
    return [message, Number((await pool.ntt(field.vector([1, 2]))).at(0))];`;
  expect(await withPool(body)).toEqual([expect.stringMatching(/must be a divisor/), 3]);
});
