// The WebAssembly back end beside its peers. This file runs under Node and in Chromium, so it is handed all that it uses.
import { randomDoubles } from '../../test/support/random.js';
import { compare, type Pair, summarize } from '../harness/compare.js';
import { timed, timedAsync } from '../harness/timers.js';

type Argand = typeof import('../../dist/index.js');

interface Pffft {
  HEAPF32: Float32Array;
  _pffft_new_setup(n: number, isComplex: 0): number;
  _pffft_aligned_malloc(bytes: number): number;
  _pffft_transform_ordered(setup: number, input: number, output: number, work: number, isInverse: 0): void;
}

/** argand on WebAssembly, the release on its TypeScript kernels, and the peers. */
export interface Contestants {
  argand: Argand;
  release: Argand;
  pffft: Pffft;
  FftJs: new (n: number) => { createComplexArray(): number[]; transform(output: number[], input: number[]): void };
  buildBn128(singleThread: true): Promise<{ Fr: { fft(elements: Uint8Array): Promise<Uint8Array> } }>;
}

// Both sides copy the samples in and the bins out, in natural order.
function againstPffft({ argand, pffft }: Contestants, n: number): Pair {
  const samples = Float32Array.from(randomDoubles(n));
  const plan = new argand.RealFftPlan(n, { precision: 'single' });
  const [ourBins, theirBins] = [new Float32Array(n + 2), new Float32Array(n)];
  const setup = pffft._pffft_new_setup(n, 0);
  const [input, output, work] = [0, 1, 2].map((): number => pffft._pffft_aligned_malloc(4 * n));
  const [inputView, outputView] = [input, output].map(
    (address: number): Float32Array => pffft.HEAPF32.subarray(address / 4, address / 4 + n),
  );
  const theirs = (): void => {
    inputView.set(samples);
    pffft._pffft_transform_ordered(setup, input, output, work, 0);
    theirBins.set(outputView);
  };
  theirs();
  if (!(Math.abs(plan.forward(samples, ourBins)[7] - theirBins[7]) < 1e-2)) throw new Error('the transforms differ');
  return { ours: timed((): unknown => plan.forward(samples, ourBins)), theirs: timed(theirs) };
}

function againstFftJs({ argand, FftJs }: Contestants, n: number): Pair {
  const [plan, peer] = [new argand.FftPlan(n), new FftJs(n)];
  const [input, output] = [randomDoubles(2 * n), new Float64Array(2 * n)];
  const [list, result] = [Array.from(input), peer.createComplexArray()];
  return {
    ours: timed((): unknown => plan.forward(input, output)),
    theirs: timed((): void => peer.transform(result, list)),
  };
}

function againstRelease(
  { argand, release }: Contestants,
  count: number,
  work: (on: Argand, x: Float64Array) => unknown,
): Pair {
  const x = randomDoubles(count);
  return { ours: timed((): unknown => work(argand, x)), theirs: timed((): unknown => work(release, x)) };
}

async function againstFfjavascript({ argand, buildBn128 }: Contestants): Promise<Pair> {
  const { Fr } = await buildBn128(true);
  const v = argand.PrimeField.named('bn254').randomVector(2 ** 16);
  const bytes = v.toBytes();
  if (argand.ntt(v).toBytes().join() !== (await Fr.fft(bytes)).join()) throw new Error('the transforms differ');
  return { ours: timed((): unknown => argand.ntt(v)), theirs: timedAsync((): Promise<unknown> => Fr.fft(bytes)) };
}

/** Prints every row. */
export async function compareWasm(all: Contestants): Promise<void> {
  const kinds = `${all.argand.backendInfo().kind} and ${all.release.backendInfo().kind}`;
  if (kinds !== 'wasm and typescript') throw new Error(`the back ends are ${kinds}`);

  for (const [title, peer, from, to, target, pair] of [
    ['real FFT, single', 'PFFFT', 9, 16, 1.1, againstPffft],
    ['complex FFT', 'fft.js', 10, 18, 2, againstFftJs],
  ] as const) {
    const speedUps: (number | undefined)[] = [];
    for (let log = from; log <= to; log++) {
      const prepare = (): Pair => pair(all, 2 ** log);
      speedUps.push(await compare({ work: `${title}, n = 2^${log}`, peer, rounds: 5, prepare }));
    }
    summarize(title, speedUps, target);
  }

  const peer = 'TypeScript';
  const welch = (on: Argand, x: Float64Array): unknown => on.welch(x, { sampleRate: 48_000, segmentLength: 4096 });
  const roots = (on: Argand, x: Float64Array): unknown => on.roots(x);
  await compare({
    work: 'welch, 60 s at 48 kHz, segment 4096',
    peer,
    target: 2,
    prepare: (): Pair => againstRelease(all, 60 * 48_000, welch),
  });
  await compare({
    work: 'all roots, degree 1000',
    peer,
    target: 1.7,
    prepare: (): Pair => againstRelease(all, 1001, roots),
  });
  const prepare = (): Promise<Pair> => againstFfjavascript(all);
  await compare({ work: 'BN254 NTT, n = 2^16', peer: 'ffjavascript', target: 2.5, rounds: 5, prepare });
}
