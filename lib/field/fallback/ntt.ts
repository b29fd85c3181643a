// The radix-2 number-theoretic transform (Cooley and Tukey 1965; Pollard 1971), by decimation in time.
import { allocate } from '../../common/arrays.js';
import type { Steps } from '../../common/jobs.js';
import { type Packed, readElement } from '../words.js';
import { type Arithmetic, arithmeticFor, viewOf } from './arithmetic.js';

// The generator yields after this many bytes of elements.
const BYTES_PER_STEP = 2 ** 14;

/** Processes items `start` to `end` − 1 of one pass over the data. */
type Sweep = (start: number, end: number) => void;

/** The kernel `ntt`, in place. It returns `[data]`, the form in which the addon's async jobs return their buffers. */
export function* transformInPlace(modulus: Packed, data: Packed, length: number, constants: Packed): Steps<[Packed]> {
  const words = modulus.length;
  const arithmetic = arithmeticFor(modulus);
  const count = data.length / words;
  const rows = viewOf(data);
  const constant = (index: number): Packed => constants.subarray(index * words, (index + 1) * words);
  const [root, scale, before, after] = [0, 1, 2, 3].map(constant);
  const isOne = (element: Packed): boolean => readElement(element, 0, words) === 1n;
  const one = new BigUint64Array(words).fill(1n, 0, 1);
  const twiddles = viewOf(allocate(BigUint64Array, Math.ceil(length / 2) * words));

  const sweeps: [items: number, sweep: Sweep][] = [[length >> 1, fillPowers(arithmetic, twiddles, root)]];
  if (!isOne(before)) sweeps.push([count, weigh(arithmetic, rows, length, one, before)]);
  sweeps.push([count, reverseBits(arithmetic.size, rows, length)]);
  for (let half = 1; half < length; half *= 2)
    sweeps.push([count / 2, layer(arithmetic, rows, twiddles, length, half)]);
  if (!(isOne(scale) && isOne(after))) sweeps.push([count, weigh(arithmetic, rows, length, scale, after)]);

  const step = Math.ceil(BYTES_PER_STEP / arithmetic.size / Math.ceil(words / 4));
  for (const [index, [items, sweep]] of sweeps.entries()) {
    for (let start = 0; start < items; start += step) {
      sweep(start, Math.min(start + step, items));
      yield (index + start / items) / sweeps.length;
    }
  }
  return [data];
}

function fillPowers({ size, mul }: Arithmetic, powers: DataView, base: Packed): Sweep {
  const ratio = viewOf(base);
  powers.setUint8(0, 1);
  return (start: number, end: number): void => {
    for (let k = Math.max(start, 1); k < end; k++) mul(powers, k * size, powers, (k - 1) * size, ratio, 0);
  };
}

// Multiplies element j of each row by first·ratio^j.
function weigh({ size, mul }: Arithmetic, rows: DataView, length: number, first: Packed, ratio: Packed): Sweep {
  const term = first.slice();
  const [termView, ratioView] = [viewOf(term), viewOf(ratio)];
  const isConstant = readElement(ratio, 0, ratio.length) === 1n;
  return (start: number, end: number): void => {
    for (let index = start; index < end; index++) {
      if (index % length === 0) term.set(first);
      mul(rows, index * size, rows, index * size, termView, 0);
      if (!isConstant) mul(termView, 0, termView, 0, ratioView, 0);
    }
  };
}

function reverseBits(size: number, rows: DataView, length: number): Sweep {
  let reversed = 0;
  return (start: number, end: number): void => {
    for (let index = start; index < end; index++) {
      const partner = (index & -length) + reversed;
      for (let offset = 0; index < partner && offset < size; offset += 4) {
        const held = rows.getInt32(index * size + offset, true);
        rows.setInt32(index * size + offset, rows.getInt32(partner * size + offset, true), true);
        rows.setInt32(partner * size + offset, held, true);
      }
      // Increments a bit-reversed counter, whose carry runs from the top bit down.
      let bit = length >> 1;
      for (; reversed & bit; bit >>= 1) reversed ^= bit;
      reversed |= bit;
    }
  };
}

// One layer of butterflies, which joins pairs of transforms of length `half`. Each item is one butterfly.
function layer(arithmetic: Arithmetic, rows: DataView, twiddles: DataView, length: number, half: number): Sweep {
  const { size, add, sub, mul } = arithmetic;
  const product = new DataView(new ArrayBuffer(size));
  const zero = new DataView(new ArrayBuffer(size));
  const twiddleStride = (length / (2 * half)) * size;
  return (start: number, end: number): void => {
    for (let item = start; item < end; item++) {
      const k = item & (half - 1);
      const low = (2 * item - k) * size;
      const high = low + half * size;
      if (k === 0) add(product, 0, rows, high, zero, 0);
      else mul(product, 0, rows, high, twiddles, k * twiddleStride);
      sub(rows, high, rows, low, product, 0);
      add(rows, low, rows, low, product, 0);
    }
  };
}
