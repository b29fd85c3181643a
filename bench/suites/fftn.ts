// Cosine transforms and arrays of several dimensions, beside FFTW. Set ARGAND_FFTW to the prefix under which another FFTW
// is installed.
import { DctPlan, FftnPlan, type FloatArray, type Precision } from '../../dist/index.js';
import { randomDoubles } from '../../test/support/random.js';
import { type Domain, fftwVersion, timedFftw } from '../comparisons/fft.js';
import { compare, type Pair, summarize } from '../harness/compare.js';
import { type Timer, timed } from '../harness/timers.js';

// Lengths, and how many transforms a call does.
const COSINES = [
  [1000, 1],
  [1024, 1],
  [65536, 1],
  [8, 4096],
  [32, 4096],
];
const SHAPES = [
  [64, 64],
  [256, 256],
  [1024, 1024],
  [64, 64, 64],
];

function sizeOf(shape: readonly number[]): number {
  return shape.reduce((size: number, side: number): number => size * side);
}

function timedForward(plan: DctPlan<Precision> | FftnPlan<Precision>, inputSize: number, outputSize: number): Timer {
  const Numbers = plan.precision === 'single' ? Float32Array : Float64Array;
  const [input, output]: FloatArray[] = [new Numbers(inputSize), new Numbers(outputSize)];
  input.set(randomDoubles(inputSize));
  return timed((): unknown => plan.forward(input, output));
}

function compareCosines(n: number, batch: number, precision: Precision): Promise<number | undefined> {
  const prepare = (): Pair => ({
    ours: timedForward(new DctPlan(n, { batch, precision }), n * batch, n * batch),
    theirs: timedFftw('dct', [n], batch, precision),
  });
  const work = `${precision} DCT-II, ${batch > 1 ? `${batch} × ` : ''}n = ${n}`;
  return compare({ work, peer: 'FFTW', target: 1, rounds: 5, prepare });
}

function compareArrays(domain: Domain, shape: number[], precision: Precision): Promise<number | undefined> {
  const prepare = (): Pair => {
    const plan = new FftnPlan(shape, { real: domain === 'real', precision });
    return {
      ours: timedForward(plan, (plan.real ? 1 : 2) * sizeOf(shape), 2 * sizeOf(plan.spectrumShape)),
      theirs: timedFftw(domain, shape, 1, precision),
    };
  };
  return compare({ work: `${precision} ${domain} FFT, ${shape.join(' × ')}`, peer: 'FFTW', rounds: 5, prepare });
}

console.log(`FFTW is ${fftwVersion()}`);
for (const precision of ['double', 'single'] as const) {
  for (const [n, batch] of COSINES) await compareCosines(n, batch, precision);
  const speedUps: (number | undefined)[] = [];
  for (const domain of ['complex', 'real'] as const) {
    for (const shape of SHAPES) speedUps.push(await compareArrays(domain, shape, precision));
  }
  summarize(`Arrays, ${precision}`, speedUps, 1.2);
}
