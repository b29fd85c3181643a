import { expect, test } from 'vitest';
import { outputOf } from './support.js';

const WATCH_WORKERS = `
  const workers = [];
  process.on('worker', (worker) => workers.push(worker));`;

test('many jobs at once share four Workers, and give the bits of the synchronous call', () => {
  const program = `${WATCH_WORKERS}
    import { isDeepStrictEqual } from 'node:util';
    import { fft, fftAsync } from 'argand';
    const inputs = Array.from({ length: 9 }, (_, j) => Float64Array.from({ length: 70_000 + j }, (_, k) => Math.cos(k * k)));
    const results = await Promise.all(inputs.map((x) => fftAsync(x)));
    const same = results.every(({ data }, j) => isDeepStrictEqual(data, fft(inputs[j]).data));
    console.log(JSON.stringify([same, workers.length]));`;
  expect(outputOf(program)).toEqual([true, 4]);
});

test('aborting a job ends its Worker, and the next job gets another', () => {
  const program = `${WATCH_WORKERS}
    import { once } from 'node:events';
    import { fftAsync, ntt, nttAsync, PrimeField } from 'argand';
    const controller = new AbortController();
    const onProgress = (fraction) => fraction > 0 && controller.abort('enough');
    const long = PrimeField.named('bn254').zeros(2 ** 21);
    const reason = await nttAsync(long, { signal: controller.signal, onProgress }).catch((reason) => reason);
    await once(workers[0], 'exit');
    console.log(JSON.stringify([reason, (await fftAsync(new Float64Array(2 ** 17).fill(1))).at(0).re, workers.length]));`;
  expect(outputOf(program)).toEqual(['enough', 2 ** 17, 2]);
});

test('where no Worker can be started, jobs run in TypeScript', () => {
  const program = `
    import { fftAsync } from 'argand';
    process.getBuiltinModule = undefined;
    globalThis.Worker = undefined;
    const sum = async () => (await fftAsync(new Float64Array(2 ** 17).fill(1))).at(0).re;
    console.log(JSON.stringify([await sum(), await sum()]));`;
  expect(outputOf(program)).toEqual([2 ** 17, 2 ** 17]);
});
