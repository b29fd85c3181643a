// A million mixed calls of varied sizes, some async and some of those aborted, during which memory must stay flat.
import * as argand from '../../dist/index.js';
import { decodeSignal, encodeSignal } from '../../dist/io/index.js';
import { randomDoubles, seededRandom } from '../../test/support/random.js';
import { assignment, BACKENDS, measureApart } from '../harness/backends.js';
import { isWanted, printFigure } from '../harness/compare.js';

const CALLS = 1_000_000;
const READINGS = 20;
const THREADS = 2;
// In MiB. A leak of 16 bytes for each call would add 7.6 over half of them.
const MOST_GROWTH = { rss: 7, heapUsed: 1, external: 1 };

type Reading = Record<keyof typeof MOST_GROWTH, number>;
type Start = (options: argand.AsyncOptions) => Promise<unknown>;

let random = seededRandom(1);
const noise = randomDoubles(2 ** 17);
const fields = [argand.PrimeField.named('bn254'), argand.PrimeField.named('goldilocks')];
const pick = <T>(choices: T[]): T => choices[Math.floor(random() * choices.length)];

// From 2 up to `most`, with the chance of passing n near 2/n.
const size = (most: number): number => Math.min(most, Math.floor(2 / (1 - random())));
const doubles = (length: number): Float64Array => noise.subarray(0, length);
// Now and then, one that is long enough for threads and for the tables that a job builds itself.
const signal = (): Float64Array => doubles(random() < 2e-4 ? pick([2 ** 16, 70_000, 2 ** 17]) : 8 * size(64) - size(9));
const vector = (): argand.FieldVector =>
  pick(fields).powers(3n, pick([1, 1, 1, 3]) * argand.previousPowerOfTwo(size(1024)));

const SYNC: (() => unknown)[] = [
  (): unknown => argand.fft(signal()),
  (): unknown => argand.dct(signal()),
  (): unknown => new argand.RealFftPlan(size(512)),
  (): unknown => argand.welch(signal(), { maxSegmentLength: 8 * size(32) }),
  (): unknown => argand.convolve(signal(), doubles(size(300))),
  (): unknown => argand.roots(doubles(size(40))),
  (): unknown => argand.realRoots(doubles(size(30))),
  (): unknown => argand.rootsBatch(doubles(4 * size(8)), 3),
  (): unknown => argand.ntt(vector()),
  (): unknown => vector().inv().toBytes(),
  (): unknown =>
    argand.Polynomial.from(doubles(size(30)))
      .pow(2)
      .toString(),
  (): unknown => argand.gaussLegendre(size(300)),
  (): unknown => decodeSignal(encodeSignal(doubles(size(300)))),
  (): unknown => refused((): unknown => new argand.FftPlan(4).forward(doubles(8), noise.subarray(1, 9))),
];

const ASYNC: Start[] = [
  (options: argand.AsyncOptions): Promise<unknown> => argand.fftAsync(signal(), options),
  (options: argand.AsyncOptions): Promise<unknown> => argand.welchAsync(signal(), options),
  (options: argand.AsyncOptions): Promise<unknown> => argand.nttAsync(vector(), options),
  (options: argand.AsyncOptions): Promise<unknown> => argand.rootsAsync(doubles(size(250)), options),
];

function refused(call: () => unknown): unknown {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('a bad call was not refused');
}

// A third are aborted at once, and a third a little later. The rest share a signal that outlives them all.
const lasting = new AbortController();
async function asyncCall(): Promise<void> {
  const controller = pick([new AbortController(), new AbortController(), lasting]);
  const result = pick(ASYNC)({ signal: controller.signal, onProgress: (): void => {} });
  if (controller !== lasting) pick([queueMicrotask, setImmediate])((): void => controller.abort());
  await result.catch((error: unknown): void => {
    if (error !== controller.signal.reason) throw error;
  });
}

async function soak(): Promise<Reading[]> {
  const readings: Reading[] = [];
  const pending: Promise<void>[] = [];
  for (let call = 1; call <= CALLS; call++) {
    // The second half repeats the first, so that it has nothing new for the caches.
    if (call === CALLS / 2 + 1) random = seededRandom(1);
    if (random() < 0.05) pending.push(asyncCall());
    else pick(SYNC)();
    const isDue = call % (CALLS / READINGS) === 0;
    if (pending.length === 10 || isDue) await Promise.all(pending.splice(0));
    if (!isDue) continue;
    // Finalizers run between the collections.
    for (let pass = 0; pass < 3; pass++) {
      globalThis.gc?.();
      await new Promise(setImmediate);
    }
    readings.push(process.memoryUsage());
  }
  return readings;
}

if (assignment !== undefined) {
  console.log(JSON.stringify(await soak()));
} else {
  for (const backend of BACKENDS.filter(isWanted)) {
    const readings = measureApart<Reading[]>('soak', backend, THREADS);
    for (const [kind, most] of Object.entries(MOST_GROWTH)) {
      const mebibytes = readings.map((reading: Reading): number => reading[kind as keyof Reading] / 2 ** 20);
      const quarters = [1, 2, 3, 4].map((quarter: number): number => mebibytes[(quarter * READINGS) / 4 - 1]);
      const label = `${backend.padEnd(11)}${kind.padEnd(9)}${quarters.map((value: number): string => value.toFixed(1).padStart(7)).join('')}`;
      printFigure(`${label}   growth in the second half`, quarters[3] - quarters[1], 'MiB', most);
    }
  }
}
