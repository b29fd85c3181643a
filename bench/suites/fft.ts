// Set ARGAND_ISA=avx2 or ARGAND_BACKEND=typescript to measure another back end, and ARGAND_FFTW to the prefix under
// which another FFTW is installed.
import { execFileSync } from 'node:child_process';
import { backendInfo, ComplexArray, FftPlan, fft, OouraPlan, rfft } from '../../dist/index.js';
import { randomDoubles } from '../../test/support/random.js';
import {
  compareWithFftw,
  compareWithPffft,
  type Domain,
  fftwVersion,
  label,
  timedFftJs,
  timedInPlace,
  timedOoura,
  timedPlan,
} from '../comparisons/fft.js';
import { onThreads } from '../harness/backends.js';
import { compare, isWanted, type Pair, printFigure, summarize } from '../harness/compare.js';
import { timed } from '../harness/timers.js';

type SpeedUp = Promise<number | undefined>;

const DOMAINS: Domain[] = ['complex', 'real'];
const isNative = backendInfo().kind === 'native';

function powersOfTwo(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_: unknown, index: number): number => 2 ** (from + index));
}

async function table(
  title: string,
  lengths: number[],
  row: (domain: Domain, n: number) => SpeedUp,
  target?: number,
): Promise<void> {
  const speedUps: (number | undefined)[] = [];
  for (const domain of DOMAINS) {
    for (const n of lengths) speedUps.push(await row(domain, n));
  }
  summarize(title, speedUps, target);
}

function againstJavaScript(domain: Domain, n: number): SpeedUp {
  const prepare = (): Pair => {
    const [fftJs, ooura] = [timedFftJs(domain, n), timedOoura(domain, n)];
    return {
      ours: timedPlan({ domain, n }),
      theirs: async (): Promise<number> => Math.min(await fftJs(), await ooura()),
    };
  };
  return compare({ work: label({ domain, n }), peer: 'fft.js, ooura', target: isNative ? 4 : 1, rounds: 4, prepare });
}

function oouraAgainstOoura(domain: Domain, n: number): SpeedUp {
  const prepare = (): Pair => {
    const plan = new OouraPlan(n, domain);
    const ours = timedInPlace(domain === 'real' ? n : 2 * n, (data: Float64Array): unknown => plan.forward(data));
    return { ours, theirs: timedOoura(domain, n) };
  };
  return compare({ work: `OouraPlan, ${label({ domain, n })}`, peer: 'npm ooura', target: 2, rounds: 4, prepare });
}

function oneShotAgainstPlan(n: number): SpeedUp {
  const prepare = (): Pair => {
    const [x, out, plan] = [ComplexArray.wrap(randomDoubles(2 * n)), new ComplexArray(n), new FftPlan(n)];
    return {
      ours: timed((): unknown => fft(x, { out })),
      theirs: timed((): unknown => plan.forward(x.data, out.data)),
    };
  };
  return compare({
    work: `fft(x, { out }), ${label({ domain: 'complex', n })}`,
    peer: 'our plan',
    target: 1 / 1.1,
    rounds: 15,
    prepare,
  });
}

// What a program prints in a new process, where nothing is cached or loaded yet.
function inNewProcess(source: string): number {
  const imports = `import { ComplexArray, FftPlan, fft } from '${new URL('../../dist/index.js', import.meta.url)}';`;
  const options = { encoding: 'utf8', timeout: 60_000 } as const;
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', imports + source], options));
}

function firstCall(): number {
  return inNewProcess(`
    const [x, out] = [new ComplexArray(2 ** 20), new ComplexArray(2 ** 20)];
    x.data.fill(0.5);
    out.data.fill(0.5);
    const start = performance.now();
    fft(x, { out });
    console.log((performance.now() - start) / 1000);`);
}

function extraMemoryInPlace(): number {
  return inNewProcess(`
    const data = new Float64Array(2 ** 25).fill(0.5);
    const before = process.memoryUsage().rss;
    new FftPlan(2 ** 24).forward(data, data);
    console.log((100 * (1024 * process.resourceUsage().maxRSS - before)) / data.byteLength);`);
}

// First, while this process is small: on Linux a child inherits its parent's peak memory.
if (isWanted('memory')) printFigure('extra memory in place, n = 2^24', extraMemoryInPlace(), '% of the data', 10);
if (isNative) {
  if (isWanted('FFTW')) console.log(`FFTW is ${fftwVersion()}`);
  for (const precision of ['double', 'single'] as const) {
    const against = (title: string, lengths: number[], batch?: number): Promise<void> =>
      table(
        `${title}, ${precision}`,
        lengths,
        (domain: Domain, n: number): SpeedUp => compareWithFftw({ domain, n, batch, precision }),
      );
    await against('Against FFTW', [...powersOfTwo(9, 20), 1000, 44100, 48000]);
    await against('Short', [...powersOfTwo(4, 8), 60, 240]);
    await against('Batches', powersOfTwo(3, 6), 4096);
  }
  await table(
    'Long and prime',
    [2 ** 22, 10007, 65537],
    (domain: Domain, n: number): SpeedUp => compareWithFftw({ domain, n }),
  );
  const speedUps: (number | undefined)[] = [];
  for (const n of powersOfTwo(9, 16)) speedUps.push(await compareWithPffft(n));
  summarize('Against PFFFT', speedUps);
  await table('OouraPlan', powersOfTwo(10, 22), oouraAgainstOoura);
  await compare({
    work: `two threads, ${label({ domain: 'complex', n: 2 ** 22 })}`,
    peer: 'one thread',
    target: 1.5,
    rounds: 15,
    prepare(): Pair {
      const timer = timedPlan({ domain: 'complex', n: 2 ** 22 });
      return { ours: onThreads(2, timer), theirs: timer };
    },
  });
}
await table('Against JavaScript', powersOfTwo(10, 22), againstJavaScript);
for (const n of [2 ** 12, 2 ** 16, 2 ** 20]) await oneShotAgainstPlan(n);
await compare({
  work: 'rfft(x, { out }) of a Float32Array, n = 2^12',
  peer: 'our plan',
  rounds: 15,
  prepare(): Pair {
    const [x, out] = [new Float32Array(randomDoubles(4096)), new ComplexArray(2049)];
    return { ours: timed((): unknown => rfft(x, { out })), theirs: timedPlan({ domain: 'real', n: 4096 }) };
  },
});
await compare({
  work: `first call, ${label({ domain: 'complex', n: 2 ** 20 })}`,
  peer: 'our plan',
  target: 1 / 5,
  prepare: (): Pair => ({ ours: firstCall, theirs: timedPlan({ domain: 'complex', n: 2 ** 20 }) }),
});
