import { expect, test } from 'vitest';
import { runProgram } from '../support/backend.js';

// Each says "busy" and then never stops calling, so that terminate() finds it inside argand.
const CALLS = {
  plans: 'for (let n = 3000; ; n++) new argand.FftPlan(n).forward(new Float64Array(2 * n), new Float64Array(2 * n));',
  threaded: 'argand.setThreads(3); for (const x = new Float64Array(2 ** 17); ; ) argand.fft(x);',
  roots: 'for (;;) argand.roots(Array.from({ length: 200 }, (_, k) => Math.cos(k * k)));',
  ntt: "for (const v = argand.PrimeField.named('bn254').zeros(4096); ; ) argand.ntt(v, { out: v });",
  failing: 'for (;;) try { argand.fft([1], { n: -1 }); } catch {}',
  blockedJob: 'argand.fftAsync(new Float64Array(100003)); for (;;);',
  queuedJobs: `for (let k = 0; k < 6; k++) (async () => { for (;;) await argand.welchAsync(new Float64Array(50000)); })();`,
  abortedJobs: `(async () => { for (;;) await argand
    .rootsAsync(Array(500).fill(1), { signal: AbortSignal.timeout(1), onProgress() {} }).catch(() => {}); })();`,
};

const program = (before: string) => `
  import { once } from 'node:events';
  import { createRequire } from 'node:module';
  import { setTimeout as sleep } from 'node:timers/promises';
  import { Worker } from 'node:worker_threads';
  const entry = createRequire(process.cwd() + '/').resolve('argand');
  ${before}
  const reports = new Set();
  for (const delay of [0, 25]) {
    await Promise.all(${JSON.stringify(Object.values(CALLS))}.map(async (call) => {
      const worker = new Worker(\`
        const { parentPort, workerData } = require('node:worker_threads');
        const argand = require(workerData);
        const { kind, threads } = argand.backendInfo();
        parentPort.postMessage([kind, threads, argand.fft([1, 2]).at(1).re].join(' '));
        \${call}\`, { eval: true, execArgv: [], workerData: entry });
      reports.add((await once(worker, 'message'))[0]);
      await sleep(delay);
      await worker.terminate();
    }));
  }
  const { fftAsync } = await import('argand');
  console.log([...reports].join(), (await fftAsync([1, 3])).at(1).re);`;

// A host may unload a library that only Workers have loaded, with the last of them.
test.each([
  ['only they have', ''],
  ['the main thread too has', `(await import('argand')).fft([1]);`],
])(
  'Workers load argand at once, with one thread each, and are terminated in mid-call, where %s loaded it',
  (_, before) => {
    // Node 20 itself can abort if V8's background compiler is still at work for a Worker that has stopped.
    const settings = { env: { ARGAND_THREADS: '' }, flags: ['--single-threaded'] };
    const { stdout, stderr, status } = runProgram(program(before), settings);
    expect([stdout, stderr, status]).toEqual([`${process.env.ARGAND_BACKEND} 1 -1 -2\n`, '', 0]);
  },
);
