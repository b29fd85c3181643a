// The shipped binary beside the development build, which another compiler made. Each runs in a Worker of its own.
import { once } from 'node:events';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { host } from '../../dist/backend/host-node.js';
import * as argand from '../../dist/index.js';
import { step } from '../../scripts/setup/shell.js';
import { compare, type Pair, summarize } from '../harness/compare.js';
import { type Timer, timed } from '../harness/timers.js';

const TARGET = 1 / 1.1;

type Call = () => unknown;

const WORK: Record<string, () => Call> = {
  'complex FFT 2^10': (): Call => complexFft(2 ** 10),
  'complex FFT 2^16': (): Call => complexFft(2 ** 16),
  'complex FFT 2^20': (): Call => complexFft(2 ** 20),
  'complex FFT 30,000': (): Call => complexFft(30_000),
  'complex FFT 10,007': (): Call => complexFft(10_007),
  'real FFT 2^12': (): Call => {
    const [plan, input, output] = [new argand.RealFftPlan(4096), noise(4096), new Float64Array(4098)];
    return (): unknown => plan.forward(input, output);
  },
  'Ooura FFT 2^14': (): Call => {
    const [plan, data] = [new argand.OouraPlan(2 ** 14, 'complex'), noise(2 ** 15)];
    return (): unknown => plan.inverse(plan.forward(data));
  },
  'welch 2^18': (): Call => argand.welch.bind(null, noise(2 ** 18), { segmentLength: 1024 }),
  'convolve 2^15 by 32': (): Call => {
    const [signal, taps] = [noise(2 ** 15), noise(32)];
    return (): unknown => argand.convolve(signal, taps);
  },
  "roots 1000 'fast'": (): Call => argand.roots.bind(null, noise(1001), { accuracy: 'fast' }),
  "roots 1000 'full'": (): Call => argand.roots.bind(null, noise(1001), {}),
  'roots of Wilkinson 60': (): Call => {
    const integers = Array.from({ length: 60 }, (_: unknown, index: number): number => index + 1);
    return argand.roots.bind(null, argand.Polynomial.fromRoots(integers, argand.Rationals).coefficients, {});
  },
  'rootsBatch 1000 of degree 8': (): Call => argand.rootsBatch.bind(null, noise(9000), 8, {}),
  'realRootsBatch 1000 of degree 5': (): Call => argand.realRootsBatch.bind(null, noise(6000), 5, {}),
  'BN254 product 2^14': (): Call => onField('bn254', (v: argand.FieldVector): unknown => v.mul(v, { out: v })),
  'BN254 power 2^14': (): Call => onField('bn254', (v: argand.FieldVector): unknown => v.pow(65_537n, { out: v })),
  'BN254 NTT 2^14': (): Call => onField('bn254', (v: argand.FieldVector): unknown => argand.ntt(v, { out: v })),
  'Goldilocks NTT 2^14': (): Call =>
    onField('goldilocks', (v: argand.FieldVector): unknown => argand.ntt(v, { out: v })),
};

function noise(length: number): Float64Array {
  return Float64Array.from({ length }, (_: unknown, index: number): number => Math.sin(1 + index * index));
}

function complexFft(n: number): Call {
  const [plan, input, output] = [new argand.FftPlan(n), noise(2 * n), new Float64Array(2 * n)];
  return (): unknown => plan.forward(input, output);
}

function onField(name: 'bn254' | 'goldilocks', work: (vector: argand.FieldVector) => unknown): Call {
  return work.bind(null, argand.PrimeField.named(name).powers(3n, 2 ** 14));
}

function serveRounds(): void {
  const timers: Record<string, Timer> = {};
  parentPort?.on('message', async (work: string): Promise<void> => {
    timers[work] ??= timed(WORK[work]());
    parentPort?.postMessage(await timers[work]());
  });
}

function roundsOn(worker: Worker, work: string): Timer {
  return async (): Promise<number> => {
    worker.postMessage(work);
    return (await once(worker, 'message'))[0];
  };
}

async function compareOn(isa: string): Promise<void> {
  const [shipped, development] = ['1', ''].map((PREBUILDS_ONLY: string): Worker => {
    const env = { ...process.env, ARGAND_BACKEND: 'native', ARGAND_ISA: isa, PREBUILDS_ONLY };
    return new Worker(new URL(import.meta.url), { env });
  });
  const speeds: (number | undefined)[] = [];
  for (const work of Object.keys(WORK)) {
    const prepare = (): Pair => ({
      ours: roundsOn(shipped, work),
      theirs: roundsOn(development, work),
    });
    speeds.push(await compare({ work: `${isa} ${work}`, peer: 'development', target: TARGET, rounds: 20, prepare }));
  }
  summarize(isa, speeds, TARGET);
  await Promise.all([shipped.terminate(), development.terminate()]);
}

if (isMainThread) {
  step('Building the shipped binary', ['npm', 'run', 'prebuilds', '--', 'host']);
  for (const isa of host.loadAddon().instructionSets().reverse()) await compareOn(isa);
} else {
  serveRounds();
}
