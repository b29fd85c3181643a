// argand's plans beside FFTW, PFFFT, fft.js and ooura. Every transform is forward, and out of place unless it says otherwise.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { FftPlan, type Precision, RealFftPlan } from '../../dist/fft/index.js';
import { requireDebianPackages } from '../../scripts/setup/debian.js';
import { randomDoubles } from '../../test/support/random.js';
import { compare, type Pair } from '../harness/compare.js';
import { compiledPeer, runPeer, timedPeer, workFolder } from '../harness/external.js';
import { type Timer, timed } from '../harness/timers.js';

interface FftJs {
  createComplexArray(): number[];
  transform(output: number[], input: number[]): void;
  realTransform(output: number[], input: number[]): void;
}

interface Ooura {
  fftInPlace(buffer: ArrayBufferLike): void;
}

interface Pffft {
  HEAPF32: Float32Array;
  _pffft_new_setup(n: number, kind: number): number;
  _pffft_aligned_malloc(bytes: number): number;
  _pffft_transform_ordered(setup: number, input: number, output: number, work: number, direction: number): void;
}

/** The two kinds of data. */
export type Domain = 'complex' | 'real';

const load = createRequire(import.meta.url);
// FFTW_MEASURE takes minutes to plan the longest transforms.
const FFTW_LIMIT_SECONDS = 900;

/** What a plan does in one call. */
export interface Work {
  domain: Domain;
  n: number;
  batch?: number;
  precision?: Precision;
}

/** Work as the tables write it. */
export function label({ domain, n, batch = 1, precision = 'double' }: Work): string {
  const length = n > 256 && Number.isInteger(Math.log2(n)) ? `2^${Math.log2(n)}` : n;
  return `${precision} ${domain} FFT, ${batch > 1 ? `${batch} × ` : ''}n = ${length}`;
}

/** Times one of our plans. */
export function timedPlan({ domain, n, batch = 1, precision = 'double' }: Work): Timer {
  const Numbers = precision === 'single' ? Float32Array : Float64Array;
  const plan = new (domain === 'real' ? RealFftPlan : FftPlan)(n, { batch, precision });
  const input = new Numbers(batch * (domain === 'real' ? n : 2 * n));
  const output = new Numbers(batch * (domain === 'real' ? 2 * (n >> 1) + 2 : 2 * n));
  input.set(randomDoubles(input.length));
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

// The program is linked against the system's FFTW. Any other has the same interface, and takes its place when loaded.
function fftwCommand(): string[] {
  requireDebianPackages('libfftw3-dev');
  // Without -fPIC, the program would keep only as much of the version's text as the system's FFTW has.
  const program = compiledPeer('fftw.cpp', ['-fPIC', '-lfftw3', '-lfftw3f']);
  if (!process.env.ARGAND_FFTW) return [program];
  const folder = join(process.env.ARGAND_FFTW, 'lib');
  if (!existsSync(join(folder, 'libfftw3.so.3'))) throw new Error(`ARGAND_FFTW is set, but ${folder} holds no FFTW`);
  return ['env', `LD_LIBRARY_PATH=${folder}`, program];
}

/** Which FFTW is the peer: the one installed under the prefix in `ARGAND_FFTW`, or else the system's. */
export function fftwVersion(): string {
  return runPeer(fftwCommand()).trim();
}

/** Times FFTW from C. `dct` is the cosine transform of type 2. */
export function timedFftw(
  kind: Domain | 'dct',
  shape: number[],
  batch: number = 1,
  precision: Precision = 'double',
): Timer {
  return timedPeer([...fftwCommand(), precision, kind, shape.join('x'), String(batch), workFolder], FFTW_LIMIT_SECONDS);
}

/** One row against FFTW. */
export function compareWithFftw(work: Work): Promise<number | undefined> {
  const { domain, n, batch, precision } = work;
  const prepare = (): Pair => ({ ours: timedPlan(work), theirs: timedFftw(domain, [n], batch, precision) });
  return compare({ work: label(work), peer: 'FFTW', rounds: 5, prepare });
}

/** One row against PFFFT in WebAssembly, whose time includes the copies to and from its memory. */
export function compareWithPffft(n: number): Promise<number | undefined> {
  const work: Work = { domain: 'real', n, precision: 'single' };
  const prepare = async (): Promise<Pair> => ({ ours: timedPlan(work), theirs: await timedPffft(n) });
  return compare({ work: label(work), peer: 'PFFFT', rounds: 5, prepare });
}

/** Times PFFFT's real transform, in natural order. */
export async function timedPffft(n: number): Promise<Timer> {
  const [REAL, FORWARD] = [0, 0];
  const name = '@echogarden/pffft-wasm/simd';
  const pffft: Pffft = await (await import(name)).default();
  const setup = pffft._pffft_new_setup(n, REAL);
  const [from, to, work] = [0, 1, 2].map((): number => pffft._pffft_aligned_malloc(4 * n));
  const [input, output] = [new Float32Array(randomDoubles(n)), new Float32Array(n)];
  const [samples, bins] = [from, to].map((at: number): Float32Array => new Float32Array(pffft.HEAPF32.buffer, at, n));
  return timed((): void => {
    samples.set(input);
    pffft._pffft_transform_ordered(setup, from, to, work, FORWARD);
    output.set(bins);
  });
}

/** One row against fft.js. */
export function compareWithFftJs(n: number, target: number): Promise<number | undefined> {
  const prepare = (): Pair => ({ ours: timedPlan({ domain: 'complex', n }), theirs: timedFftJs('complex', n) });
  return compare({ work: label({ domain: 'complex', n }), peer: 'fft.js', target, prepare });
}
