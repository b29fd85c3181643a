import { expect, test } from 'vitest';
import { rawAddon, runProgram, showsResidentMemory } from '../support/backend.js';
import { coded, detached } from '../support/errors.js';

const { fft } = rawAddon();
const doubles = (length: number) => new Float64Array(length);
const memory = doubles(12);

test.each([
  ['a length that is no integer', () => fft.complex(1.5, false, 1, doubles(3), doubles(3)), RangeError, 'RANGE'],
  ['a length of zero', () => fft.complex(0, false, 1, doubles(0), doubles(0)), RangeError, 'RANGE'],
  ['a length of NaN', () => fft.real(NaN, false, 1, doubles(4), doubles(6)), RangeError, 'RANGE'],
  ['missing arguments', () => fft.complex(4), TypeError, 'TYPE'],
  ['narrower elements', () => fft.complex(4, false, 1, new Float32Array(8), doubles(8)), TypeError, 'TYPE'],
  ['a plain array', () => fft.complex(1, false, 1, doubles(2), [0, 0]), TypeError, 'TYPE'],
  ['a short input', () => fft.complex(4, false, 1, doubles(6), doubles(6)), RangeError, 'RANGE'],
  ['a short output', () => fft.complex(4, false, 1, doubles(8), doubles(6)), RangeError, 'LENGTH'],
  ['a detached array', () => fft.complex(4, false, 1, detached(doubles(8)), doubles(0)), RangeError, 'RANGE'],
  ['an overlap', () => fft.complex(4, false, 1, memory.subarray(0, 8), memory.subarray(4)), RangeError, 'OVERLAP'],
  ['too few bins', () => fft.real(4, false, 1, doubles(4), doubles(4)), RangeError, 'RANGE'],
  ['too few samples', () => fft.real(4, true, 1, doubles(12), doubles(4)), RangeError, 'RANGE'],
  ['no padding in place', () => fft.real(12, false, 1, memory, memory), RangeError, 'RANGE'],
  ['a matrix wider than its data', () => fft.columns(2, false, 1, doubles(12), 4), RangeError, 'RANGE'],
  ['a partial matrix', () => fft.columns(2, false, 1, doubles(12), 2), RangeError, 'RANGE'],
  ['no power of two', () => fft.ooura(1, 12, false, 1, memory), RangeError, 'RANGE'],
  ['an unknown kind', () => fft.ooura(4, 4, false, 1, doubles(4)), RangeError, 'RANGE'],
  ['half of the points', () => fft.ooura(0, 4, false, 1, doubles(4)), RangeError, 'LENGTH'],
  ['a plan past the limit', () => fft.hold(4, 2 ** 28, 1), RangeError, 'RANGE'],
  ['a long input to a job', () => fft.start(4, false, 1, doubles(10)), RangeError, 'RANGE'],
  ['a long real input to a job', () => fft.start(4, false, 1, doubles(5), true), RangeError, 'RANGE'],
])('the binding refuses %s', (_, call, Type, code) => {
  expect(call).toThrow(coded(Type, code));
});

// Deno does not hasten a collection for the memory that an addon reports.
test.runIf(showsResidentMemory && !('deno' in process.versions))(
  'memory stays bounded in a loop over many lengths that never yields',
  () => {
    // Together these plans take 0.9 GB.
    const { stdout, stderr } = runProgram(`
    import { FftPlan } from 'argand/fft';
    const memory = new Float64Array(2 ** 21);
    for (let round = 0; round < 3; round++) for (let odd = 3; odd < 128; odd += 2) {
      const n = odd * 2 ** (11 + round);
      const data = memory.subarray(0, 2 * n);
      new FftPlan(n).forward(data, data);
    }
    console.log(process.memoryUsage().rss / 2 ** 20);`);
    expect(stderr).toBe('');
    expect(Number(stdout)).toBeLessThan(650);
  },
);

test.runIf(showsResidentMemory)('a plan larger than the whole cache leaves room for other lengths', () => {
  // The scratch of 2^22 points takes 64 MiB, which goes back to the system if the cache drops it.
  const { stdout, stderr } = runProgram(`
    import { ComplexArray } from 'argand/complex';
    import { FftPlan, fft } from 'argand/fft';
    globalThis.plan = new FftPlan(3 * 2 ** 23);
    const x = ComplexArray.wrap(new Float64Array(2 ** 23).fill(1));
    const before = process.memoryUsage.rss();
    fft(x, { out: x });
    console.log((process.memoryUsage.rss() - before) / 2 ** 20);`);
  expect(stderr).toBe('');
  expect(Number(stdout)).toBeGreaterThan(48);
});

test.runIf(showsResidentMemory)('separate parts above 2^22 are transformed with under 10% of extra memory', () => {
  const { stdout, stderr } = runProgram(`
    import { fft, ifftInPlace } from 'argand/fft';
    fft([1]);
    const [re, im] = [3, 4].map((value) => new Float64Array(2 ** 23).fill(value));
    const before = process.resourceUsage().maxRSS;
    ifftInPlace(re, im);
    const share = (1024 * (process.resourceUsage().maxRSS - before)) / (2 * re.byteLength);
    console.log(re[0], im[0], Math.hypot(re[1], im[1]), share < 0.1 || share);`);
  expect([stdout, stderr]).toEqual(['3 4 0 true\n', '']);
});
