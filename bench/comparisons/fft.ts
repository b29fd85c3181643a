// argand's plans beside FFTW, fft.js and ooura. Every transform is forward, and out of place unless it says otherwise.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { FftPlan, RealFftPlan } from '../../dist/fft/index.js';
import { requireDebianPackages } from '../../scripts/setup/debian.js';
import { randomDoubles } from '../../test/support/random.js';
import { compare, type Pair } from '../harness/compare.js';
import { compiledPeer, timedPeer, workFolder } from '../harness/external.js';
import { type Timer, timed } from '../harness/timers.js';

interface FftJs {
  createComplexArray(): number[];
  transform(output: number[], input: number[]): void;
  realTransform(output: number[], input: number[]): void;
}

interface Ooura {
  fftInPlace(buffer: ArrayBufferLike): void;
}

/** The two kinds of data. */
export type Domain = 'complex' | 'real';

const load = createRequire(import.meta.url);
// FFTW_MEASURE takes minutes to plan the longest transforms.
const FFTW_LIMIT_SECONDS = 900;

/** A length as the tables write it. */
export function label(domain: Domain, n: number): string {
  return `${domain} FFT, n = ${Number.isInteger(Math.log2(n)) ? `2^${Math.log2(n)}` : n}`;
}

/** Times one of our plans. */
export function timedPlan(domain: Domain, n: number): Timer {
  const plan = domain === 'real' ? new RealFftPlan(n) : new FftPlan(n);
  const input = randomDoubles(domain === 'real' ? n : 2 * n);
  const output = new Float64Array(domain === 'real' ? 2 * (n >> 1) + 2 : 2 * n);
  return timed((): unknown => plan.forward(input, output));
}

/** Times a transform in place. It restores the data now and then, which would otherwise grow until it overflowed. */
export function timedInPlace(doubles: number, transform: (data: Float64Array) => unknown): Timer {
  const input = randomDoubles(doubles);
  const data = new Float64Array(doubles);
  // A call multiplies the data by at most √n, so this many calls leave it finite.
  const CALLS_PER_RESTORE = 64;
  let calls = 0;
  return timed((): void => {
    if (calls++ % CALLS_PER_RESTORE === 0) data.set(input);
    transform(data);
  });
}

/** Times fft.js, on the plain arrays that it makes for itself. */
export function timedFftJs(domain: Domain, n: number): Timer {
  const plan = new (load('fft.js') as new (n: number) => FftJs)(n);
  const input = Array.from(randomDoubles(domain === 'real' ? n : 2 * n));
  const output = plan.createComplexArray();
  return timed((): void => (domain === 'real' ? plan.realTransform(output, input) : plan.transform(output, input)));
}

/** Times the quickest call of npm's ooura, which works in place. */
export function timedOoura(domain: Domain, n: number): Timer {
  const doubles = domain === 'real' ? n : 2 * n;
  const plan = new (load('ooura') as new (size: number, info: object) => Ooura)(doubles, { type: domain, radix: 4 });
  return timedInPlace(doubles, (data: Float64Array): void => plan.fftInPlace(data.buffer));
}

/** One row against FFTW, timed from C. */
export function compareWithFftw(domain: Domain, n: number, target: number): Promise<number | undefined> {
  const prepare = (): Pair => {
    requireDebianPackages('libfftw3-dev');
    const command = [compiledPeer('fftw.cpp', ['-lfftw3']), domain, String(n), join(workFolder, 'fftw.wisdom')];
    return { ours: timedPlan(domain, n), theirs: timedPeer(command, FFTW_LIMIT_SECONDS) };
  };
  return compare({ work: label(domain, n), peer: 'FFTW', target, rounds: n < 2 ** 13 ? 15 : 5, prepare });
}

/** One row against fft.js. */
export function compareWithFftJs(n: number, target: number): Promise<number | undefined> {
  const prepare = (): Pair => ({ ours: timedPlan('complex', n), theirs: timedFftJs('complex', n) });
  return compare({ work: label('complex', n), peer: 'fft.js', target, prepare });
}
