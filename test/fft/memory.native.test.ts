// What the addon keeps and what it lets go, which no result shows. bench/suites/fft.ts measures how much.
import { expect, test } from 'vitest';
import { runProgram, showsResidentMemory } from '../support/backend.js';

const isNode = !('deno' in process.versions || 'bun' in process.versions);
// The cache is the same for every instruction set, so the slowest test runs on one of each architecture.
const isFirstVectorSet = ['avx2', 'neon'].includes(process.env.ARGAND_ISA);

// A child that is killed prints nothing, which Number() would read as 0.
function mebibytesFrom(source: string): number {
  const { status, signal, stdout, stderr } = runProgram(source, { flags: ['--expose-gc'] });
  expect({ status, signal, stderr }).toEqual({ status: 0, signal: null, stderr: '' });
  return Number.parseFloat(stdout);
}

// Deno does not hasten a collection for the memory that an addon reports.
test.runIf(showsResidentMemory && !('deno' in process.versions))(
  'memory stays bounded in a loop over many lengths that never yields',
  () => {
    // Together these plans take 0.9 GB.
    const resident = mebibytesFrom(`
    import { FftPlan } from 'argand/fft';
    const memory = new Float64Array(2 ** 21);
    for (let round = 0; round < 3; round++) for (let odd = 3; odd < 128; odd += 2) {
      const n = odd * 2 ** (11 + round);
      const data = memory.subarray(0, 2 * n);
      new FftPlan(n).forward(data, data);
    }
    console.log(process.memoryUsage().rss / 2 ** 20);`);
    expect(resident).toBeLessThan(650);
  },
);

test.runIf(showsResidentMemory)('a plan larger than the whole cache leaves room for other lengths', () => {
  // The scratch of 2^22 points takes 64 MiB, which goes back to the system if the cache drops it.
  const kept = mebibytesFrom(`
    import { ComplexArray } from 'argand/complex';
    import { FftPlan, fft } from 'argand/fft';
    globalThis.plan = new FftPlan(3 * 2 ** 23);
    const x = ComplexArray.wrap(new Float64Array(2 ** 23).fill(1));
    const before = process.memoryUsage.rss();
    fft(x, { out: x });
    console.log((process.memoryUsage.rss() - before) / 2 ** 20);`);
  expect(kept).toBeGreaterThan(48);
});

test.runIf(showsResidentMemory && isNode && isFirstVectorSet)(
  'a plan that outgrows the cache goes when the call that needs it ends',
  () => {
    // The tables of this prime length take 500 MB.
    const kept = mebibytesFrom(`
    import { amplitudeSpectrum } from 'argand/signal';
    const before = process.memoryUsage.rss();
    amplitudeSpectrum(new Float64Array(10_000_019));
    gc(), gc();
    console.log((process.memoryUsage.rss() - before) / 2 ** 20);`);
    expect(kept).toBeLessThan(256);
  },
);

test.runIf(showsResidentMemory)('separate parts above 2^22 are transformed with under 10% of extra memory', () => {
  // Not the peak, which on Linux starts at the parent's. A copy or a scratch buffer would still be there afterwards.
  const { status, stdout, stderr } = runProgram(`
    import { fft, ifftInPlace } from 'argand/fft';
    fft([1]);
    const [re, im] = [3, 4].map((value) => new Float64Array(2 ** 23).fill(value));
    const before = process.memoryUsage.rss();
    ifftInPlace(re, im);
    const share = (process.memoryUsage.rss() - before) / (2 * re.byteLength);
    console.log(re[0], im[0], Math.hypot(re[1], im[1]), share < 0.1 || share);`);
  expect([status, stdout, stderr]).toEqual([0, '3 4 0 true\n', '']);
});
