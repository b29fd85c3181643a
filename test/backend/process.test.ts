import { expect, test } from 'vitest';
import { backendInfo, setThreads } from '../../lib/backend/index.js';
import { isNative, runProgram, withThreads } from '../support/backend.js';
import { coded } from '../support/errors.js';

test('this run is on the back end that its project names', () => {
  expect(backendInfo()).toMatchObject({ kind: process.env.ARGAND_BACKEND, isa: process.env.ARGAND_ISA || null });
});

test('setThreads sets the count, which the fallback ignores', () => {
  expect(withThreads(5, backendInfo).threads).toBe(isNative ? 5 : 1);
  expect(() => setThreads(0)).toThrow(coded(RangeError, 'RANGE', 'count must be an integer from 1 to 256, got 0'));
  expect(() => setThreads('2')).toThrow(coded(TypeError, 'TYPE'));
});

test('require and import share one copy, and the process ends by itself after a threaded call', () => {
  const { stdout, status } = runProgram(
    `import { createRequire } from 'node:module';
    import { backendInfo, ComplexArray } from 'argand';
    const { fft } = createRequire(process.cwd() + '/')('argand/fft');
    console.log(fft(new Float64Array(2 ** 17)) instanceof ComplexArray, backendInfo().threads);`,
    { env: { ARGAND_THREADS: '3' } },
  );
  expect([stdout, status]).toEqual([`true ${isNative ? 3 : 1}\n`, 0]);
});

test('a Worker has its own back end with one thread, and may be terminated in the middle of a job', () => {
  const { stdout, stderr, status } = runProgram(
    `import { once } from 'node:events';
    import { Worker } from 'node:worker_threads';
    import { fft } from 'argand/fft';
    fft([1, 2]);
    const worker = new Worker(\`
      const { FftPlan, fftAsync } = require('argand/fft');
      globalThis.plan = new FftPlan(1000);
      fftAsync(new Float64Array(300007));
      require('node:worker_threads').parentPort.postMessage(require('./dist/backend/index.js').backendInfo());
      for (;;);\`, { eval: true, execArgv: [] });
    const [{ kind, threads }] = await once(worker, 'message');
    await worker.terminate();
    console.log(kind, threads, fft([1, 2]).at(1).re);`,
    { env: { ARGAND_THREADS: '' } },
  );
  expect([stdout, stderr, status]).toEqual([`${process.env.ARGAND_BACKEND} 1 -1\n`, '', 0]);
});
